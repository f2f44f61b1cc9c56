// After a missing bracket or quote, the rest of the line is read as something that nobody wrote.
// What any phase finds there only echoes that mistake.
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ParsedFile } from "./ast.ts";

/** After other mistakes, such as `let` or single quotes, the parser knows what was meant. */
const confusing = new Set([
  "unexpected-text",
  "unclosed-bracket",
  "unclosed-string",
  "unclosed-tag",
  "missing-comma",
  "missing-separator",
  "brace-in-text",
]);

/** Keeps one confusing mistake a line: the first found, unless an unclosed string explains it. */
export function oneForEachLine(diagnostics: Diagnostic[]): Diagnostic[] {
  const kept = new Map<number, Diagnostic>();
  for (const diagnostic of diagnostics) {
    const { code, range } = diagnostic;
    const earlier = kept.get(range.start.line);
    const explains = code === "unclosed-string" && earlier?.code !== code;
    if (confusing.has(code) && (!earlier || explains)) kept.set(range.start.line, diagnostic);
  }
  return diagnostics.filter((diagnostic) => (kept.get(diagnostic.range.start.line) ?? diagnostic) === diagnostic);
}

/** Drops what later phases found on the lines of the files' confusing mistakes. */
export function withoutEchoes(diagnostics: Diagnostic[], files: ParsedFile[]): Diagnostic[] {
  const lineOf = ({ path, range }: Diagnostic): string => `${range.start.line} ${path}`;
  const causes = new Set(files.flatMap((file) => file.diagnostics.filter(({ code }) => confusing.has(code))));
  if (causes.size === 0) return diagnostics;
  const lines = new Set(causes.values().map(lineOf));
  return diagnostics.filter((diagnostic) => causes.has(diagnostic) || !lines.has(lineOf(diagnostic)));
}
