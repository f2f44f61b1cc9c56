// Queries as MongoDB filters, where MongoDB gives the answer of evaluation.ts.
import { arrayOf, type List } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { encodeStored } from "./encoding.ts";
import { isScalar } from "./forms.ts";
import { locateSubject, type Location } from "./locate.ts";
import type { Condition, Test } from "./plan.ts";
import type { Store } from "./store.ts";

export interface Narrowing {
  /** It finds every element that the query holds of. */
  filter: Document;
  /** Whether it finds no other. */
  isExact: boolean;
}

const OPERATORS = { "==": "$eq", "!=": "$ne", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte" };

export function narrowingOf(store: Store, condition: Condition | undefined): Narrowing {
  if (condition === undefined) return { filter: {}, isExact: true };
  if (!("conditions" in condition)) {
    const filter = exactFilter(store, condition);
    return { filter: filter ?? {}, isExact: filter !== undefined };
  }
  const parts = condition.conditions.map((inner) => narrowingOf(store, inner));
  const filters = parts.map(({ filter }) => filter);
  const isExact = parts.every((part) => part.isExact);
  if (condition.operator === "and") return { filter: allOf(filters), isExact };
  return { filter: isExact ? { [condition.operator === "or" ? "$or" : "$nor"]: filters } : {}, isExact };
}

export function allOf(filters: Document[]): Document {
  const entries = filters.flatMap((filter) => Object.entries(filter));
  const merged = Object.fromEntries(entries);
  return Object.keys(merged).length === entries.length ? merged : { $and: filters };
}

/** Opa orders text by UTF-16 code unit, and MongoDB by code point. They agree when either text is below U+D800. */
export function hasHighText(json: Json | undefined): boolean {
  return holdsAnywhere(json, (part) => typeof part === "string" && /[\uD800-\uFFFF]/.test(part));
}

function holdsAnywhere(json: Json | undefined, test: (part: unknown) => boolean): boolean {
  return typeof json === "object" && json ? Object.values(json).some((part) => holdsAnywhere(part, test)) : test(json);
}

function exactFilter(store: Store, test: Test): Document | undefined {
  const location = locateSubject(store, test);
  const { slot, path } = location;
  if (!isUnambiguous(location, test) || store.holdsOlderTypeAt(test)) return undefined;
  // A filter looks into arrays by itself.
  const field = path.filter((name) => name !== "$").join(".");
  const { operator, value } = test;
  if (operator === "exists") return { [path.at(-1) === "$" ? `${field}.0` : field]: { $exists: value } };

  const isWholeKey = test.ofKey && test.at.length === 0;
  const encode = (operand: unknown): Json => (isWholeKey ? store.idOf(operand) : encodeStored(slot.type, operand));
  const operand = operator === "in" ? arrayOf(value as List<unknown>).map(encode) : encode(value);
  // To MongoDB NaN equals itself, and the cases of a sum are in the order of their contents' types.
  if (holdsAnywhere(operand, Number.isNaN)) return undefined;
  if (/[<>]/.test(operator) && (!isScalar(slot.form) || hasHighText(operand))) return undefined;
  return { [field]: { [operator === "in" ? "$in" : OPERATORS[operator]]: operand } };
}

/** MongoDB has no `[_]`: to it, an array also stands for each of its items, and a number in a path for an index. */
function isUnambiguous({ slot, path }: Location, { operator, ofKey }: Test): boolean {
  const each = path.indexOf("$");
  if (each < 0) return operator === "exists" || slot.form.kind !== "list" || slot.item.form.kind !== "list";
  const inItem = path.slice(each + 1);
  if (ofKey || inItem.some((name) => /^(\$|\d+)$/.test(name))) return false;
  return operator === "exists" ? inItem.length === 0 : slot.form.kind !== "list";
}
