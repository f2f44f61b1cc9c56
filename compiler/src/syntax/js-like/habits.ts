// JavaScript that is not Opa. Each habit is reported in its own words, then read as what was meant.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../../diagnostics/messages/syntax-habits.ts";
import type { Span } from "../../source/source-file.ts";
import type { Expression, Name, Pattern, TypeExpression } from "../../model/surface/index.ts";
import { functionOf, variable, withAnyType } from "../build.ts";
import { parseExpression, parseOperand, startsExpression } from "../expressions.ts";
import { parseCasePattern, parseParameters } from "../patterns.ts";
import { expected, nextToken, skipStatement, skipToken } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseType } from "../types.ts";
import { parseBraces } from "./braces.ts";
import { parseMatch } from "./control.ts";

const declarationKeyword = /(?:let|var|const)[ \t]+(?=\w+\s*=|[({][^=\n]{0,200}=)/y;
const foreignType = /(?:([\w.]+)<([\w., ]+)>|([\w.]+)\[\])(?=[ \t]+\w+[ \t]*=[^=])/y;
const afterReturn = /[ \t]+[^\s=+*,)\]}|?]|[ \t]*;/y;
const headerLine = /\(.{0,300}\)[ \t]*\{/y;
const afterNot = /[ \t]+[\w(]/y;
const corrections = new Map([
  ["===", "=="],
  ["!==", "!="],
]);
const updates = new Set(["+=", "-=", "*=", "/="]);

export function skipDeclarationKeyword(p: Scanner): void {
  const { word } = p;
  const written = word === "let" || word === "var" || word === "const" ? p.match(declarationKeyword)?.[0] : undefined;
  if (!written) return;
  p.report(nextToken(p), habits.declarationKeyword(word, { start: p.pos, end: p.pos + written.length }));
  p.advance(written.length);
}

/** `list<int> items = …` and `int[] items = …` */
export function skipForeignType(p: Scanner): void {
  const found = p.match(foreignType);
  if (!found) return;
  const [written, name = "list", args = found[3]] = found;
  const span = { start: p.pos, end: p.pos + written.length };
  p.report(span, habits.foreignType(span, `${name}(${args})`));
  p.advance(written.length);
}

/** `return`, `not`, `switch`, and `for` and `while` with a block. Null for any other word. */
export function recoverKeyword(p: Scanner): Expression | null {
  const { word, pos: start } = p;
  if (word === "return" && p.match(afterReturn, start + word.length)) {
    const keyword = nextToken(p);
    p.advance(word.length);
    const hasValue = p.char !== ";";
    p.report(keyword, habits.returnKeyword(hasValue ? { start, end: p.pos } : null));
    return hasValue ? withAnyType(parseExpression(p)) : { kind: "invalid", start, end: p.end };
  }
  if (word === "not" && p.match(afterNot, start + word.length)) return recoverNot(p);
  if ((word !== "for" && word !== "while" && word !== "switch") || !p.lookahead(atHeaderAndBlock)) return null;
  const keyword = nextToken(p);
  p.report(keyword, word === "switch" ? habits.switchKeyword(keyword) : habits.loop(word));
  if (word === "switch") return parseMatch(p);
  for (let part = 0; part < 3; part++) skipToken(p);
  return { kind: "invalid", start, end: p.end };
}

function atHeaderAndBlock(p: Scanner): boolean {
  skipToken(p);
  if (!p.match(headerLine)) return false;
  skipToken(p);
  return p.at("{") && !p.newline;
}

/** `(a, b) => body`, once its parameters were read as an expression that starts after `before`. */
export function recoverArrowFunction(p: Scanner, before: number): Expression | null {
  if (p.guessing) return null;
  const { end, pos: arrow } = p;
  p.seek(before);
  const start = p.pos;
  const bracketed = p.char === "(";
  const parameters = p.attempt((): Pattern[] | null => {
    const found = bracketed ? parseParameters(p) : [parseCasePattern(p)];
    return p.pos === arrow ? found : null;
  });
  if (!parameters) {
    p.seek(end);
    return null;
  }
  const symbol = p.text.slice(arrow, arrow + 2);
  p.advance(2);
  const bodyStart = p.pos;
  const hasBraces = p.char === "{";
  const body = hasBraces ? parseBraces(p, true) : parseExpression(p);
  const head = bracketed ? p.text.slice(start, end) : `(${p.text.slice(start, end)})`;
  const message = habits.arrowFunction(symbol, head, { start, end: bodyStart }, hasBraces ? null : p.end);
  p.report({ start: arrow, end: arrow + 2 }, message);
  return functionOf([parameters], null, body, { start, end: p.end });
}

/** `function f(): int {…}` */
export function recoverResultType(p: Scanner, name: Name | null): TypeExpression | null {
  if (p.char !== ":") return null;
  const { end: start } = p;
  p.advance(1);
  const type = parseType(p);
  const span = { start, end: p.end };
  p.report(span, habits.resultTypeAfter(span, p.text.slice(type.start, p.end), name));
  return type;
}

/** `!done` and `not done` */
export function recoverNot(p: Scanner): Expression {
  const written = p.word || "!";
  const sign = { start: p.pos, end: p.pos + written.length };
  if (p.guessing || !p.lookahead(() => p.eat(written) && (p.at("!") || startsExpression(p)))) {
    return expected(p, wanted.value);
  }
  p.advance(written.length);
  const withSpace = { start: sign.start, end: p.pos };
  const bracketed = p.char === "(";
  const operand = parseOperand(p);
  p.report(sign, habits.notOperator(written, withSpace, bracketed && p.text[p.end - 1] === ")" ? null : p.end));
  return { kind: "call", start: sign.start, end: p.end, callee: variable({ text: "not", ...sign }), args: [operand] };
}

/** The operator, or "" when Opa has none like it. A program may define any operator but `%` for itself. */
export function correctOperator(p: Scanner, written: string, span: Span): string {
  const correction = corrections.get(written);
  if (written !== "%" && ((!correction && !updates.has(written)) || p.text.includes(`\`${written}\``))) return written;
  if (!correction) p.report(span, written === "%" ? habits.remainder() : habits.mutation(written));
  // These two exist, but compare identity.
  else if (!p.classic) p.warnings.set(span.start, { span, message: habits.strictEquality(span, written, correction) });
  return correction ? written : "";
}

/** `test ? a : b`, at its colon. */
export function recoverConditional(p: Scanner, start: number): Expression {
  p.complain(nextToken(p), habits.conditionalOperator());
  p.advance(1);
  p.enter();
  parseExpression(p);
  p.leave();
  return { kind: "invalid", start, end: p.end };
}

/** `count++` and `user.name = "Lin"`, where a statement should have ended. */
export function recoverStatementEnd(p: Scanner): boolean {
  if (!p.at("++") && !p.at("--") && (p.char !== "=" || p.at("=>"))) return false;
  p.complain(nextToken(p), p.char === "=" ? habits.assignment() : habits.mutation(nextToken(p).text));
  skipStatement(p, p.pos);
  return true;
}
