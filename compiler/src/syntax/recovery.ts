// Brackets, separated lists, and finding the way back after a mistake.
import type { Wanted } from "../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../diagnostics/messages/syntax.ts";
import type { Span } from "../source/source-file.ts";
import type { Invalid } from "../model/surface/index.ts";
import { closerOf, isCloser, isOpener } from "./characters.ts";
import type { Scanner } from "./scanner.ts";

/** Stands in `awaited` under the brace of an insert, which the markup around it can cut short. */
export const insertMark = "insert";

const looseToken = /"(?:[^"\\\n]|\\.)*"|\w+|<\/[\w:-]*>|[-+^*<>=|&!.]+|[^]/uy;

/** The next token, as far as a reader would see one. */
export function nextToken(p: Scanner): Span & { text: string } {
  const text = p.char === "" ? "" : (p.match(looseToken)?.[0] ?? "");
  return { start: p.pos, end: p.pos + text.length, text };
}

/** Reports that `what` should come next, and gives the node that stands for it. */
export function expected(p: Scanner, what: Wanted): Invalid {
  const { end } = p;
  if (p.guessing) p.halt();
  else if (p.char === "" || p.newline) p.complain({ start: Math.max(end - 1, 0), end }, messages.missing(what));
  else {
    const token = nextToken(p);
    p.complain(token, messages.expectedInstead(what, token.text));
  }
  return { kind: "invalid", start: end, end };
}

export function expect(p: Scanner, symbol: string, what: Wanted): boolean {
  if (p.eat(symbol)) return true;
  expected(p, what);
  return false;
}

export function unexpected(p: Scanner): void {
  if (p.guessing) return p.halt();
  const token = nextToken(p);
  // A brace that nothing waits for most likely belongs to something that an earlier mistake cut short.
  if (p.char === "}" && p.awaited.length === 0 && p.problems.length > 0) p.quietUntil = p.end;
  p.complain(token, messages.unexpected(token.text));
}

/** Whether the next token starts a line that is not indented under the line of `offset`. */
export function outdented(p: Scanner, offset: number): boolean {
  if (!p.newline) return false;
  const margin = p.indentAt(p.pos) - p.indentAt(offset);
  return margin < 0 || (margin === 0 && !isCloser(p.char));
}

/** Skips one token, or one bracketed group as far as its indentation goes. */
export function skipToken(p: Scanner): void {
  const start = p.pos;
  let depth = 0;
  do {
    if (isOpener(p.char)) depth++;
    else if (isCloser(p.char)) depth--;
    p.seek(nextToken(p).end);
  } while (depth > 0 && p.char !== "" && !outdented(p, start));
}

/** Whether the next token ends the file or something that encloses this rule. */
export function atEnclosingEnd(p: Scanner): boolean {
  if ((p.at("</") || p.at("/>")) && p.awaited.at(-2) === insertMark) return true;
  return p.char === "" || (isCloser(p.char) && p.awaited.includes(p.char));
}

/** Skips what cannot be read, up to `stop` or the end of what encloses it. */
export function skipUntil(p: Scanner, stop: () => boolean): void {
  while (!atEnclosingEnd(p) && !stop()) skipToken(p);
  p.quietUntil = p.end;
}

/** Skips the rest of a statement that starts at `start`: its line, and the lines indented under it. */
export function skipStatement(p: Scanner, start: number): void {
  skipUntil(p, () => p.char === ";" || (p.newline && p.pos > start && outdented(p, start)));
}

/** Reads the opening bracket that is next, and gives its offset. */
export function open(p: Scanner): number {
  const opener = p.pos;
  p.awaited.push(closerOf(p.char));
  p.advance(1);
  return opener;
}

/** Moves to the bracket that closes `opener` without reading it. False when there is none. */
export function reachCloser(p: Scanner, opener: number): boolean {
  const closer = p.awaited[p.awaited.length - 1];
  const isOurs = (): boolean => p.char === closer && !(p.byLayout && outdented(p, opener));
  if (!isOurs()) {
    if (p.guessing) p.halt();
    else if (atEnclosingEnd(p) || p.char === ";" || atBodyAfter(p, opener) || outdented(p, opener)) {
      const span = { start: opener, end: opener + 1 };
      const isModule = p.classic && p.text.startsWith("{{", opener - 1) && p.awaited.at(-2) !== "}";
      p.complain(span, messages.unclosedBracket(p.text[opener], isModule ? "}}" : closer, p.end));
    } else if (isCloser(p.char)) {
      p.complain(nextToken(p), messages.wrongBracket(p.text[opener], opener, closer, nextToken(p)));
      p.awaited.pop();
      return true;
    } else {
      unexpected(p);
      skipUntil(p, () => outdented(p, opener));
    }
  }
  const found = isOurs();
  if (!found && !p.guessing) p.lacking.push(closer);
  p.awaited.pop();
  return found;
}

