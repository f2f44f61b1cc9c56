import type { Span } from "../source/source-file.ts";
import type { Core, CoreLambda, CorePattern, CoreStatement, PrimitiveCall, Reference } from "./core.ts";
import type { ValueSymbol } from "./symbols.ts";
import { INVALID } from "./type.ts";
import type { Typing } from "./typing.ts";

export const NOWHERE: Span = { start: 0, end: 0 };
export const VOID: Core = { kind: "record", fields: [] };
export const ANY: CorePattern = { kind: "any" };
/** Stands for a mistake. A program that has one is never emitted. */
export const MISTAKE: Core = { kind: "constant", value: null };

// Spans are copied, so that Core does not keep the syntax tree alive.
export function spanOf({ start, end }: Span): Span {
  return { start, end };
}

export function constant(value: number | string | boolean | null): Core {
  return { kind: "constant", value };
}

export function array(items: Core[]): Core {
  return { kind: "array", items };
}

export function record(fields: Record<string, Core>): Core {
  return { kind: "record", fields: Object.entries(fields) };
}

export function field(from: Core, name: string): Core {
  return { kind: "field", record: from, name };
}

/** A use of a symbol at its own type. */
export function reference(types: Typing["types"], symbol: ValueSymbol, span: Span = NOWHERE): Reference {
  return { kind: "reference", symbol, type: types.get(symbol) ?? INVALID, instantiation: null, span: spanOf(span) };
}

export function call(callee: Core, args: Core[], span: Span): Core {
  return { kind: "call", callee, args, span: spanOf(span) };
}

export function primitive(name: string, args: Core[], span: Span): PrimitiveCall {
  return { kind: "primitive", name, args, span: spanOf(span) };
}

export function lambda(parameters: ValueSymbol[], body: Core): CoreLambda {
  return { kind: "lambda", parameters, body };
}

export function branch(condition: Core, then: Core, otherwise: Core): Core {
  return { kind: "if", condition, then, otherwise };
}

export function variablePattern(symbol: ValueSymbol): CorePattern {
  return { kind: "bind", symbol, pattern: ANY };
}

export function bind(symbol: ValueSymbol, value: Core): CoreStatement {
  return { kind: "bind", pattern: variablePattern(symbol), value };
}

export function block(statements: CoreStatement[], result: Core): Core {
  return statements.length === 0 ? result : { kind: "block", statements, result };
}
