// `if`, `match` and anonymous functions in the classic syntax.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as habits from "../../diagnostics/messages/syntax-habits.ts";
import type { Branch, Cases, Expression, MatchCase, Pattern } from "../../model/surface/index.ts";
import { anyOf, functionOf } from "../build.ts";
import { ifOf } from "../chains.ts";
import { parseExpression } from "../expressions.ts";
import { atAssign, atBar, atName, takeName } from "../names.ts";
import { parseCasePattern, parsePattern, startsPattern } from "../patterns.ts";
import { expected, nextToken, outdented, skipUntil } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";

const assignmentAsTest = /[\w.]+\s*=(?![=>])(?:(?!\bif\b)[^\n=;]){1,200}\bthen\b/y;

function parseCondition(p: Scanner): Expression {
  const start = p.pos;
  if (!atName(p) || !p.match(assignmentAsTest)) return parseExpression(p);
  while (!atAssign(p) && p.char !== "") p.seek(atName(p) ? takeName(p).end : p.pos + 1);
  p.report(nextToken(p), habits.assignmentAsTest(nextToken(p)));
  skipUntil(p, () => p.word === "then");
  return { kind: "invalid", start, end: p.end };
}

export function parseIf(p: Scanner): Expression {
  const branches: Branch[] = [];
  for (;;) {
    const start = p.pos;
    p.eatWord("if");
    const condition = parseCondition(p);
    if (!p.eatWord("then")) expected(p, wanted.then);
    const then = parseExpression(p);
    branches.push({ kind: "branch", start, end: p.end, condition, then });
    if (!p.eatWord("else")) return ifOf(p, branches, undefined);
    if (p.word !== "if") return ifOf(p, branches, parseExpression(p));
  }
}

export function parseMatch(p: Scanner): Expression {
  const start = p.pos;
  p.eatWord("match");
  const subject = parseExpression(p);
  p.eatWord("with");
  const { cases, damaged } = parseCases(p, start, false);
  return { kind: "match", start, end: p.end, subject, cases, damaged };
}

/** `| pattern -> … | pattern -> …` is a function of one argument. */
export function parseFunctionOfCases(p: Scanner): Expression {
  const start = p.pos;
  const { cases, damaged } = parseCases(p, start, true);
  return { kind: "functionOfCases", start, end: p.end, cases, damaged };
}

/** Such patterns need no bar between them: `"a" "b" -> …`. */
function isSelfContained({ kind }: Pattern): boolean {
  return ["stringPattern", "int", "constantPattern", "recordPattern", "tuplePattern", "listPattern"].includes(kind);
}

function parseCaseHead(p: Scanner, patternRule: (p: Scanner) => Pattern = parseCasePattern): Pattern | null {
  const alternatives: Pattern[] = [];
  p.eat("|");
  do alternatives.push(patternRule(p));
  while (
    (atBar(p) && p.eat("|")) ||
    (p.guessing && isSelfContained(alternatives[0]) && startsPattern(p) && p.word === "")
  );
  return p.eat("->") ? anyOf(alternatives) : null;
}

function parseCases(p: Scanner, start: number, needsBar: boolean): Cases {
  const cases: MatchCase[] = [];
  let damaged = false;
  for (let first = true; p.word !== "end"; first = false) {
    const from = p.pos;
    const bar = atBar(p);
    if (!first && !bar && (needsBar || !startsPattern(p))) break;
    // Without a bar, `f : int -> int = …` is the next definition and not a case.
    let pattern = (bar || first ? p.attempt(parseCaseHead) : null) ?? p.attempt(() => parseCaseHead(p, parsePattern));
    if (!pattern) {
      // The bar may belong to an enclosing parser, or to the tail of a list.
      if (!first && (!bar || p.openParsers > 0 || p.awaited.at(-1) === "]")) break;
      damaged = true;
      pattern = parseCaseHead(p);
    }
    if (pattern) {
      const body = parseExpression(p);
      cases.push({ kind: "case", start: from, end: p.end, pattern, body });
    } else {
      expected(p, wanted.arrowAfterPattern);
      skipUntil(p, () => atBar(p) || p.word === "end" || outdented(p, start));
    }
  }
  if (cases.length === 0 && !damaged) expected(p, wanted.classicCase);
  p.eatWord("end");
  return { cases, damaged: damaged || cases.length === 0 || p.quiet };
}

/** `a, b ->`. A literal before a comma is an argument of its own: `f(1, x -> x)`. */
export function parseLambdaHead(p: Scanner): Pattern[] | null {
  if (p.eat("->")) return [];
  if (!startsPattern(p) || p.guesses.notLambdas.has(p.pos)) return null;
  const starts: number[] = [];
  const parameters = p.attempt(() => {
    const found = [parsePattern(p)];
    if (p.char === "," && ["int", "float", "stringPattern"].includes(found[0].kind)) return null;
    while (p.eat(",")) {
      starts.push(p.pos);
      found.push(parsePattern(p));
    }
    return p.eat("->") ? found : null;
  });
  if (!parameters) for (const offset of starts) p.guesses.notLambdas.add(offset);
  return parameters;
}

/** Null, with nothing read, when no anonymous function is next. */
export function parseLambda(p: Scanner): Expression | null {
  const start = p.pos;
  const parameters = parseLambdaHead(p);
  if (!parameters) return null;
  const body = parseExpression(p);
  return functionOf([parameters], null, body, { start, end: p.end });
}
