import { readFileSync, writeFileSync } from "node:fs";
import { styleText } from "node:util";
import type { Syntax } from "../../../../compiler/src/format/protocol.ts";
import { formatText } from "../../../../compiler/src/formatter.ts";
import { decodeSource, encodeLike } from "../../../../compiler/src/source/decode.ts";
import { createSourceFile } from "../../../../compiler/src/source/source-file.ts";
import { renderDiagnostic } from "./code-frame.ts";
import { sourcesAt } from "./read-project.ts";

/** Formats files in place, or converts them when `to` is given. Returns the exit code. */
export function format(paths: string[], { check = false, to }: { check?: boolean; to?: Syntax }): number {
  let exitCode = 0;
  for (const path of sourcesAt(paths)) {
    const bytes = readFileSync(path);
    const content = decodeSource(bytes);
    const { ok, text, diagnostics } = formatText(path, content, to);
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
