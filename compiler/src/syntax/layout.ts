// A missing bracket or quote makes a declaration swallow the next ones. Indentation tells where it was meant to end.
import { Guesses, type Problem, type Scanner } from "./scanner.ts";

interface Outcome {
  end: number;
  quietUntil: number;
  problems: Problem[];
  lacking: string[];
}

const hidesBrackets = new Set(["unclosed-string", "unclosed-tag", "brace-in-text"]);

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

/** Reads a declaration. If it has mistakes, reads it again by its layout, and keeps the better reading. */
export function readDeclaration<T>(p: Scanner, rule: (p: Scanner) => T): T {
  const { end: before, pos: start, text, quietUntil } = p;
  const known = p.problems.length;
  const knownLacking = p.lacking.length;
  const plain = rule(p);
  if (p.problems.length === known || p.halted || p.byLayout || p.rereadBudget < 0) return plain;

  const takeOutcome = (): Outcome => ({
    end: p.end,
    quietUntil: p.quietUntil,
    problems: p.problems.splice(known),
    lacking: p.lacking.splice(knownLacking),
  });
  const first = takeOutcome();
  const limit = layoutEnd(p, start);
  p.rereadBudget -= Math.max(p.end, limit) - start;
  restart(p, text.slice(0, limit), before, true);
  p.quietUntil = quietUntil;
  const byLayout = rule(p);
  const second = takeOutcome();
  if (p.classic && text[second.end - 1] === "=") second.lacking.push("result");
  const useLayout = !p.halted && isBetter(second, first, p.char !== "" && second.end < first.end);
  const kept = useLayout ? second : first;
  for (const problem of kept.problems) p.problems.push(problem);
  for (const closer of kept.lacking) p.lacking.push(closer);
  p.quietUntil = kept.quietUntil;
  restart(p, text, kept.end, false);
  return useLayout ? byLayout : plain;
}

function isBetter(byLayout: Outcome, plain: Outcome, leavesTextOver: boolean): boolean {
  const count = byLayout.problems.length;
  if (count === 0 || count + Number(leavesTextOver) > plain.problems.length) return false;
  if (byLayout.problems.some(({ message }) => hidesBrackets.has(message.code))) return true;
  // Code without indentation must not be blamed for a bracket that it does close.
  const lacking = new Set(plain.lacking);
  return byLayout.lacking.every((closer) => lacking.has(closer));
}

function restart(p: Scanner, text: string, offset: number, byLayout: boolean): void {
  p.text = text;
  p.byLayout = byLayout;
  p.guesses = new Guesses();
  p.halted = false;
  p.seek(offset);
}
