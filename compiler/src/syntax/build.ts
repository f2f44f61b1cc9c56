// Small nodes that many rules make.
import type {
  Binding,
  Expression,
  FunctionExpression,
  Name,
  Pattern,
  RecordExpression,
  Statement,
  StringExpression,
  Text,
  TypeExpression,
  Variable,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";

export function variable(name: Name): Variable {
  return { kind: "variable", start: name.start, end: name.end, name };
}

export function variablePattern(name: Name): Pattern {
  return { kind: "variablePattern", start: name.start, end: name.end, name };
}

export function textOf(value: string, start: number, end: number): Text {
  return { kind: "text", start, end, value };
}

export function stringOf(text: string, { start, end }: Span): StringExpression {
  return { kind: "string", start, end, parts: text === "" ? [] : [textOf(text, start, end)] };
}

export function emptyRecord({ start, end }: Span): RecordExpression {
  return { kind: "record", start, end, tilde: false, base: null, fields: [] };
}

export function annotated(expression: Expression, type: TypeExpression | null): Expression {
  if (!type) return expression;
  const start = Math.min(expression.start, type.start);
  return { kind: "annotated", start, end: Math.max(expression.end, type.end), expression, type };
}

export function annotatedPattern(pattern: Pattern, type: TypeExpression | null): Pattern {
  if (!type) return pattern;
  const start = Math.min(pattern.start, type.start);
  return { kind: "annotatedPattern", start, end: Math.max(pattern.end, type.end), pattern, type };
}

/** An annotation around the whole pattern becomes the type of the binding. */
export function bindingOf(head: Pattern, value: Expression, { start, end }: Span, headed = false): Binding {
  const pattern = head.kind === "annotatedPattern" ? head.pattern : head;
  const type = head.kind === "annotatedPattern" ? head.type : undefined;
  return { kind: "binding", start, end, pattern, type, value, headed, modifiers: [], doc: undefined };
}

export function statementOf(expression: Expression, { start, end }: Span = expression): Statement {
  return { kind: "statement", start, end, expression };
}

export function functionOf(
  lists: Pattern[][],
  resultType: TypeExpression | null,
  body: Expression,
  { start, end }: Span,
): FunctionExpression {
  return { kind: "function", start, end, lists, resultType, body };
}

export function anyOf(alternatives: Pattern[]): Pattern {
  if (alternatives.length === 1) return alternatives[0];
  return {
    kind: "orPattern",
    start: alternatives[0].start,
    end: alternatives[alternatives.length - 1].end,
    alternatives,
  };
}

/** Keeps a broken expression in the tree, for the editor, but lets it have any type. */
export function withAnyType(expression: Expression): Expression {
  const { start, end } = expression;
  const kept = bindingOf({ kind: "wildcard", start, end: start }, expression, expression);
  return { kind: "block", start, end, statements: [kept], result: { kind: "invalid", start: end, end } };
}
