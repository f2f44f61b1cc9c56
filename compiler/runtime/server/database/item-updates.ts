// Changes through `[_]`, which is the first item of a list that the query matched.
import { compare } from "../../core/compare.ts";
import type { Waiting } from "../../core/fibers.ts";
import { arrayOf, listOf, type List, type OpaRecord } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { decodeStored, encodeStored } from "./encoding.ts";
import { isInList, matchedItem, rowOf } from "./evaluation.ts";
import { locate, locateSubject, rootOf } from "./locate.ts";
import type { Change, Condition, Step, Test } from "./plan.ts";
import { jsonAt } from "./reading.ts";
import type { Slot } from "./slot.ts";
import type { Store } from "./store.ts";

export const isItemChange = ({ at }: Change): boolean => at.includes(null);

const listAround = ({ at }: Change): Step[] => at.slice(0, at.indexOf(null));

/** MongoDB's positional `$` is that item only when one condition alone looks into a list, and must hold of an item. */
export function isPositional(store: Store, where: Condition, changes: Change[]): boolean {
  const [test, ...others] = testsOf(where).filter(
    (each) => each.at.includes(null) || locateSubject(store, each).slot.form.kind === "list",
  );
  return (
    others.length === 0 &&
    conjunctsOf(where).includes(test) &&
    test.operator !== "!=" &&
    test.operator !== "exists" &&
    changes.every((change) => isInList(test, listAround(change)))
  );
}

/** Writes an element's changed lists whole, provided that they are still as they were read. Else it starts again. */
export function* changeItems(store: Store, where: Condition, read: Document, changes: Change[]): Waiting<void> {
  const { _id } = read;
  for (let document = read; document !== undefined; [document] = yield* store.find({ _id })) {
    const row = rowOf(store, document);
    const filter: Document = { _id };
    const lists: Record<string, Json[]> = {};
    for (const change of changes) {
      const list = listAround(change);
      const index = matchedItem(where, row, list);
      if (index < 0) continue;
      const { slot, path } = locate(rootOf(store), list);
      const old = jsonAt(document, path) as Json[];
      filter[path.join(".")] = { $eq: old };
      const items = (lists[path.join(".")] ??= [...old]);
      const item = decodeStored(slot.item.type, items[index]);
      items[index] = encodeStored(slot.item.type, changed(slot.item, item, change.at.slice(list.length + 1), change));
    }
    if (Object.keys(lists).length === 0) return;
    if (yield* store.write({ operation: "updateOne", filter, update: { $set: lists }, upsert: false })) return;
  }
}

/** Inside an item, an update names only fields of records. */
function changed(slot: Slot, old: unknown, [name, ...rest]: Step[], change: Change): unknown {
  if (name !== undefined) {
    const { field } = slot.findField(name as string);
    const record = old as OpaRecord;
    return { ...record, [field.property]: changed(slot.field(field), record[field.property], rest, change) };
  }
  const itemsOf = (list: unknown): unknown[] => arrayOf(list as List<unknown>);
  switch (change.operator) {
    case "set":
      return change.value;
    case "add":
      return (old as number) + (change.value as number);
    case "subtract":
      return (old as number) - (change.value as number);
    case "append":
      return listOf([...itemsOf(old), ...itemsOf(change.value)]);
    case "remove": {
      const unwanted = itemsOf(change.value);
      return listOf(itemsOf(old).filter((item) => !unwanted.some((other) => compare(item, other) === 0)));
    }
    case "pop":
      return listOf(itemsOf(old).slice(1));
    case "shift":
      return listOf(itemsOf(old).slice(0, -1));
  }
}

function testsOf(condition: Condition): Test[] {
  return "conditions" in condition ? condition.conditions.flatMap(testsOf) : [condition];
}

function conjunctsOf(condition: Condition): Condition[] {
  return condition.operator === "and" ? condition.conditions.flatMap(conjunctsOf) : [condition];
}
