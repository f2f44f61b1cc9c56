import { join } from "node:path";
import { readProject } from "../../../apps/api/src/cli/read-project.ts";
import type { Project } from "../../../compiler/src/api.ts";

export const singleFile = (source: string): Project => ({ files: { "main.opa": source } });

export const example = (name: string): Project =>
  readProject(join(import.meta.dirname, "../../../apps/web/examples", name));

/** Adds a declaration to every source file, so that neither a file nor the emitted code has been seen before. */
export function edited({ files }: Project, seed: number): Project {
  const entries = Object.entries(files).map(([path, content], index) => [
    path,
    path.endsWith(".opa") ? `${content as string}\nedit_${index} = ${seed}\n` : content,
  ]);
  return { files: Object.fromEntries(entries) as Project["files"] };
}

export const repeat = (count: number, make: (index: number) => string, separator = "\n"): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
