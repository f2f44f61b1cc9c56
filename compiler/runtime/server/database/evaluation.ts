// What a query means: Opa's own comparisons, on Opa's values. MongoDB is asked only where it gives the same answer.
import { compare, comparePartially, equal } from "../../core/compare.ts";
import { mapEntries } from "../../core/maps.ts";
import { arrayOf, type List, type OpaRecord } from "../../core/values.ts";
import type { Document } from "../../database-protocol.ts";
import type { Condition, QueryPlan, Step, Subject, Test } from "./plan.ts";
import type { Slot } from "./slot.ts";
import type { Store } from "./store.ts";

interface Typed {
  slot: Slot;
  value: unknown;
}

/** An element of a set or a map. With `focus`, the list at those steps is taken to hold only that item. */
export interface Row {
  key: Typed;
  element: Typed;
  focus?: { list: Step[]; item: Typed };
}

export function rowOf(store: Store, document: Document): Row {
  return {
    key: { slot: store.key, value: store.keyOf(document._id) },
    element: { slot: store.element, value: store.element.decode(store.elementIn(document)) },
  };
}

export function holds(condition: Condition, row: Row): boolean {
  if (!("conditions" in condition)) return passes(condition, row);
  if (condition.operator === "and") return condition.conditions.every((inner) => holds(inner, row));
  return condition.conditions.some((inner) => holds(inner, row)) === (condition.operator === "or");
}

/** The first item of the list that would make the query hold if it were the only one, and has a part in that. */
export function matchedItem(condition: Condition, row: Row, list: Step[]): number {
  return partsAt(row.element, [...list, null]).findIndex((item) =>
    restsOnFocus(condition, { ...row, focus: { list, item } }, true),
  );
}

/** In the order asked for, and then by key. */
export function sortRows<Sorted extends { row: Row }>(rows: Sorted[], order: QueryPlan["order"] = []): Sorted[] {
  const directions = order.map(({ direction }) => (direction.up ? 1 : -1));
  const keyed = rows.map((sorted) => ({
    sorted,
    // Of the items of a list, the one that comes first in that direction counts.
    keys: order.map(
      (subject, index) => valuesOf(subject, sorted.row).sort((a, b) => directions[index] * compare(a, b))[0],
    ),
  }));
  keyed.sort((a, b) => {
    for (const [index, direction] of directions.entries()) {
      const [left, right] = [a.keys[index], b.keys[index]];
      const isAbsent = left === undefined || right === undefined;
      const ordering = isAbsent ? Number(left !== undefined) - Number(right !== undefined) : compare(left, right);
      if (ordering !== 0) return direction * ordering;
    }
    return compare(a.sorted.row.key.value, b.sorted.row.key.value);
  });
  return keyed.map(({ sorted }) => sorted);
}

/** Whether a subject is an item of the list at these steps, or a part of one. */
export function isInList({ at, ofKey }: Subject, list: Step[]): boolean {
  return !ofKey && at[list.length] === null && list.every((step, index) => isSameStep(step, at[index]));
}

function isSameStep(a: Step, b: Step): boolean {
  return a === b || (typeof a === "object" && typeof b === "object" && !!a && !!b && compare(a.key, b.key) === 0);
}

function restsOnFocus(condition: Condition, row: Row, outcome: boolean): boolean {
  if (holds(condition, row) !== outcome) return false;
  if (!("conditions" in condition)) return isInList(condition, row.focus!.list);
  return condition.conditions.some((inner) => restsOnFocus(inner, row, outcome === (condition.operator !== "not")));
}

function passes(test: Test, row: Row): boolean {
  const values = valuesOf(test, row);
  const { operator, value: operand } = test;
  switch (operator) {
    case "exists":
      return values.length > 0 === operand;
    case "==":
    case "!=":
      return values.some((value) => equal(value, operand)) === (operator === "==");
    case "in":
      return arrayOf(operand as List<unknown>).some((wanted) => values.some((value) => equal(value, wanted)));
    default:
      return values.some((value) => {
        const order = comparePartially(value, operand);
        return order === 0 ? operator.endsWith("=") : operator.startsWith("<") ? order < 0 : order > 0;
      });
  }
}

function valuesOf(subject: Subject, { key, element, focus }: Row): unknown[] {
  const parts =
    focus && isInList(subject, focus.list)
      ? partsAt(focus.item, subject.at.slice(focus.list.length + 1))
      : partsAt(subject.ofKey ? key : element, subject.at);
  return parts.map(({ value }) => value);
}

/** None where a map lacks the entry or a sum is in another case, and one for each item of a list. */
function partsAt(whole: Typed, steps: Step[]): Typed[] {
  return steps.reduce((parts, step) => parts.flatMap((part) => partsOneStepIn(part, step)), [whole]);
}

function partsOneStepIn({ slot, value }: Typed, step: Step): Typed[] {
  if (typeof step === "string") {
    const { field } = slot.findField(step);
    const part = (value as OpaRecord)[field.property];
    return part === undefined ? [] : [{ slot: slot.field(field), value: part }];
  }
  const items =
    step === null
      ? arrayOf(value as List<unknown>)
      : mapEntries(value).flatMap(([key, item]) => (compare(key, step.key) === 0 ? [item] : []));
  return items.map((item) => ({ slot: slot.item, value: item }));
}
