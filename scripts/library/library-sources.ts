import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** A file with `__key__` in its name is a template. It is read once for each of these, as `IntMap` and `StringMap` are. */
const KEY_TYPES = [
  { type: "int", module: "Int" },
  { type: "string", module: "String" },
];

/** From each path under the library's folder to its Opa source. */
export function readLibrarySources(folder: string): Record<string, string> {
  const entries = globSync("**/*.opa", { cwd: folder }).flatMap((found) => {
    const entry = [found.replaceAll("\\", "/"), readFileSync(join(folder, found), "utf8")];
    if (!found.includes("__key__")) return [entry];
    return KEY_TYPES.map(({ type, module }) =>
      entry.map((text) => text.replaceAll("__key__", type).replaceAll("__Key__", module)),
    );
  });
  return Object.fromEntries(entries);
}
