import type { Waiting } from "../../core/fibers.ts";
import { mapEntries, mapFromEntries } from "../../core/maps.ts";
import { arrayOf, fail, listOf, type List } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { ElementPlace, keyFieldsSetBy, newElement } from "./element-place.ts";
import { changeItems, isItemChange, isPositional } from "./item-updates.ts";
import { rootOf } from "./locate.ts";
import { keyAfter, type Place, type Updatable } from "./place.ts";
import type { Change, QueryPlan, View } from "./plan.ts";
import { pathsOfView, readView, type Reading } from "./reading.ts";
import { Selection } from "./selection.ts";
import type { Store } from "./store.ts";
import { batchesOf, changesFrom, prepareFor, unsignZeros } from "./updates.ts";

/** The library's `dbset`. */
interface DbSet {
  elements: List<unknown>;
}

/** The elements of a set or a map that a query selects; all of them when it is empty. */
export class QueryPlace implements Place, Updatable {
  readonly #store: Store;
  readonly #query: QueryPlan;
  readonly #view: View;
  readonly #selection: Selection;

  constructor(store: Store, query: QueryPlan, view: View) {
    this.#store = store;
    this.#query = query;
    this.#view = view;
    this.#selection = new Selection(store, query);
  }

  *read(): Waiting<Reading> {
    const [store, view] = [this.#store, this.#view];
    const documents = yield* this.#selection.documents(pathsOfView(store, view));
    const stored = documents.length > 0;
    const valueIn = (document: Document): unknown => readView(store, view, document).value;
    if (store.layout.kind === "set") return { value: { elements: listOf(documents.map(valueIn)) }, stored };
    if (!stored && Object.keys(this.#query).length === 0) return { value: store.declared.decode(undefined), stored };
    return {
      value: mapFromEntries(documents.map((document) => [store.keyOf(document._id), valueIn(document)])),
      stored,
    };
  }

  exists(): Waiting<boolean> {
    return this.#selection.exists();
  }

  *write(value: unknown): Waiting<void> {
    const store = this.#store;
    const entries =
      store.layout.kind === "map"
        ? mapEntries(value)
        : arrayOf((value as DbSet).elements).map((element) => [element, element]);
    const documents = entries.map(([key, element]) => ({ _id: store.idOf(key), ...store.contentOf(element) }));
    yield* store.write({ operation: "replaceMany", filter: yield* this.#selection.filter(), documents });
  }

  *update(relative: Change[], create: boolean): Waiting<void> {
    const store = this.#store;
    const selection = this.#selection;
    const { filter: candidates, isExact } = yield* selection.narrowing();
    const changes = yield* changesFrom(store, candidates, this.#view, relative);
    const { where } = this.#query;
    const ofItems = changes.filter(isItemChange);
    const batches = batchesOf(rootOf(store, { exists: true }), changes);
    const isOneCommand =
      batches.length === 1 &&
      batches[0].prerequisites.length === 0 &&
      batches[0].zeros.length === 0 &&
      !writesKey(store, changes) &&
      (ofItems.length === 0 ||
        (isExact && !ofItems.some((change) => store.holdsOlderTypeAt(change)) && isPositional(store, where!, ofItems)));
    if (isOneCommand) {
      const filter = yield* selection.filter();
      yield* store.write({ operation: "updateMany", filter, update: batches[0].update, upsert: false });
      return;
    }
    // After a first command, the query might no longer select the same elements.
    const documents = yield* selection.documents(ofItems.length > 0 ? undefined : ["_id"]);
    if (ofItems.length > 0) for (const document of documents) yield* changeItems(store, where!, document, ofItems);
    const ids = documents.map(({ _id }) => _id);
    const others = changes.filter((change) => !isItemChange(change));
    yield* writesKey(store, others) ? this.#updateKeys(ids, others, create) : this.#updateAll(ids, others);
  }

  *remove(): Waiting<void> {
    yield* this.#store.write({ operation: "deleteMany", filter: yield* this.#selection.filter() });
  }

  *freshKey(): Waiting<number> {
    return keyAfter((yield* this.#store.findIds({}, { sort: [["_id", -1]], limit: 1 })) as number[]);
  }

  /** Writes under a fresh key of this map, trying again if another write took the key first. */
  *insert(value: unknown): Waiting<void> {
    const content = this.#store.contentOf(value);
    let inserted = false;
    while (!inserted) inserted = yield* this.#store.claim(yield* this.freshKey(), content);
  }

  *#updateAll(ids: Json[], changes: Change[]): Waiting<void> {
    const store = this.#store;
    const filter = { _id: { $in: ids } };
    for (const { update, prerequisites, zeros } of batchesOf(rootOf(store, { exists: true }), changes)) {
      yield* prepareFor(store, prerequisites, filter);
      yield* store.write({ operation: "updateMany", filter, update, upsert: false });
      yield* unsignZeros(store, zeros, filter);
    }
  }

  /** Elements whose key is written are moved one by one. A whole key that nothing is selected for is a new element. */
  *#updateKeys(ids: Json[], changes: Change[], create: boolean): Waiting<void> {
    const store = this.#store;
    const key = keyFieldsSetBy(store, changes);
    if (Object.keys(key).length === store.keyFields.length) {
      if (ids.length > 1) fail(`This write would give one key to ${ids.length} elements of ${store.layout.path}.`);
      const id = store.idOf(key);
      if (ids.length === 0 && create && (yield* store.claim(id, newElement(store, id)))) ids.push(id);
    }
    for (const id of ids) yield* new ElementPlace(store, id, { at: [] }).update(changes, false);
  }
}

function writesKey(store: Store, changes: Change[]): boolean {
  return Object.keys(keyFieldsSetBy(store, changes)).length > 0;
}
