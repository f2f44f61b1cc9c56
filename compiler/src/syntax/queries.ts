// What stands between the brackets of a path when it is not a key: `[price >= 10; order -price]`.
import type { Expression } from "../model/ast.ts";
import { isOperatorPart } from "./characters.ts";
import type { Query, QueryOptions } from "../model/database-ast.ts";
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

export function parseQueryStep(p: Scanner): { kind: "query"; query: Query | null; options: QueryOptions } {
  const query = p.char === "]" || p.char === ";" || atOption(p) ? null : parseQuery(p);
  const options: QueryOptions = { order: [] };
  for (eatSeparator(p); optionWords.has(p.word); eatSeparator(p)) {
    if (p.eatWord("skip")) options.skip = parseExpression(p);
    else if (p.eatWord("limit")) options.limit = parseExpression(p);
    else if (p.eatWord("order")) {
      do options.order.push(parseOrder(p));
      while (eatSeparator(p) && p.char !== "]" && !atOption(p));
    }
  }
  return { kind: "query", query, options };
}

function eatSeparator(p: Scanner): boolean {
  return p.eat(",") || p.eat(";");
}

function parseOrder(p: Scanner): QueryOptions["order"][number] {
  const down = p.eat("-");
  if (!down) p.eat("+");
  const path = parseSubPath(p);
  return { path, direction: p.eat("=") ? parseExpression(p) : down ? "down" : "up" };
}

/** `and` and `or` have one precedence and group to the right, as in Opa 1.1.1. */
function parseQuery(p: Scanner): Query {
  const start = p.pos;
  p.enter();
  const queries = [parseTerm(p)];
  const kind = p.word === "or" ? "or" : "and";
  while (p.eatWord(kind)) {
    const term = parseTerm(p);
    queries.push(p.word === (kind === "or" ? "and" : "or") ? parseRest(p, term) : term);
  }
  p.leave();
  return queries.length === 1 ? queries[0] : { kind, start, end: p.end, queries };
}

function parseRest(p: Scanner, first: Query): Query {
  const kind = p.word === "or" ? "or" : "and";
  p.eatWord(kind);
  const queries = [first, parseQuery(p)];
  return { kind, start: first.start, end: p.end, queries };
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
  return queries.length === 1 ? queries[0] : { kind: "and", start, end: p.end, queries };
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
  if (p.eatWord("exists")) return { kind: "exists", start, end: p.end, exists: true };
  let operator: (Query & { kind: "compare" })["operator"] | undefined;
  if (p.eatWord("in")) operator = "in";
  else if (atAssign(p) && !isOperatorPart(p.peek(1))) {
    p.report(nextToken(p), habits.assignmentAsTest(nextToken(p)));
    p.advance(1);
    operator = "==";
  } else operator = comparisons.find((symbol) => p.eat(symbol));
  const value: Expression = operator ? parseExpression(p) : expected(p, "a comparison, such as == 3");
  return { kind: "compare", start, end: p.end, operator: operator ?? "==", value };
}
