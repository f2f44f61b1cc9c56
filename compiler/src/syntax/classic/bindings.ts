// Bindings of the classic syntax: `f(x) = …`, `x = …`, `rec … and …`, `do …`.
import { wanted } from "../../diagnostics/messages/syntax-wanted.ts";
import * as messages from "../../diagnostics/messages/syntax.ts";
import type { Binding, Expression, Name, Pattern, Statement, TypeExpression } from "../../model/surface/index.ts";
import { blockOf, withPreamble } from "../blocks.ts";
import { bindingOf, functionOf, statementOf, variablePattern } from "../build.ts";
import { atModifier, docBefore, parseModifiers } from "../directives.ts";
import { parseExpression, startsExpression } from "../expressions.ts";
import { atAssign, atName, takeName } from "../names.ts";
import { parseParameterLists, parsePattern, startsPattern } from "../patterns.ts";
import { expected, nextToken, skipStatement, skipToken } from "../recovery.ts";
import type { Scanner } from "../scanner.ts";
import { parseAnnotation } from "../types.ts";

interface FunctionHead {
  lists: Pattern[][];
  resultType: TypeExpression | null;
}
type Head = { pattern: Pattern; signature: FunctionHead | null };

const beforeBinding = /\s+[\w`({[~]/y;
const openStatement = /open[ \t]+[A-Z]/y;

/** `(parameters) : type =`, after the name of a function. */
export function parseFunctionHead(p: Scanner): FunctionHead | null {
  const lists = parseParameterLists(p);
  const resultType = parseAnnotation(p);
  return atAssign(p) && p.eat("=") ? { lists, resultType } : null;
}

export function parseFunctionBody(p: Scanner, name: Name, { lists, resultType }: FunctionHead): Expression {
  const body = parseExpression(p);
  return functionOf(lists, resultType, body, { start: name.start, end: p.end });
}

function parseHead(p: Scanner): Head | null {
  const { end } = p;
  if (atName(p)) {
    const name = takeName(p);
    if (p.char === "(" && p.glued) {
      const signature = parseFunctionHead(p);
      return signature && { pattern: variablePattern(name), signature };
    }
    if (atAssign(p) && p.eat("=")) return { pattern: variablePattern(name), signature: null };
    if (p.char !== ":" && p.word !== "as") return null;
    p.seek(end);
  }
  const pattern = parsePattern(p);
  return atAssign(p) && p.eat("=") ? { pattern, signature: null } : null;
}

/** Null, with nothing read, when no binding is next. */
function parseBinding(p: Scanner): Binding | null {
  const start = p.pos;
  const head = startsPattern(p) ? p.attempt(parseHead) : null;
  return head && finishBinding(p, start, head);
}

function finishBinding(p: Scanner, start: number, { pattern, signature }: Head): Binding {
  const value =
    signature && pattern.kind === "variablePattern"
      ? parseFunctionBody(p, pattern.name, signature)
      : parseExpression(p);
  return bindingOf(pattern, value, { start, end: p.end }, signature !== null);
}

/** Where only a binding can stand, a head with a mistake is still one: `f(x y) = …`, `f (x) = …`. */
function parseBrokenBinding(p: Scanner): Binding | null {
  const isFunction = (): boolean => {
    takeName(p);
    if (p.char !== "(") return false;
    while (p.at("(")) skipToken(p);
    return atAssign(p) || p.at(":");
  };
  if (!atName(p) || !p.lookahead(isFunction)) return null;
  const name = takeName(p);
  const space = { start: p.end, end: p.pos };
  if (!p.glued) p.report(space, messages.spaceBeforeParameters(space));
  const signature = parseFunctionHead(p);
  const pattern = variablePattern(name);
  if (signature) return finishBinding(p, name.start, { pattern, signature });
  const value = expected(p, wanted.classicBody);
  skipStatement(p, name.start);
  return bindingOf(pattern, value, { start: name.start, end: p.end });
}

/** `rec`, `and` and `val` are keywords only before a binding. */
function eatBeforeBinding(p: Scanner, word: string): boolean {
  return p.word === word && p.match(beforeBinding, p.pos + word.length) !== null && p.eatWord(word);
}

/** A binding or a `do`. Null, with nothing read, when neither is next. */
export function parseStatement(p: Scanner, isDeclaration: boolean): Statement | null {
  const start = p.pos;
  if (p.eatWord("do")) {
    const expression = parseExpression(p);
    return statementOf(expression, { start, end: p.end });
  }
  const doc = isDeclaration ? docBefore(p) : undefined;
  const hasModifiers = atModifier(p);
  const modifiers = parseModifiers(p);
  const parseOne = (): Binding | null => parseBinding(p) ?? (isDeclaration ? parseBrokenBinding(p) : null);
  if (!eatBeforeBinding(p, "rec")) {
    const binding = parseOne();
    if (!binding && hasModifiers) expected(p, wanted.definition);
    return binding && withPreamble(binding, { start, doc, modifiers });
  }
  const bindings: Binding[] = [];
  let memberDoc = doc;
  do {
    eatBeforeBinding(p, "val");
    const binding = parseOne();
    if (binding) bindings.push(withPreamble(binding, { start: binding.start, doc: memberDoc, modifiers: [] }));
    else expected(p, wanted.definition);
    memberDoc = docBefore(p);
  } while (eatBeforeBinding(p, "and"));
  return bindings.length > 0 ? { kind: "recursive", start, end: p.end, modifiers, bindings } : null;
}

/** Local bindings and the expression that ends them. Null, with nothing read, when no binding is next. */
export function parseLocalBindings(p: Scanner): Expression | null {
  const statements: Statement[] = [];
  for (;;) {
    if (p.word === "open" && p.match(openStatement)) {
      p.report(nextToken(p), messages.unavailable("open"));
      skipStatement(p, p.pos);
    } else {
      const statement = parseStatement(p, false);
      if (!statement) break;
      statements.push(statement);
    }
    p.eat(";");
  }
  const last = statements.at(-1);
  if (!last) return null;
  if (last.kind !== "statement" && !p.newline && p.char !== "" && !p.at(")") && !p.at("}")) {
    return blockOf(p, statements, statementOf(parseExpression(p)));
  }
  if (startsExpression(p) || /^[-|.]$/.test(p.char)) return blockOf(p, statements, statementOf(parseExpression(p)));
  if (last.kind !== "statement") return blockOf(p, statements.slice(0, -1), last);
  p.lacking.push("result");
  p.complain({ start: last.start, end: last.start + 2 }, messages.missingResultAfterDo(last.start));
  return blockOf(p, statements, statementOf({ kind: "invalid", start: p.end, end: p.end }));
}
