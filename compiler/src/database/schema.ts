import type { Layout } from "../../runtime/server/database/plan.ts";
import type { StoredPath } from "../api.ts";
import type { ProjectFile } from "../project/packages.ts";
import type { ValueSymbol } from "../resolve/symbols.ts";
import type { SourceFile, Span } from "../source/source-file.ts";
import { printType } from "../types/print.ts";
import { INVALID, recordType, type Type } from "../types/type.ts";
import { signatureOf } from "./stored-types.ts";

/** Changes when values are stored in another way, so that no data outlives its format. */
const STORAGE_FORMAT = 1;

export interface Schema {
  root: Group;
  /** Every name in a path. Filled only when the editor asks. */
  mentions: PathMention[];
}

export interface Site {
  file: ProjectFile;
  span: Span;
}

/** A database, or any other path above declared ones. */
export interface Group {
  kind: "group";
  path: string;
  site: Site | null;
  members: Map<string, SchemaNode>;
}

/** A declared path, which has a collection of its own. */
export interface Stored {
  kind: "stored";
  path: string;
  site: Site;
  layout: Layout;
  /** As declared: for a set, the type of its elements. Invalid after a mistake in the declaration. */
  type: Type;
  /** What reading the path gives. */
  readType: Type;
  defaults: { at: Position; symbol: ValueSymbol; source: string; site: Site }[];
  full: { at: Position; site: Site }[];
  /** The hidden global that holds its `Store`, from its first use on. */
  store: ValueSymbol | null;
}

export type SchemaNode = Group | Stored;

/** The fields that lead from a declared path to a part of it; null is any key or item. */
export type Position = (string | null)[];

export interface PathMention {
  file: SourceFile;
  /** Empty where nothing follows a slash yet. */
  span: Span;
  name: string;
  /** What could stand there. The name's own entry is missing when it is misspelt. */
  choices: Map<string, PathChoice>;
}

export interface PathChoice {
  /** `/shop/books[_]/title` */
  path: string;
  type: Type;
  declaration: { file: SourceFile; span: Span } | null;
}

export function typeOfNode(node: SchemaNode): Type {
  if (node.kind === "stored") return node.readType;
  return recordType([...node.members].map(([name, member]) => [name, typeOfNode(member)]));
}

export function storesIn(node: SchemaNode): Stored[] {
  return node.kind === "stored" ? [node] : [...node.members.values()].flatMap(storesIn);
}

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
