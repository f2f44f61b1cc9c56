// What stands between the brackets of a path when it is not a key: `[price >= 10; order -price]`.
import { wanted } from "../diagnostics/messages/syntax-wanted.ts";
import { isOperatorPart } from "./characters.ts";
import type { Comparison, Expression, OrderKey, Query, QueryOption } from "../model/surface/index.ts";
import { parseExpression } from "./expressions.ts";
import { atAssign, atFieldName } from "./names.ts";
import { parseSubPath, skipFieldNames } from "./paths.ts";
import { close, expected, nextToken, open } from "./recovery.ts";
import type { Scanner } from "./scanner.ts";
import * as habits from "../diagnostics/messages/syntax-habits.ts";

const comparisons = ["==", "!=", "<=", ">=", "<", ">"] as const;
const optionWords = new Set(["skip", "limit", "order"]);
/** What follows a word such as `order` or `not` when it is the name of a field or of a key. */
const afterName = /\s*(?:[\]<>=!,.;]|in\s|exists\b)|\[|\s+[-+*/^]\s/y;

function atKeyword(p: Scanner): boolean {
  return p.match(afterName, p.pos + p.word.length) === null;
}

function atOption(p: Scanner): boolean {
  return optionWords.has(p.word) && atKeyword(p);
}

function atCondition(p: Scanner): boolean {
  return p.word === "in" || p.word === "exists" || (!p.at("<+>") && comparisons.some((symbol) => p.at(symbol)));
}

export function atQuery(p: Scanner): boolean {
  if (p.char === "]" || p.char === ";" || atOption(p)) return true;
  return p.lookahead(() => {
    for (let count = 0; count < p.maxNesting && (p.eat("(") || (atKeyword(p) && p.eatWord("not")));) count++;
    return atCondition(p) || (atFieldName(p) && (skipFieldNames(p) || atCondition(p) || (!p.classic && atAssign(p))));
  });
}

export function parseQueryStep(p: Scanner): { kind: "queryStep"; query: Query | null; options: QueryOption[] } {
  const query = p.char === "]" || p.char === ";" || atOption(p) ? null : parseQuery(p);
  const options: QueryOption[] = [];
  for (eatSeparator(p); optionWords.has(p.word); eatSeparator(p)) options.push(parseOption(p));
  return { kind: "queryStep", query, options };
}

function parseOption(p: Scanner): QueryOption {
  const { pos: start, word } = p;
  p.eatWord(word);
  if (word === "skip" || word === "limit") {
    const value = parseExpression(p);
    return { kind: word, start, end: p.end, value };
  }
  const keys: OrderKey[] = [];
  do keys.push(parseOrderKey(p));
  while (eatSeparator(p) && p.char !== "]" && !atOption(p));
  return { kind: "order", start, end: keys.at(-1)!.end, keys };
}

function eatSeparator(p: Scanner): boolean {
  return p.eat(",") || p.eat(";");
}

function parseOrderKey(p: Scanner): OrderKey {
  const start = p.pos;
  const sign = p.eat("-") ? "-" : p.eat("+") ? "+" : "";
  const path = parseSubPath(p);
  const direction = p.eat("=") ? parseExpression(p) : null;
  return { kind: "orderKey", start, end: p.end, sign, path, direction };
}

/** `and` and `or` have one precedence and group to the right, as in Opa 1.1.1. */
function parseQuery(p: Scanner): Query {
  const start = p.pos;
  p.enter();
  const queries = [parseTerm(p)];
  const operator = p.word === "or" ? "or" : "and";
  while (p.eatWord(operator)) {
    const term = parseTerm(p);
    queries.push(p.word === (operator === "or" ? "and" : "or") ? parseRest(p, term) : term);
  }
  p.leave();
  return queries.length === 1 ? queries[0] : { kind: "junction", operator, start, end: p.end, queries };
}

function parseRest(p: Scanner, first: Query): Query {
  const operator = p.word === "or" ? "or" : "and";
  p.eatWord(operator);
  const queries = [first, parseQuery(p)];
  return { kind: "junction", operator, start: first.start, end: p.end, queries };
}

function parseTerm(p: Scanner): Query {
  const start = p.pos;
  if (p.char === "(") {
    const opener = open(p);
    const query = parseQuery(p);
    close(p, opener);
    return query;
  }
  if (p.word === "not" && atKeyword(p)) {
    p.eatWord("not");
    p.enter();
    const query = parseTerm(p);
    p.leave();
    return { kind: "not", start, end: p.end, query };
  }
  const queries: Query[] = [];
  do queries.push(parseTest(p));
  while (p.attempt(() => (eatSeparator(p) && p.char !== "]" && p.char !== ")" && !atOption(p)) || null));
  return queries.length === 1 ? queries[0] : { kind: "junction", operator: ",", start, end: p.end, queries };
}

function parseTest(p: Scanner): Query {
  if (atCondition(p)) return parseCondition(p);
  const start = p.pos;
  const path = parseSubPath(p);
  const query = parseCondition(p);
  return { kind: "at", start, end: p.end, path, query };
}

function parseCondition(p: Scanner): Query {
  const start = p.pos;
  if (p.eatWord("exists")) return { kind: "exists", start, end: p.end };
  let operator: Comparison | undefined;
  if (p.eatWord("in")) operator = "in";
  else if (atAssign(p) && !isOperatorPart(p.peek(1))) {
    p.report(nextToken(p), habits.assignmentAsTest(nextToken(p)));
    p.advance(1);
    operator = "==";
  } else operator = comparisons.find((symbol) => p.eat(symbol));
  const value: Expression = operator ? parseExpression(p) : expected(p, wanted.comparison);
  return { kind: "compare", start, end: p.end, operator: operator ?? "==", value };
}
