// Between the compiler's positions and Monaco's. Both count from 1, in UTF-16 units.
import type { Position, Range } from "../../../../../compiler/src/api.ts";
import type { IPosition, IRange } from "./monaco.ts";

export function toMonacoRange({ start, end }: Range): IRange {
  return { startLineNumber: start.line, startColumn: start.column, endLineNumber: end.line, endColumn: end.column };
}

export function fromMonacoRange({ startLineNumber, startColumn, endLineNumber, endColumn }: IRange): Range {
  return { start: { line: startLineNumber, column: startColumn }, end: { line: endLineNumber, column: endColumn } };
}

export function fromMonacoPosition({ lineNumber, column }: IPosition): Position {
  return { line: lineNumber, column };
}

/** Markdown that shows `text` as it is. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_{}[\]()#+\-.!<>~|&]/g, "\\$&");
}
