// Record, tuple and list literals.
import { repeatedField } from "../../diagnostics/messages/type-names.ts";
import type { Expression, ListExpression, Name, RecordExpression, Tuple } from "../../model/ast.ts";
import type { Core } from "../../model/core.ts";
import { constant, primitive } from "../../model/core-builders.ts";
import { NO_REASON, type Reason } from "../../model/reason.ts";
import {
  argumentsOf,
  closedRow,
  closedSum,
  find,
  INVALID,
  openSum,
  rowKey,
  tupleField,
  type Row,
  type Type,
} from "../../model/type.ts";
import { isVoid } from "../../model/type-instances.ts";
import { BUILT_IN_OPERATORS } from "../../resolve/modifiers.ts";
import type { Checker } from "../checker.ts";
import { reportUnexpectedFields } from "../conflict.ts";

export function withoutRepeats<Field extends { name: Name }>(checker: Checker, fields: Field[]): Field[] {
  if (fields.length < 2) return fields;
  const seen = new Set<string>();
  return fields.filter(({ name }) => {
    const isRepeated = seen.has(name.text);
    if (isRepeated) checker.report(name, repeatedField(name.text));
    seen.add(name.text);
    return !isRepeated;
  });
}

/** `{true}` and `{false}` are the booleans, unless their field holds something. */
export function isBooleanKey(key: string): boolean {
  return key === "true" || key === "false";
}

function checkFields(
  checker: Checker,
  literal: RecordExpression | Tuple,
  values: { name: string; value: Expression }[],
  expected: Type,
  reason: Reason,
): Core {
  const view = checker.view(expected);
  const key = rowKey(values.map(({ name }) => name));
  const row = view.kind === "sum" ? checker.unifier.cases.exact(view, key) : undefined;
  const types = new Map<string, Type>();
  const fields = values.map(({ name, value }): [string, Core] => {
    const isBoolean = isBooleanKey(key) && value.kind === "record" && value.fields.length === 0;
    const known = row?.fields.get(name) ?? (isBoolean ? checker.libraryType("void") : undefined);
    const type = known ?? (view.kind === "invalid" ? INVALID : checker.fresh());
    types.set(name, type);
    return [name, checker.check(value, type, known ? { kind: "field", name, outer: reason } : NO_REASON)];
  });

  if (!row) {
    const own = closedRow(types);
    // A record can still turn out to be one case of a sum, which void and tuples are not expected to.
    const isClosed = (literal.kind === "tuple" || values.length === 0) && !(view.kind === "sum" && view.open);
    const type = isClosed ? closedSum([own]) : openSum([own], checker.level);
    const isExplained =
      literal.kind === "record" &&
      view.kind === "sum" &&
      reportUnexpectedFields(checker, literal, own, expected, reason);
    if (!isExplained) checker.expect(literal, expected, type, reason);
  }
  if (!isBooleanKey(key)) return { kind: "record", fields };
  return isVoid(types.get(key)!)
    ? constant(key === "true")
    : primitive("asBoolean", [{ kind: "record", fields }], literal);
}

/** In `{~nmae}`, the unknown variable has been reported, and the field is just as wrong. */
function isUnknownShorthand(checker: Checker, { name, value }: RecordExpression["fields"][number]): boolean {
  if (value.kind !== "variable" || value.start !== name.start) return false;
  return !checker.input.resolution.symbols.has(value) && !BUILT_IN_OPERATORS.has(name.text);
}

export function checkRecord(checker: Checker, expression: RecordExpression, expected: Type, reason: Reason): Core {
  const values = withoutRepeats(checker, expression.fields).map(({ name, value }) => ({ name: name.text, value }));
  const hasUnknownShorthand = expression.fields.some((field) => isUnknownShorthand(checker, field));
  if (hasUnknownShorthand) checker.giveUpOn(expected);
  return checkFields(checker, expression, values, hasUnknownShorthand ? INVALID : expected, reason);
}

export function checkTuple(checker: Checker, expression: Tuple, expected: Type, reason: Reason): Core {
  const values = expression.items.map((value, index) => ({ name: tupleField(index), value }));
  return checkFields(checker, expression, values, expected, reason);
}

/** The `{hd, tl}` case of a closed sum that has a list's cases and more, as `Server.handler` does. */
export function listCaseOf(checker: Checker, type: Type): Row | undefined {
  const named = find(type);
  if (named.kind !== "named" || argumentsOf(named, "list")) return undefined;
  const view = checker.view(named);
  if (view.kind !== "sum" || view.cases.length <= 2) return undefined;
  const empty = checker.unifier.cases.exact(view, "nil");
  return empty && isVoid(empty.fields.get("nil")!)
    ? checker.unifier.cases.exact(view, rowKey(["hd", "tl"]))
    : undefined;
}

/** Accepts a list where a sum with a list's cases is expected: each of its values is a value of the sum. */
export function isListAmongCases(checker: Checker, expected: Type, actual: Type): boolean {
  const item = argumentsOf(actual, "list")?.[0];
  const row = item && listCaseOf(checker, expected);
  if (!row || checker.unifier.unify(row.fields.get("hd")!, item)) return false;
  const tail = row.fields.get("tl")!;
  return checker.unifier.canUnify(tail, expected) || checker.unifier.unify(tail, actual) === null;
}

export function checkList(checker: Checker, expression: ListExpression, expected: Type, reason: Reason): Core {
  const { items, tail } = expression;
  const item = checker.fresh();
  const list = checker.libraryType("list", item);
  const fits = isListAmongCases(checker, expected, list) || checker.unifier.unify(expected, list) === null;
  const itemReason: Reason =
    find(item).kind === "variable" ? { kind: "listItem", other: items[0] } : { kind: "item", outer: reason };
  const core: Core = {
    kind: "list",
    items: items.map((value) => checker.check(value, item, itemReason)),
    tail: tail ? checker.check(tail, list, items.length > 0 ? { kind: "listItem", other: items[0] } : reason) : null,
  };
  if (!fits) checker.expect(expression, expected, list, reason);
  return core;
}
