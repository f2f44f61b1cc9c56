// Changes as MongoDB updates.
import { compare } from "../../core/compare.ts";
import type { Waiting } from "../../core/fibers.ts";
import { arrayOf, type List } from "../../core/values.ts";
import { pathsOverlap, type Document, type Json } from "../../database-protocol.ts";
import { encodeStored } from "./encoding.ts";
import { allOf } from "./filters.ts";
import { locate, prerequisitesInside, rootOf, type Location, type Prerequisite } from "./locate.ts";
import type { Change, View } from "./plan.ts";
import { jsonAt, projectionOf } from "./reading.ts";
import type { Store } from "./store.ts";

/** One atomic update. */
export interface Batch {
  update: Record<string, Document>;
  prerequisites: Prerequisite[];
  /** The field paths that it may overwrite. */
  scopes: string[];
  /** The floats to which it adds `0.`. That turns `-0.` into `0.`, but MongoDB skips it. */
  zeros: string[];
}

interface StoredChange extends Change {
  /** The items to remove, as the documents have them: perhaps with fields that their type has lost since. */
  storedItems?: Json[];
}

/** The changes of a view, with their steps from the element, for the documents that the filter finds. */
export function* changesFrom(store: Store, filter: Document, view: View, relative: Change[]): Waiting<StoredChange[]> {
  if (store.olderData.isPending) yield* store.olderData.bringUpToDate();
  const changes = relative.map((change): StoredChange => ({ ...change, at: [...view.at, ...change.at] }));
  for (const change of changes) {
    if (change.operator !== "remove" || change.at.includes(null) || !store.holdsOlderTypeAt(change)) continue;
    const { slot, path } = locate(rootOf(store), change.at);
    const unwanted = arrayOf(change.value as List<unknown>);
    change.storedItems = (yield* store.find(filter, projectionOf([path.join(".")])))
      .flatMap((document) => (jsonAt(document, path) ?? []) as Json[])
      .filter((item) => unwanted.some((other) => compare(slot.item.decode(item), other) === 0));
  }
  return changes;
}

/** Usually one. MongoDB refuses an update that names a path twice, so such changes go one after the other. */
export function batchesOf(root: Location, changes: StoredChange[]): Batch[] {
  const batches: Batch[] = [];
  for (const change of changes) {
    const location = locate(root, change.at);
    const path = location.path.join(".");
    const prerequisites = buildsOnDefault(change, location) ? prerequisitesInside(location) : location.prerequisites;
    const scope = prerequisites.find(({ probe, at }) => probe !== at)?.at ?? path;
    let batch = batches.at(-1);
    if (batch === undefined || batch.scopes.some((other) => pathsOverlap(scope, other))) {
      batches.push((batch = { update: {}, prerequisites: [], scopes: [], zeros: [] }));
    }
    const [operator, operand] = operationOf(change, location);
    (batch.update[operator] ??= {})[path] = operand;
    if (location.slot.form.kind === "float" && addsZero(change)) batch.zeros.push(path);
    const known = batch.prerequisites.map(({ probe }) => probe);
    batch.prerequisites.push(...prerequisites.filter(({ probe }) => !known.includes(probe)));
    batch.scopes.push(scope);
  }
  return batches;
}

function addsZero({ operator, value }: Change): boolean {
  return operator === "add" ? Object.is(value, 0) : operator === "subtract" && Object.is(value, -0);
}

export function* unsignZeros(store: Store, paths: string[], filter: Document): Waiting<void> {
  for (const path of paths) {
    const atZero = allOf([filter, { [path]: { $eq: 0 } }]);
    yield* store.write({ operation: "updateMany", filter: atZero, update: { $set: { [path]: 0 } }, upsert: false });
  }
}

/** On a missing field, `$inc` starts from zero and `$push` from the empty list. Other defaults are written first. */
function buildsOnDefault({ operator }: Change, { slot }: Location): boolean {
  if (operator === "add" || operator === "subtract") return !Object.is(slot.fallback, 0);
  return operator === "append" ? (slot.fallback as Json[]).length > 0 : operator !== "set";
}

function operationOf(
  { operator, value, storedItems = [] }: StoredChange,
  { slot }: Location,
): [operator: string, operand: Json] {
  switch (operator) {
    case "set":
      return ["$set", encodeStored(slot.type, value)];
    case "add":
      // On a missing field MongoDB stores the amount itself, and `0. + -0.` is `0.`.
      return ["$inc", 0 + (value as number)];
    case "subtract":
      return ["$inc", 0 - (value as number)];
    case "append":
      return ["$push", { $each: encodeStored(slot.type, value) }];
    case "remove":
      return ["$pullAll", [...(encodeStored(slot.type, value) as Json[]), ...storedItems]];
    // Opa's `pop` drops the first item, and its `shift` the last.
    case "pop":
      return ["$pop", -1];
    case "shift":
      return ["$pop", 1];
  }
}

/** Narrows a filter to the documents that meet the prerequisites. */
export function readyFor(prerequisites: Prerequisite[], filter: Document): Document {
  return allOf([filter, ...prerequisites.map(({ probe }) => ({ [probe]: { $exists: true } }))]);
}

export function* prepareFor(store: Store, prerequisites: Prerequisite[], filter: Document): Waiting<void> {
  for (const { probe, at, value } of prerequisites) {
    const lacking = allOf([filter, { [probe]: { $exists: false } }]);
    yield* store.write({ operation: "updateMany", filter: lacking, update: { $set: { [at]: value } }, upsert: false });
  }
}

/** Takes away what is stored at a location below the element itself. */
export function* clearAt(store: Store, filter: Document, { slot, path, optional }: Location): Waiting<void> {
  const at = path.join(".");
  const update: Document = optional ? { $unset: { [at]: "" } } : { $set: { [at]: slot.fallback } };
  yield* store.write({ operation: "updateOne", filter: { ...filter, [at]: { $exists: true } }, update, upsert: false });
}
