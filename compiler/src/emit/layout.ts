// Emitted code is written flat, with marks for Opa positions. This indents it and turns the marks into a source map.
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { positionAt, type SourceFile } from "../source/source-file.ts";

// Control characters cannot come from a program, as `quote` escapes them.
const MARK_START = "\u0001";
const MARK_END = "\u0002";
const MAX_INDENTATION = 40;
const MARGINS = Array.from({ length: MAX_INDENTATION + 1 }, (_, depth) => "  ".repeat(depth));

export function mark(fileIndex: number, offset: number): string {
  return `${MARK_START}${fileIndex},${offset}${MARK_END}`;
}

export class Layout {
  private readonly pieces: string[] = [];
  private readonly mapping = new GenMapping();
  private readonly files: SourceFile[];
  private depth = 0;
  lineCount = 0;

  constructor(files: SourceFile[]) {
    this.files = files;
  }

  /** Adds code that is already laid out. */
  addVerbatim(code: string): void {
    this.pieces.push(code);
    this.lineCount++;
    for (let at = code.indexOf("\n"); at >= 0; at = code.indexOf("\n", at + 1)) this.lineCount++;
  }

  /** Adds a file of the project that is JavaScript already. `code` has the file's lines. */
  addOwnFile({ path }: SourceFile, code: string): void {
    // JavaScript counts these two as ends of lines, and the editor does not.
    code.split("\n").forEach((text, line) => {
      const column = text.length - text.trimStart().length;
      const parts = text.split(/[\u2028\u2029]/).length;
      for (let part = 0; part < parts; part++) addSegment(this.mapping, this.lineCount++, 0, path, line, column);
    });
    this.pieces.push(code);
  }

  add(code: string): void {
    for (const line of code.split("\n")) {
      if (line.startsWith("}") || line.startsWith("]")) this.depth--;
      const margin = line === "" ? "" : MARGINS[Math.min(this.depth, MAX_INDENTATION)];
      const text = line.includes(MARK_START) ? this.withoutMarks(line, margin) : margin + line;
      if (line.endsWith("{") || line.endsWith("[")) this.depth++;
      this.pieces.push(text);
      this.lineCount++;
    }
  }

  private withoutMarks(line: string, margin: string): string {
    const [start, ...marked] = line.split(MARK_START);
    let text = margin + start;
    for (const piece of marked) {
      const [comma, end] = [piece.indexOf(","), piece.indexOf(MARK_END)];
      const file = this.files[Number(piece.slice(0, comma))];
      const { line, column } = positionAt(file, Number(piece.slice(comma + 1, end)));
      addSegment(this.mapping, this.lineCount, text.length, file.path, line - 1, column - 1);
      text += piece.slice(end + 1);
    }
    return text;
  }

  finish(): { code: string; map: string } {
    return { code: this.pieces.join("\n"), map: JSON.stringify(toEncodedMap(this.mapping)) };
  }
}
