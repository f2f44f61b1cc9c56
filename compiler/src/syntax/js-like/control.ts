// `if` and `match` in the JS-like syntax.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../../diagnostics/messages/syntax-habits.ts";
import * as messages from "../../diagnostics/messages/syntax.ts";
import type { Branch, Cases, Expression, MatchCase, Pattern } from "../../model/surface/index.ts";
import { anyOf } from "../build.ts";
import { ifOf } from "../chains.ts";
import { parseExpression } from "../expressions.ts";
import { atAssign, atBar } from "../names.ts";
import { parseCasePattern } from "../patterns.ts";
import { atEnclosingEnd, close, expected, nextToken, open, outdented, skipUntil, supplyBrace } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseBraces } from "./braces.ts";
import { parseBody } from "./statements.ts";

/** The parenthesized expression after `if` or `match`. */
function parseSubject(p: Scanner, keyword: string): Expression {
  const start = p.pos;
  if (!p.at("(")) {
    if (p.newline || atEnclosingEnd(p)) return expected(p, wanted.subject);
    skipUntil(p, () => p.char === "{" || p.newline);
    const span = { start, end: Math.max(start, p.end) };
    p.report(span, messages.missingParentheses(keyword, span, p.char === "{"));
    return { kind: "invalid", ...span };
  }
  const opener = open(p);
  let subject = parseExpression(p);
  if (atAssign(p)) {
    p.report(nextToken(p), habits.assignmentAsTest(nextToken(p)));
    p.advance(1);
    parseExpression(p);
    subject = { kind: "invalid", start, end: p.end };
  } else if (p.char === ",") {
    const items = [subject];
    while (p.eat(",")) items.push(parseExpression(p));
    subject = { kind: "tuple", start, end: p.end, items };
  }
  close(p, opener);
  return subject;
}

function parseBranch(p: Scanner): Expression {
  return p.char === "{" ? parseBraces(p, true) : parseExpression(p);
}

function eatElse(p: Scanner): boolean {
  return p.eatWord("else") || (p.char === ";" && p.attempt(() => (p.eat(";") && p.eatWord("else")) || null) !== null);
}

export function parseIf(p: Scanner): Expression {
  const branches: Branch[] = [];
  for (;;) {
    const start = p.pos;
    p.eatWord("if");
    const condition = parseSubject(p, "if");
    if (p.word === "then") {
      p.report(nextToken(p), habits.thenKeyword(nextToken(p)));
      p.eatWord("then");
    }
    const then = parseBranch(p);
    branches.push({ kind: "branch", start, end: p.end, condition, then });
    if (!eatElse(p)) return ifOf(p, branches, undefined);
    if (p.word !== "if") return ifOf(p, branches, parseBranch(p));
  }
}

/** At `match`, or at a `switch` that was already reported. */
export function parseMatch(p: Scanner): Expression {
  const start = p.pos;
  p.advance(p.word.length);
  const subject = parseSubject(p, "match");
  const { cases, damaged } = parseCases(p);
  return { kind: "match", start, end: p.end, subject, cases, damaged };
}

function atCase(p: Scanner): boolean {
  return p.word === "case" || p.word === "default" || atBar(p);
}

/** `{ case …: … default: … }`. A match with a mistake may have no case left. */
export function parseCases(p: Scanner): Cases {
  if (p.at("{")) {
    const opener = open(p);
    const { cases, damaged } = parseCaseList(p, opener);
    return { cases, damaged: !close(p, opener) || damaged };
  }
  const { end } = p;
  if (atCase(p)) return { ...supplyBrace(p, end, wanted.braceBeforeCases, () => parseCaseList(p, end)), damaged: true };
  expected(p, wanted.cases);
  return { cases: [], damaged: true };
}

function parseCaseList(p: Scanner, opener: number): Cases {
  const cases: MatchCase[] = [];
  let damaged = false;
  do {
    const known = p.problems.length;
    const start = p.pos;
    const pattern = parseCaseHead(p);
    damaged ||= pattern === null || p.problems.length > known;
    if (pattern) {
      const body = parseBody(p, opener, true);
      cases.push({ kind: "case", start, end: p.end, pattern, body });
      // A stray colon in the body is that of a case that lacks its keyword.
      damaged ||= p.problems.slice(known).some(({ span }) => p.text[span.start] === ":");
    } else skipUntil(p, () => atCase(p) || outdented(p, opener));
  } while (atCase(p));
  return { cases, damaged };
}

function parseCaseHead(p: Scanner): Pattern | null {
  const alternatives: Pattern[] = [];
  while (atCase(p)) {
    if (!p.eatWord("case")) p.eat("|");
    alternatives.push(parseCasePattern(p));
  }
  if (alternatives.length > 0 && (p.eat(":") || p.eat("->"))) return anyOf(alternatives);
  if (alternatives.length === 0) expected(p, wanted.jsLikeCase);
  else if (p.newline || p.at("=>")) {
    const span = { start: p.end, end: p.at("=>") ? p.pos + 2 : p.end };
    p.complain(alternatives[alternatives.length - 1], messages.missingColon(span, "pattern"));
    p.eat("=>");
    return anyOf(alternatives);
  } else expected(p, wanted.colonAfterPattern);
  return null;
}
