import type { Core, CoreIf, CoreMatch, CoreStatement } from "../model/core.ts";
import { emitPrimitive, returnsNothing } from "./calls.ts";
import { emitExpression } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { emitLocalFunction } from "./functions.ts";
import { simplify } from "./inline.ts";
import { atom, Precedence, unambiguous, type Js } from "./js.ts";
import { compilePattern } from "./patterns.ts";
import { emitReturn, emitTailCall, findTailCycles } from "./tail-calls.ts";
import { emitValueOf } from "./type-functions.ts";

/** What becomes of an expression's value. */
export type Destination = { kind: "return" | "discard" } | { kind: "assign"; name: string };

export function emitStatement(frame: Frame, given: Core, destination: Destination): void {
  const core = simplify(frame, given);
  if (destination.kind === "return" && emitTailCall(frame, core)) return;
  if (core.kind === "block") {
    emitBindings(frame, core.statements);
    emitStatement(frame, core.result, destination);
  } else if (core.kind === "if" && !isShortCircuit(frame, core, destination)) {
    emitIf(frame, core, destination);
  } else if (core.kind === "match") {
    emitMatch(frame, core, destination);
  } else if (core.kind === "primitive" && returnsNothing(core)) {
    deliver(frame, emitPrimitive(frame, core, false), { kind: "discard" });
    deliver(frame, atom(frame.script.runtime("VOID")), destination);
  } else {
    deliver(frame, emitExpression(frame, core), destination);
  }
}

function deliver(frame: Frame, value: Js, destination: Destination): void {
  if (destination.kind === "assign") frame.write(`${destination.name} = ${value.code};`);
  else if (destination.kind === "return") emitReturn(frame, value);
  else if (value.precedence !== Precedence.atom) frame.write(`${unambiguous(value.code)};`);
}

/** `a && b` reads better as it is, unless `b` may be a tail call that has to become a jump. */
function isShortCircuit(frame: Frame, { then, otherwise }: CoreIf, destination: Destination): boolean {
  const hasBoolean = [then, otherwise].some(
    (branch) => branch.kind === "constant" && typeof branch.value === "boolean",
  );
  return hasBoolean && (destination.kind !== "return" || !frame.current?.hasTailCalls);
}

function emitIf(frame: Frame, { condition, then, otherwise }: CoreIf, destination: Destination): void {
  frame.write(`if (${emitExpression(frame, condition).code}) {`);
  emitStatement(frame, then, destination);
  if (destination.kind === "return") {
    frame.write("}");
    return emitStatement(frame, otherwise, destination);
  }
  const { lines } = frame.capture(() => emitStatement(frame, otherwise, destination));
  frame.writeAll(lines.length > 0 ? ["} else {", ...lines, "}"] : ["}"]);
}

function emitMatch(frame: Frame, { subject, cases }: CoreMatch, destination: Destination): void {
  const value = frame.store(emitExpression(frame, subject), "subject");
  // After a return nothing needs an `else`. Otherwise a labelled block keeps many cases from nesting deeply.
  const isChain = destination.kind !== "return";
  const label = isChain && cases.length > 50 ? frame.temporary("match") : null;
  if (label) frame.write(`${label}: {`);
  let isOpen = false;
  for (const [index, { pattern, body }] of cases.entries()) {
    const { test, bindings } = compilePattern(frame, pattern, value);
    const isLast = test === null || index === cases.length - 1;
    if (!isLast) frame.write(`${isOpen ? "} else " : ""}if (${test.code}) {`);
    else if (isOpen) frame.write("} else {");
    for (const [symbol, part] of bindings) frame.write(`const ${frame.local(symbol)} = ${part.code};`);
    emitStatement(frame, body, destination);
    if (isLast) break;
    isOpen = isChain && !label;
    if (!isOpen) frame.writeAll(label ? [`break ${label};`, "}"] : ["}"]);
  }
  if (isOpen || label) frame.write("}");
}

export function emitBindings(frame: Frame, statements: CoreStatement[]): void {
  const { typing } = frame.script;
  for (const statement of statements) {
    if (statement.kind === "recursive") {
      const functions = statement.bindings.filter(({ value }) => value.kind === "lambda").map(({ symbol }) => symbol);
      const cycles = findTailCycles(typing, functions);
      const values = statement.bindings.filter(({ value }) => value.kind !== "lambda");
      for (const { symbol } of values) {
        frame.circular.add(symbol);
        frame.write(`let ${frame.local(symbol)};`);
      }
      for (const symbol of functions) emitLocalFunction(frame, symbol, cycles.get(symbol));
      for (const { symbol, value } of values)
        frame.write(`${frame.local(symbol)} = ${emitValueOf(frame, symbol, value).code};`);
      for (const { symbol } of values) frame.circular.delete(symbol);
      continue;
    }
    const { pattern, value } = statement;
    if (pattern.kind === "any") {
      emitStatement(frame, value, { kind: "discard" });
    } else if (pattern.kind === "bind" && value.kind === "lambda" && typing.definitions.get(pattern.symbol) === value) {
      emitLocalFunction(frame, pattern.symbol, undefined);
    } else {
      const whole = pattern.kind === "bind" ? emitValueOf(frame, pattern.symbol, value) : emitExpression(frame, value);
      const isNamed = pattern.kind === "bind" && pattern.pattern.kind === "any";
      const { bindings } = compilePattern(frame, pattern, isNamed ? whole : frame.store(whole));
      for (const [symbol, part] of bindings) frame.write(`const ${frame.local(symbol)} = ${part.code};`);
    }
  }
}
