// The names and signatures under which declared paths are stored.
import { printType } from "../../diagnostics/print-type.ts";
import { storesIn, type Position, type Schema, type Stored, type StoredPath } from "../../model/schema.ts";
import { INVALID } from "../../model/type.ts";
import { signatureOf } from "./stored-types.ts";

/** Changes when values are stored in another way, so that no data outlives its format. */
const STORAGE_FORMAT = 1;

export function storedPaths(schema: Schema): StoredPath[] {
  return storesIn(schema.root)
    .filter(({ type }) => type !== INVALID)
    .map(({ layout, type, site }) => ({
      path: layout.kind === "set" ? `${layout.path}[{${layout.keyFields.join(", ")}}]` : layout.path,
      type: printType(type, site.file.syntax),
      signature: JSON.stringify([STORAGE_FORMAT, layout.kind, layout.keyFields, signatureOf(type)]),
      collection: layout.collection,
    }));
}

/** The names are joined by `/`, since a collection whose name starts with `system.` is MongoDB's own. */
export function collectionName(names: string[]): string {
  const escape = (character: string): string => `%${character.charCodeAt(0).toString(16)}~`;
  return names.map((name) => name.replace(/\W/g, escape)).join("/");
}

export function describePosition({ path }: Stored, position: Position): string {
  return path + position.map((step) => (step === null ? "[_]" : `/${step}`)).join("");
}
