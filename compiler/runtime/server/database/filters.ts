// Queries as MongoDB filters and sorts.
import { arrayOf, fail, type List } from "../../core/values.ts";
import type { Document, FindOptions, Json, Sort } from "../../database-protocol.ts";
import { encodeStored } from "./encoding.ts";
import { locate, rootOf, type Location } from "./locate.ts";
import type { Comparison, Condition, QueryPlan, Subject } from "./plan.ts";
import { Slot } from "./slot.ts";
import type { Store } from "./store.ts";

const OPERATORS = { "==": "$eq", "!=": "$ne", "<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte" };

export function filterOf(store: Store, condition: Condition | undefined): Document {
  if (condition === undefined) return {};
  if ("conditions" in condition) {
    const filters = condition.conditions.map((inner) => filterOf(store, inner));
    if (condition.operator === "and") return allOf(filters);
    return condition.operator === "or" ? { $or: filters } : { $nor: filters };
  }
  const location = locationOf(store, condition);
  if (condition.operator !== "exists") return comparisonOf(store, location, condition);
  const { path } = location;
  return { [fieldPath(path.at(-1) === "$" ? [...path, "0"] : path)]: { $exists: condition.value } };
}

export function allOf(filters: Document[]): Document {
  const entries = filters.flatMap((filter) => Object.entries(filter));
  const merged = Object.fromEntries(entries);
  return Object.keys(merged).length === entries.length ? merged : { $and: filters };
}

/** The sort ends with `_id`, since MongoDB returns documents in no set order otherwise. */
export function pageOf(store: Store, { order = [], skip, limit }: QueryPlan): FindOptions {
  const keys = order.map(({ direction, ...subject }): Sort[number] => [
    fieldPath(locationOf(store, subject).path),
    direction.up ? 1 : -1,
  ]);
  keys.push(["_id", 1]);
  const sort = keys.filter(([path], index) => keys.findIndex(([first]) => first === path) === index);
  return { sort, ...countOption("skip", skip), ...countOption("limit", limit) };
}

function countOption(name: "skip" | "limit", count: number | undefined): FindOptions {
  if (count === undefined) return {};
  if (count < 0) fail(`A query's ${name} cannot be negative, but it is ${count}.`);
  return { [name]: Math.min(count, 2 ** 31 - 1) };
}

function comparisonOf(
  store: Store,
  { slot, path }: Location,
  { operator, value, at, ofKey }: Subject & { operator: Comparison; value: unknown },
): Document {
  const isWholeKey = ofKey && at.length === 0;
  const isArray = slot.form.kind === "list" && !isWholeKey;
  const encode = (operand: unknown): Json => (isWholeKey ? store.idOf(operand) : encodeStored(slot.type, operand));
  const field = fieldPath(path);
  // An array also equals each of its items, so `[[]]` would pass for `[]` if the length were not compared.
  const comparesLength = isArray && slot.item.form.kind === "list" && !path.includes("$");
  const equalTo = (json: Json): Document => ({
    [field]: comparesLength ? { $eq: json, $size: (json as Json[]).length } : { $eq: json },
  });
  if (operator === "in") {
    const operands = arrayOf(value as List<unknown>).map(encode);
    return isArray && operands.length > 0 ? { $or: operands.map(equalTo) } : { [field]: { $in: operands } };
  }
  if (operator === "==") return equalTo(encode(value));
  if (operator === "!=" && comparesLength) return { $nor: [equalTo(encode(value))] };
  return { [field]: { [OPERATORS[operator]]: encode(value) } };
}

function locationOf(store: Store, { at, ofKey }: Subject): Location {
  if (ofKey) return locate({ slot: new Slot(store.keyType), path: ["_id"], optional: null, prerequisites: [] }, at);
  const location = locate(rootOf(store), at);
  // `_id` is the same value, and has an index.
  return at.length === 1 && at[0] === store.idField?.name ? { ...location, path: ["_id"] } : location;
}

/** A filter looks into arrays by itself. */
function fieldPath(path: string[]): string {
  return path.filter((name) => name !== "$").join(".");
}
