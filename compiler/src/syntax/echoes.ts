// After a missing bracket or quote, the rest of the line is read as something that nobody wrote.
// What any phase finds there only echoes that mistake.
import type { Diagnostic } from "../model/diagnostic.ts";
import { offsetAt, type SourceFile } from "../source/source-file.ts";
import type { ParsedFile } from "../model/ast.ts";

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

const MAX_HEAD = 200;
const unknown = new Set(["unknown-name", "unknown-module", "unknown-member", "unknown-type", "unknown-path"]);

/** The words of a mistake's line up to its `=` or `{`, among which is any name that it was meant to define. */
function headWords({ range: { start } }: Diagnostic, { text, lineStarts }: SourceFile): string[] {
  const head = text.slice(lineStarts[start.line - 1], lineStarts[start.line]).slice(0, MAX_HEAD);
  return head.replace(/[={].*/s, "").match(/\w+/g) ?? [];
}

/** Drops what later phases found on the lines of confusing mistakes, and uses of what those lines failed to define. */
export function withoutEchoes(diagnostics: Diagnostic[], files: ParsedFile[]): Diagnostic[] {
  const lineOf = ({ path, range }: Diagnostic): string => `${range.start.line} ${path}`;
  const mistakes = files.flatMap((file) => file.diagnostics);
  if (mistakes.length === 0) return diagnostics;
  const causes = new Set(mistakes.filter(({ code }) => confusing.has(code)));
  const lines = new Set(causes.values().map(lineOf));
  const sources = new Map(files.map(({ source }) => [source.path, source]));
  const errors = mistakes.filter(({ severity }) => severity === "error");
  const lostNames = new Set(errors.flatMap((error) => headWords(error, sources.get(error.path)!)));
  const namesSomethingLost = ({ code, path, range }: Diagnostic): boolean => {
    const source = sources.get(path);
    if (!source || !unknown.has(code)) return false;
    return lostNames.has(source.text.slice(offsetAt(source, range.start), offsetAt(source, range.end)));
  };
  return diagnostics.filter((one) => causes.has(one) || !(lines.has(lineOf(one)) || namesSomethingLost(one)));
}
