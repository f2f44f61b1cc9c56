import { misspeltKeyword } from "../../diagnostics/messages/syntax-habits.ts";
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../../diagnostics/messages/syntax.ts";
import { closestName } from "../../diagnostics/suggest.ts";
import type { Binding, Expression, Name, TypeExpression } from "../../model/surface/index.ts";
import { bindingOf, functionOf, variablePattern } from "../build.ts";
import { modifierKeywords } from "../directives.ts";
import { startsExpression } from "../expressions.ts";
import { atName, parseName, takeName } from "../names.ts";
import { parseParameterLists } from "../patterns.ts";
import { expected, outdented, skipToken, supplyBrace } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseType, parseTypePrefix } from "../types.ts";
import { parseBraces } from "./braces.ts";
import { parseCases } from "./control.ts";
import { recoverResultType } from "./habits.ts";
import { parseBody, parseValueOnSameLine } from "./statements.ts";

/** `function int (x) {…}` has no name, although `function twice (x) {…}` has. */
const commonTypes = new Set(["int", "float", "string", "bool", "void", "xhtml"]);
/** Loose enough for parameters with a mistake, but not for a call that starts a body whose brace is missing. */
const parametersToBrace = /\([^"<;\n]{0,400}?(?:[{\n]|$)|\([^"<;\n]{400}/y;
const afterName = /\(/y;

function atNameAndParameters(p: Scanner): boolean {
  return atName(p) && p.lookahead(() => (takeName(p), p.match(parametersToBrace) !== null));
}

/** After `function (…)`, a name and parameters could also be the body of a function without braces. */
function atNamedHead(p: Scanner): boolean {
  return atName(p) && p.lookahead(() => (takeName(p), p.at("(") && parseParameterLists(p).length > 0 && p.at("{")));
}

/** `function [type] name(…) {…}`, at its keyword. Null, with nothing read, if it has no name. */
export function parseNamedFunction(p: Scanner, start: number, prefix: TypeExpression | null): Binding | null {
  const { end: before } = p;
  p.eatWord("function");
  const type = p.attempt(() => {
    const follows = p.char === "(" ? atNamedHead : atNameAndParameters;
    const found = parseType(p);
    return follows(p) ? found : null;
  });
  const isKeyword = p.word !== "" && !atName(p) && p.match(afterName, p.pos + p.word.length) !== null;
  if (!type && !isKeyword && (!atName(p) || p.lookahead(atAnonymousResultType))) {
    p.seek(before);
    return null;
  }
  const name: Name = parseName(p, wanted.functionName);
  const whole = prefix?.kind === "functionType" ? prefix : undefined;
  if (type && prefix?.kind === "namedType") warnOfModifier(p, prefix.name);
  const value = parseRest(p, start, type ?? (whole ? null : prefix), name);
  const binding = bindingOf(variablePattern(name), value, { start, end: p.end }, true);
  return whole ? { ...binding, type: whole } : binding;
}

/** A word before `function` is read as a type, which has no effect when the result has one of its own. */
function warnOfModifier(p: Scanner, name: Name): void {
  const keyword = closestName(name.text, modifierKeywords);
  if (keyword)
    p.warnings.set(name.start, {
      span: name,
      message: { ...misspeltKeyword(name, name.text, keyword), severity: "warning" },
    });
}

function atAnonymousResultType(p: Scanner): boolean {
  const { word } = p;
  const type = parseType(p);
  const isName =
    type.kind === "namedType" && type.args.length === 0 && type.name.text === word && !commonTypes.has(word);
  return !isName && !p.glued && p.char === "(";
}

/** `function(…) {…}` or `function { case … }`, at its keyword. */
export function parseAnonymousFunction(p: Scanner): Expression {
  const start = p.pos;
  const braceBefore = p.text[p.end - 1] === "{" ? p.end - 1 : null;
  p.eatWord("function");
  const type = p.char === "(" ? null : parseTypePrefix(p, parseType, () => p.char === "(");
  if (!type && p.char === "{") {
    const { cases, damaged } = parseCases(p);
    return { kind: "functionOfCases", start, end: p.end, cases, damaged };
  }
  if (atName(p)) p.report(takeName(p), messages.namedFunctionAsValue());
  return parseRest(p, start, type, null, braceBefore);
}

function parseRest(
  p: Scanner,
  start: number,
  declaredType: TypeExpression | null,
  name: Name | null,
  braceBefore: number | null = null,
): Expression {
  if (!p.at("(")) {
    const invalid = expected(p, wanted.parameters);
    if (p.char === "{") skipToken(p);
    p.quietUntil = p.end;
    return invalid;
  }
  const known = p.problems.length;
  const lists = parseParameterLists(p);
  const resultType = declaredType ?? recoverResultType(p, name);
  let body: Expression;
  if (p.char === "{") body = parseBraces(p, true);
  else if (name && startsExpression(p) && !outdented(p, start)) {
    body = supplyBrace(p, start, wanted.braceBeforeBody, () => parseBody(p, start));
  } else if (name || p.problems.length > known) body = expected(p, wanted.jsLikeBody);
  // Just inside braces, as in `onclick={function(_) save()}`, those braces serve for the body.
  else body = braceBefore === null ? parseValueOnSameLine(p) : parseBody(p, braceBefore);
  return functionOf(lists, resultType, body, { start, end: p.end });
}
