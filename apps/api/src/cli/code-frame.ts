import type { Diagnostic, Range } from "../../../../compiler/src/api.ts";

export interface FrameOptions {
  /** A file's lines. */
  linesOf(path: string): string[];
  /** The name to show for a project's path. */
  nameOf(path: string): string;
  paint(style: "red" | "yellow" | "dim", text: string): string;
}

const MAX_WIDTH = 120;
const LEAD_IN = 40;

/** A diagnostic with the source line that it is about, and the lines of its related places. */
export function renderDiagnostic(diagnostic: Diagnostic, options: FrameOptions): string {
  const { severity, code, path, range, message, hints, related } = diagnostic;
  const colour = severity === "error" ? "red" : "yellow";
  const place = (file: string, { start }: Range): string => `${options.nameOf(file)}:${start.line}:${start.column}`;
  const indent = (text: string): string => text.replace(/^/gm, "  ");
  return [
    `${options.paint(colour, `${severity}[${code}]`)} ${place(path, range)}`,
    ...frame(options.linesOf(path), range, (marks) => options.paint(colour, marks)),
    ...[message, ...hints].map(indent),
    ...related.flatMap((other) => [
      indent(`${options.paint("dim", `${place(other.path, other.range)}:`)} ${other.message}`),
      ...frame(options.linesOf(other.path), other.range, (marks) => options.paint("dim", marks)),
    ]),
  ].join("\n");
}

/** The range's first line, underlined. A very long line is cut around it. */
function frame(lines: string[], { start, end }: Range, paint: (marks: string) => string): string[] {
  const line = lines[start.line - 1];
  if (line === undefined) return [];
  const from = start.column - 1;
  const to = end.line === start.line ? end.column - 1 : line.length;
  const cut = line.length > MAX_WIDTH ? Math.max(from - LEAD_IN, 0) : 0;
  const show = (text: string): string => text.replaceAll("\t", "  ").replace(/\p{Cc}/gu, "?");
  const width = (text: string): number => [...show(text)].length;

  const lead = cut > 0 ? "…" : "";
  const shown = lead + show(line.slice(cut, cut + MAX_WIDTH)) + (line.length > cut + MAX_WIDTH ? "…" : "");
  const marks = "^".repeat(Math.max(width(line.slice(from, Math.min(to, cut + MAX_WIDTH))), 1));
  const gutter = String(start.line);
  return [
    `  ${gutter} │ ${shown}`,
    `  ${" ".repeat(gutter.length)} │ ${" ".repeat(lead.length + width(line.slice(cut, from)))}${paint(marks)}`,
  ];
}
