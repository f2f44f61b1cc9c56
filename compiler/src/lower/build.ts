// The nodes that sugar is written out in.
import type { Span } from "../source/source-file.ts";
import type {
  Binding,
  Call,
  Expression,
  Lambda,
  MatchCase,
  Name,
  Pattern,
  RecordExpression,
  StringExpression,
  TypeExpression,
  Variable,
} from "../model/ast.ts";

export function inventedName(text: string, at: number): Name {
  return { text: `$${text}`, start: at, end: at };
}

export function variable(name: Name): Variable {
  return { kind: "variable", start: name.start, end: name.end, name };
}

export function variablePattern(name: Name): Pattern {
  return { kind: "variable", start: name.start, end: name.end, name };
}

export function stringOf(text: string, { start, end }: Span): StringExpression {
  return { kind: "string", start, end, parts: text === "" ? [] : [text] };
}

export function emptyRecord({ start, end }: Span): RecordExpression {
  return { kind: "record", start, end, fields: [] };
}

/** `{text}`, the case of a sum. */
export function variant(text: string, { start, end }: Span): RecordExpression {
  return { kind: "record", start, end, fields: [{ name: { text, start, end }, value: emptyRecord({ start, end }) }] };
}

export function hookCall(name: string, args: Expression[], { start, end }: Span): Call {
  return { kind: "call", start, end, callee: { kind: "hook", start, end, name }, args };
}

export function isHookCall(expression: Expression, name: string): expression is Call {
  return expression.kind === "call" && expression.callee.kind === "hook" && expression.callee.name === name;
}

export function annotated(expression: Expression, type: TypeExpression | null | undefined): Expression {
  if (!type) return expression;
  const start = Math.min(expression.start, type.start);
  return { kind: "annotated", start, end: Math.max(expression.end, type.end), expression, type };
}

export function annotatedPattern(pattern: Pattern, type: TypeExpression | null): Pattern {
  if (!type) return pattern;
  const start = Math.min(pattern.start, type.start);
  return { kind: "annotated", start, end: Math.max(pattern.end, type.end), pattern, type };
}

export function bindingOf(name: Name, value: Expression): Binding {
  return { kind: "binding", start: value.start, end: value.end, pattern: variablePattern(name), value, modifiers: [] };
}

/** `f(a)(b) = body` has two lists of parameters. */
export function curried(lists: Pattern[][], resultType: TypeExpression | null, body: Expression, span: Span): Lambda {
  const { start, end } = span;
  let lambda: Lambda = { kind: "lambda", start, end, parameters: lists.at(-1) ?? [], body };
  if (resultType) lambda.resultType = resultType;
  for (let index = lists.length - 2; index >= 0; index--) {
    lambda = { kind: "lambda", start, end, parameters: lists[index], body: lambda };
  }
  return lambda;
}

export function functionOfCases(cases: MatchCase[], damaged: boolean, { start, end }: Span): Lambda {
  const name = inventedName("argument", start);
  const body: Expression = { kind: "match", start, end, subject: variable(name), cases, damaged };
  return { kind: "lambda", start, end, parameters: [variablePattern(name)], body };
}
