// Reading source as text, for repairs where the tree is damaged or has dropped the brackets.
import type { ProjectFile } from "../model/project.ts";
import { offsetAt, positionAt, type Range, type SourceFile, type Span } from "../source/source-file.ts";

export function spanOf(source: SourceFile, { start, end }: Range): Span {
  return { start: offsetAt(source, start), end: offsetAt(source, end) };
}

export function textAt({ source }: ProjectFile, { start, end }: Span): string {
  return source.text.slice(start, end);
}

export interface Change extends Span {
  text: string;
}

/** The changes are in the order of the text. */
export function applied(text: string, changes: Change[]): string {
  return changes.reduceRight((all, { start, end, text: put }) => all.slice(0, start) + put + all.slice(end), text);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function isSameSpan(a: Span, b: Span): boolean {
  return a.start === b.start && a.end === b.end;
}

/** Longer lines are cut here, which bounds what the patterns of repairs read. */
export const MAX_LINE_LENGTH = 300;

/** Without its line break. */
export function lineAt(source: SourceFile, offset: number): Span {
  const { line } = positionAt(source, offset);
  const start = source.lineStarts[line - 1];
  const end = line < source.lineStarts.length ? source.lineStarts[line] - 1 : source.text.length;
  return { start, end: Math.min(end, start + MAX_LINE_LENGTH) };
}

export interface Line extends Span {
  /** Without its indentation, which `start` leaves out too. */
  text: string;
  indent: number;
}

export function lineOf(source: SourceFile, offset: number): Line {
  const { start, end } = lineAt(source, offset);
  const whole = source.text.slice(start, end).trimEnd();
  const text = whole.trimStart();
  const indent = whole.length - text.length;
  return { start: start + indent, end: start + whole.length, text, indent };
}

const MAX_LINES = 40;

/** The nearby lines with code, going up (-1) or down (1) from the one at `offset`. */
export function* linesFrom(source: SourceFile, offset: number, step: 1 | -1): Generator<Line> {
  const first = positionAt(source, offset).line - 1;
  for (let count = 1; count <= MAX_LINES; count++) {
    const start = source.lineStarts[first + count * step];
    if (start === undefined) return;
    const line = lineOf(source, start);
    if (line.text !== "" && !/^(\/\/|\/\*|\*)/.test(line.text)) yield line;
  }
}

/** The last of the lines that are indented under this one, or the line itself. */
export function lastLineUnder(source: SourceFile, line: Line): Line {
  let last = line;
  for (const next of linesFrom(source, line.start, 1)) {
    if (next.indent <= line.indent && !/^\/?>/.test(next.text)) break;
    last = next;
  }
  return last;
}

/** Blanks out what is inside the strings of a line, and its comment. */
export function codeOf(line: string): string {
  return line.replace(/"(?:[^"\\]|\\.)*"|\/\/.*/g, (found) =>
    found[0] === '"' ? `"${" ".repeat(found.length - 2)}"` : " ".repeat(found.length),
  );
}

/** Like `codeOf`, but it keeps a string of one word, and blanks out the text after a tag or in other quotes too. */
export function withoutProse(line: string): string {
  const code = line.replace(/"[#\w.-]+"|("(?:[^"\\]|\\.)*"|\/\/.*)/g, (found, prose) =>
    prose ? codeOf(found) : found,
  );
  return code
    .replace(/(?<=<\w[^<>]*>|<>)[^<{]+|(?<=(?<!\w)['`“])[^'`”]* [^'`”]*(?=['`”](?!\w))/g, (text) =>
      " ".repeat(text.length),
    )
    .trimEnd();
}

/** Where the code from `start` meets a bracket that it did not open, or one of `stops` outside its own brackets. */
export function endOfCode(code: string, start: number, stops: string): number {
  let depth = 0;
  let at = start;
  for (; at < code.length; at++) {
    if (code[at] === '"') at = Math.max(at, code.indexOf('"', at + 1));
    else if ("([{".includes(code[at])) depth++;
    else if (")]}".includes(code[at]) ? --depth < 0 : depth === 0 && stops.includes(code[at])) break;
  }
  return start + code.slice(start, at).trimEnd().length;
}

/** An operand or one of several arguments, with the parentheses around it. */
export function withParentheses({ source: { text } }: ProjectFile, { start, end }: Span): Span {
  while (text[start - 1] === "(" && text[end] === ")") [start, end] = [start - 1, end + 1];
  return { start, end };
}
