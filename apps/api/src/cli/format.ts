import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { styleText } from "node:util";
import { deserialize } from "node:v8";
import type { Syntax } from "../../../../compiler/src/format/protocol.ts";
import { findBareCases, formatText } from "../../../../compiler/src/formatter.ts";
import type { Library } from "../../../../compiler/src/model/library.ts";
import { decodeSource, encodeLike } from "../../../../compiler/src/source/decode.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { createSourceFile } from "../../../../compiler/src/source/source-file.ts";
import { installation } from "../installation.ts";
import { renderDiagnostic } from "./code-frame.ts";
import { readProjectOnDisk, sourcesAt } from "./read-project.ts";

/** By absolute path. The sources beside those named are read too, as one of them may define the name in braces. */
function bareCasesAround(sources: string[]): Map<string, Set<number>> {
  const neighbours = [...new Set(sources.map((path) => dirname(path)))].flatMap((folder) =>
    readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && isSource(entry.name))
      .map(({ name }) => join(folder, name)),
  );
  const { root, project } = readProjectOnDisk([...sources, ...neighbours]);
  const library = deserialize(readFileSync(installation.checkingLibrary)) as Library;
  return new Map(Array.from(findBareCases(project, library), ([path, cases]) => [join(root, path), cases]));
}

/** Formats files in place, or converts them when `to` is given. Returns the exit code. */
export function format(paths: string[], { check = false, to }: { check?: boolean; to?: Syntax }): number {
  let exitCode = 0;
  const sources = sourcesAt(paths);
  const cases = to === "classic" ? bareCasesAround(sources) : null;
  for (const path of sources) {
    const bytes = readFileSync(path);
    const content = decodeSource(bytes);
    const { ok, text, diagnostics } = formatText(path, content, to, cases?.get(resolve(path)));
    const lines = diagnostics.length > 0 ? createSourceFile(path, content).text.split("\n") : [];
    for (const diagnostic of diagnostics) {
      const report = renderDiagnostic(diagnostic, {
        linesOf: () => lines,
        nameOf: () => path,
        paint: (style, part) => styleText(style, part, { stream: process.stderr }),
      });
      process.stderr.write(`${report}\n\n`);
    }
    if (!ok) process.stderr.write(`${path} was left as it is.\n`);
    if (!ok || (check && text !== content)) exitCode = 1;
    if (text === content) continue;
    if (!check) writeFileSync(path, encodeLike(bytes, text));
    console.log(check ? `${path} is not formatted.` : `${to ? "Converted" : "Formatted"} ${path}`);
  }
  return exitCode;
}