/** In `function f(a {` and `if (a {`, the brace shows where the parenthesis should have closed. */
function atBodyAfter(p: Scanner, opener: number): boolean {
  return p.char === "{" && p.text[opener] === "(" && !p.classic;
}

/** Reads what stands in braces. If the first is missing, `rule` still reads what is indented under `start`. */
export function braced<T>(p: Scanner, start: number, what: Wanted, rule: (opener: number) => T): T {
  if (p.char !== "{") return supplyBrace(p, start, what, () => rule(start));
  const opener = open(p);
  const result = rule(opener);
  close(p, opener);
  return result;
}

/** Reads with `rule` as if `{` came next. Indentation under the line of `start` says how far that goes. */
export function supplyBrace<T>(p: Scanner, start: number, what: Wanted, rule: () => T): T {
  const { end, byLayout } = p;
  p.complain({ start: end - 1, end }, messages.missingBrace(what));
  p.awaited.push("}");
  p.byLayout = true;
  const result = rule();
  p.byLayout = byLayout;
  p.awaited.pop();
  if (p.char === "}" && !outdented(p, start)) p.advance(1);
  return result;
}

export function close(p: Scanner, opener: number): boolean {
  const found = reachCloser(p, opener);
  if (found) p.advance(1);
  return found;
}

export interface ListRules<T> {
  item: (p: Scanner) => T;
  startsItem: (p: Scanner) => boolean;
  /** What ends the items, besides a closing bracket. */
  endsItems?: (p: Scanner) => boolean;
}

/** The items after `opener`, with commas between them and perhaps after them. */
export function commaSeparated<T>(p: Scanner, opener: number, rules: ListRules<T>): T[] {
  const items: T[] = [];
  while (!endsList(p, opener, rules)) {
    items.push(rules.item(p));
    if (!p.eat(",") && !recoverComma(p, opener, rules)) break;
  }
  return items;
}

/** The fields of a record, of its pattern or of its type. The classic syntax has `;` or nothing between them. */
export function fieldList<T>(p: Scanner, opener: number, rules: ListRules<T>): T[] {
  if (!p.classic) return commaSeparated(p, opener, rules);
  const items: T[] = [];
  while (!endsList(p, opener, rules)) {
    const start = p.pos;
    if (rules.startsItem(p)) items.push(rules.item(p));
    if (p.pos === start) {
      if (p.char === ",") p.complain(nextToken(p), messages.wrongSeparator(nextToken(p), ";"));
      else unexpected(p);
      skipUntil(p, () => p.char === ";" || p.char === "," || outdented(p, opener));
      if (!p.eat(",") && p.char !== ";") break;
    }
    p.eat(";");
  }
  return items;
}

function endsList<T>(p: Scanner, opener: number, { endsItems }: ListRules<T>): boolean {
  if (p.char === "" || isCloser(p.char) || endsItems?.(p)) return true;
  return p.byLayout && p.char !== "," && outdented(p, opener);
}

/** True when more items follow where a comma should have been. */
function recoverComma<T>(p: Scanner, opener: number, rules: ListRules<T>): boolean {
  if (p.guessing || endsList(p, opener, rules)) return false;
  if (p.char === ";") {
    if (p.text[opener] === "(") return false;
    const semicolon = nextToken(p);
    p.complain(semicolon, messages.wrongSeparator(semicolon, ","));
    return p.eat(";");
  }
  if (rules.startsItem(p) && !p.quiet) {
    p.report({ start: p.end - 1, end: p.end }, messages.missingComma(p.end, nextToken(p)));
    return true;
  }
  if (atBodyAfter(p, opener)) return false;
  unexpected(p);
  skipUntil(p, () => p.char === "," || outdented(p, opener));
  return p.eat(",");
}
