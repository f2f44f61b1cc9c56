import type { Range } from "../../../../compiler/src/api.ts";

const CONTEXT = 60;

/** The first line of `range`, cut around it. An empty range marks one space. */
export function codeFrame(
  text: string,
  { start, end }: Range,
): { before: string; marked: string; after: string } | null {
  const line = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/, start.line)[start.line - 1];
  if (!line?.trim()) return null;
  const from = start.column - 1;
  const to = Math.min(end.line === start.line ? end.column - 1 : line.length, from + 2 * CONTEXT);
  const before = line.slice(0, from).trimStart();
  const after = line.slice(to).trimEnd();
  return {
    before: before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before,
    marked: line.slice(from, to) || " ",
    after: after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after,
  };
}
