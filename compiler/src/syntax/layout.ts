// A missing bracket or quote makes a declaration swallow the next ones. Indentation tells where it was meant to end.
import { Guesses, type Scanner } from "./scanner.ts";

const declarationStart = new RegExp(
  [
    String.raw`(?:function|module|type|database|import|package|recursive|rec|do|db)[ \t]`,
    String.raw`(?:server|client|both|exposed|protected|private|public|abstract)[ \t]`,
    String.raw`@\w|/\*\*|/\w|[\w.]+\(|(?!and\b)[\w.]+(?:[ \t]+\w+)?[ \t]*(?:=(?!=)|:[ \t])`,
  ].join("|"),
  "y",
);

const modifierLines =
  /(?:(?:@\w+|server|client|both|exposed|protected|private|public|abstract|recursive)\s+|\/\/.*\s+)*/y;

/** The end of the last line before the next one that, by its margin and its look, is not part of what starts at `start`. */
export function layoutEnd(p: Scanner, start: number): number {
  const margin = p.indentAt(start);
  const { text } = p;
  const head = start + (p.match(modifierLines, start)?.[0].length ?? 0);
  for (let lineEnd = p.lineEnd(head); lineEnd < text.length; lineEnd = p.lineEnd(lineEnd + 1)) {
    let first = lineEnd + 1;
    while (text[first] === " " || text[first] === "\t") first++;
    const indent = p.indentAt(Math.min(first, text.length));
    if (indent < margin && text[first] === "}") return lineEnd;
    if (indent <= margin && p.match(declarationStart, first)) return lineEnd;
  }
  return text.length;
}

/** Reads a declaration. If it has mistakes, reads it again by its layout, and keeps the reading that has fewer. */
export function readDeclaration<T>(p: Scanner, rule: (p: Scanner) => T): T {
  const { end: before, pos: start, text, quietUntil } = p;
  const known = p.problems.length;
  const plain = rule(p);
  if (p.problems.length === known || p.halted || p.byLayout || p.rereadBudget < 0) return plain;

  const first = { end: p.end, quietUntil: p.quietUntil, problems: p.problems.splice(known) };
  const limit = layoutEnd(p, start);
  p.rereadBudget -= Math.max(p.end, limit) - start;
  restart(p, text.slice(0, limit), before, true);
  p.quietUntil = quietUntil;
  const byLayout = rule(p);
  const count = p.problems.length - known;
  const leftOver = p.char !== "" && p.end < first.end;
  if (!p.halted && count > 0 && count + Number(leftOver) <= first.problems.length) {
    restart(p, text, p.end, false);
    return byLayout;
  }
  p.problems.length = known;
  for (const problem of first.problems) p.problems.push(problem);
  p.quietUntil = first.quietUntil;
  restart(p, text, first.end, false);
  return plain;
}

function restart(p: Scanner, text: string, offset: number, byLayout: boolean): void {
  p.text = text;
  p.byLayout = byLayout;
  p.guesses = new Guesses();
  p.halted = false;
  p.seek(offset);
}
