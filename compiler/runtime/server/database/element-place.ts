import type { Waiting } from "../../core/fibers.ts";
import { mapEntries } from "../../core/maps.ts";
import { fail, type OpaRecord } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { encodeStored } from "./encoding.ts";
import { descend, locate, prerequisitesInside, rootOf, type Prerequisite } from "./locate.ts";
import { keyAfter, type Place, type Updatable } from "./place.ts";
import type { Change, View } from "./plan.ts";
import { pathsOfView, projectionOf, readView, type Reading } from "./reading.ts";
import type { Store } from "./store.ts";
import { batchesOf, changesFrom, clearAt, prepareFor, readyFor, unsignZeros, type Batch } from "./updates.ts";

/** One document, or a part of it: a single value, an item of a map, an element of a set. */
export class ElementPlace implements Place, Updatable {
  readonly #store: Store;
  readonly #id: Json;
  readonly #view: View;

  constructor(store: Store, id: Json, view: View) {
    this.#store = store;
    this.#id = id;
    this.#view = view;
  }

  *read(): Waiting<Reading> {
    const [document] = yield* this.#store.find({ _id: this.#id }, projectionOf(pathsOfView(this.#store, this.#view)));
    return readView(this.#store, this.#view, document);
  }

  *exists(): Waiting<boolean> {
    return (yield* this.read()).stored;
  }

  write(value: unknown): Waiting<void> {
    return this.update([{ at: [], operator: "set", value }], true);
  }

  *update(relative: Change[], create: boolean): Waiting<void> {
    const store = this.#store;
    const changes = yield* changesFrom(store, { _id: this.#id }, this.#view, relative);
    const id = yield* this.#followKey(keyFieldsSetBy(store, changes), create);
    if (id === undefined) return;
    if (changes.length === 1 && changes[0].at.length === 0 && changes[0].operator === "set") {
      const replacement = store.contentOf(changes[0].value);
      yield* store.write({ operation: "replaceOne", filter: { _id: id }, replacement, upsert: create });
      return;
    }
    for (const batch of batchesOf(rootOf(store), changes)) yield* this.#apply(id, batch, create);
  }

  *remove(): Waiting<void> {
    const store = this.#store;
    const { at } = this.#view;
    const filter = { _id: this.#id };
    if (at.length === 0) yield* store.write({ operation: "deleteMany", filter });
    else if (!store.keyFields.some(({ name }) => name === at[0]))
      yield* clearAt(store, filter, locate(rootOf(store), at));
    else fail(`The key of an element of ${store.layout.path} cannot be removed. Remove the whole element.`);
  }

  *freshKey(): Waiting<number> {
    return keyAfter(mapEntries((yield* this.read()).value).map(([key]) => key as number));
  }

  /** Writes under a fresh key of this map. The write is refused, and tried again, if another took the key first. */
  *insert(value: unknown): Waiting<void> {
    const store = this.#store;
    const map = locate(rootOf(store), this.#view.at);
    const prerequisites = prerequisitesInside(map);
    for (;;) {
      const entry = descend(map, { key: yield* this.freshKey() });
      const at = entry.path.join(".");
      const filter = readyFor(prerequisites, { _id: this.#id, [at]: { $exists: false } });
      const update = { $set: { [at]: encodeStored(entry.slot.type, value) } };
      if (yield* store.write({ operation: "updateOne", filter, update, upsert: false })) return;
      yield* this.#prepare(this.#id, prerequisites);
    }
  }

  /** The update itself is one command, which applies only to a document that is ready for it. So it is atomic. */
  *#apply(id: Json, batch: Batch, create: boolean): Waiting<void> {
    const store = this.#store;
    const upsert = create && batch.prerequisites.length === 0 && store.layout.kind !== "set";
    const filter = readyFor(batch.prerequisites, { _id: id });
    while (!(yield* store.write({ operation: "updateOne", filter, update: batch.update, upsert })) && !upsert) {
      if (!create && (yield* store.findIds({ _id: id })).length === 0) return;
      yield* this.#prepare(id, batch.prerequisites);
    }
    if (batch.zeros.length > 0) yield* unsignZeros(store, batch.zeros, { _id: id });
  }

  *#prepare(id: Json, prerequisites: Prerequisite[]): Waiting<void> {
    const store = this.#store;
    const [first] = prerequisites;
    yield* store.claim(id, store.layout.kind === "set" ? newElement(store, id) : { [first.at]: first.value });
    yield* prepareFor(store, prerequisites, { _id: id });
  }

  /** `_id` cannot change, so an element whose key is written moves to a new document. Gives its `_id`. */
  *#followKey(written: OpaRecord, create: boolean): Waiting<Json | undefined> {
    const store = this.#store;
    if (Object.keys(written).length === 0) return this.#id;
    const id = store.idOf({ ...(store.keyOf(this.#id) as OpaRecord), ...written });
    if (JSON.stringify(id) === JSON.stringify(this.#id)) return id;
    const [old] = yield* store.find({ _id: this.#id });
    if (old === undefined && !create) return undefined;
    const { _id, ...content } = old ?? newElement(store, id);
    if (!(yield* store.claim(id, { ...content, ...store.keyContent(id) }))) {
      fail(`This write gives an element of ${store.layout.path} the key of another one: ${JSON.stringify(id)}.`);
    }
    yield* store.write({ operation: "deleteMany", filter: { _id: this.#id } });
    return id;
  }
}

/** The new values of a set's key fields, by property. */
export function keyFieldsSetBy(store: Store, changes: Change[]): OpaRecord {
  const written: Record<string, unknown> = {};
  for (const { at, value } of changes) {
    for (const { name, property } of store.keyFields) {
      if (at.length === 0) written[property] = (value as OpaRecord)[property];
      else if (at[0] === name) written[property] = at.length === 1 ? value : failOnKeyPart(store);
    }
  }
  return written;
}

export function newElement(store: Store, id: Json): Document {
  return { ...(store.element.fallback as Document), ...store.keyContent(id) };
}

function failOnKeyPart(store: Store): never {
  return fail(`A key field of ${store.layout.path} can only be written whole.`);
}
