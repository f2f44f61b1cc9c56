import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import type { Expression } from "../../model/surface/index.ts";
import { annotated } from "../build.ts";
import { parseExpression, parsePostfix, parseSharedOperand } from "../expressions.ts";
import { atBar } from "../names.ts";
import { parseParser } from "../parsers.ts";
import { expected } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseAnnotation, parseType } from "../types.ts";
import { parseLocalBindings } from "./bindings.ts";
import { parseFunctionOfCases, parseIf, parseLambda, parseLambdaHead, parseMatch } from "./control.ts";
import { atSelectorInBraces, parseModule, parseRecord } from "./records.ts";

/** `parser` and `begin` are keywords only before what they could introduce. */
const afterParser = /\s*(?:[|"'[~]|\/[*/]|\.[*+?\s])|\s+(?!(?:with|then|else|end)\b)(?:[\w({.]|[&!][^&=])/y;
const afterBegin = /\s+(?!(?:with|then|else)\b)(?:[\w({["~#@]|[-<|/][^\s=]|\|\s|->)/y;

/** An operand, and the type after it: `[] : list(int)`. */
export function parseClassicOperand(p: Scanner): Expression {
  const start = p.pos;
  const operand = annotated(parseUntyped(p), parseAnnotation(p));
  if (!p.at("<:")) return operand;
  const operator = { start: p.pos, end: p.pos + 2 };
  p.advance(2);
  const type = parseType(p);
  return { kind: "coercion", start, end: p.end, expression: operand, operator, type };
}

/** `f{x -> …}` passes a function to `f`. */
export function atBlockArgument(p: Scanner): boolean {
  return p.lookahead(() => p.eat("{") && (atBar(p) || parseLambdaHead(p) !== null));
}

function parseUntyped(p: Scanner): Expression {
  const start = p.pos;
  if (p.word === "if") return parseIf(p);
  if (p.word === "match") return parseMatch(p);
  if (p.word === "parser" && p.match(afterParser, start + p.word.length)) return parseParser(p);
  if (p.word === "begin" && p.match(afterBegin, start + p.word.length) && p.eatWord("begin")) {
    const inner = parseExpression(p);
    if (!p.eatWord("end")) expected(p, wanted.end);
    return inner;
  }
  if (atBar(p)) return parseFunctionOfCases(p);
  if (p.at("{{")) return parseModule(p);
  const binder = atSelectorInBraces(p) ? null : (parseLambda(p) ?? parseLocalBindings(p));
  if (binder) return binder;
  if (p.char !== "{" && p.char !== "~") return parseSharedOperand(p);
  const record = parseRecord(p);
  return p.at(".") ? parsePostfix(p, start, record) : record;
}
