/** A half-open stretch of a file, as UTF-16 offsets into `SourceFile.text`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, columns in UTF-16 units. */
export interface Position {
  line: number;
  column: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface SourceFile {
  readonly path: string;
  /** Has no byte-order mark, and only `\n` ends a line. */
  readonly text: string;
  readonly lineStarts: readonly number[];
}

export function createSourceFile(path: string, content: string): SourceFile {
  const text = content.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  return { path, text, lineStarts };
}

export function positionAt({ lineStarts }: SourceFile, offset: number): Position {
  let low = 0;
  let high = lineStarts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (lineStarts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - lineStarts[low] + 1 };
}

/** A position outside the text is moved to the nearest one inside it. */
export function offsetAt({ lineStarts, text }: SourceFile, { line, column }: Position): number {
  if (line > lineStarts.length) return text.length;
  const index = Math.max(line, 1) - 1;
  const lineEnd = index + 1 < lineStarts.length ? lineStarts[index + 1] - 1 : text.length;
  return Math.min(lineStarts[index] + Math.max(column, 1) - 1, lineEnd);
}

export function rangeOf(file: SourceFile, { start, end }: Span): Range {
  return { start: positionAt(file, start), end: positionAt(file, end) };
}
