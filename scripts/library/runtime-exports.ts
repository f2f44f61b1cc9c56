// Finds the functions and constants that the runtime offers to emitted code.
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface RuntimeExport {
  name: string;
  /** Relative to the runtime's folder, with forward slashes. */
  file: string;
  waits: boolean;
}

// The runtime is formatted by Prettier, so a declaration starts in column 0 and its body opens at a line's end.
const DECLARATION = /^export (?:(?:const|class) (\w+)|function(\*?) (\w+)([^]*?)[{;]$)/gm;

/** A name that two files of one side export is left out, so that using it is an error. */
export function findExports(runtimeFolder: string, folders: string[]): Map<string, RuntimeExport> {
  const found = new Map<string, RuntimeExport>();
  const ambiguous = new Set<string>();
  for (const path of globSync(
    folders.map((folder) => `${folder}/**/*.ts`),
    { cwd: runtimeFolder },
  ).sort()) {
    const file = path.replaceAll("\\", "/");
    for (const [, constant, star, fn, signature] of readFileSync(join(runtimeFolder, file), "utf8").matchAll(
      DECLARATION,
    )) {
      const name = constant ?? fn;
      if ((found.get(name)?.file ?? file) !== file) ambiguous.add(name);
      found.set(name, { name, file, waits: star === "*" || /\): Waiting<[^]*> $/.test(signature ?? "") });
    }
  }
  for (const name of ambiguous) found.delete(name);
  return found;
}
