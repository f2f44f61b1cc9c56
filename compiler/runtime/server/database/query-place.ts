import type { Waiting } from "../../core/fibers.ts";
import { mapEntries, mapFromEntries } from "../../core/maps.ts";
import { arrayOf, fail, listOf, type List } from "../../core/values.ts";
import type { Document, Json } from "../../database-protocol.ts";
import { ElementPlace, keyFieldsSetBy, newElement } from "./element-place.ts";
import { allOf, filterOf, pageOf } from "./filters.ts";
import { rootOf } from "./locate.ts";
import { keyAfter, type Place, type Updatable } from "./place.ts";
import type { Change, QueryPlan, View } from "./plan.ts";
import { projectionOf, readView, type Reading } from "./reading.ts";
import type { Store } from "./store.ts";
import { batchesOf, prepareFor } from "./updates.ts";

/** The library's `dbset`. */
interface DbSet {
  elements: List<unknown>;
}

/** The elements of a set or a map that a query selects; all of them when it is empty. */
export class QueryPlace implements Place, Updatable {
  readonly #store: Store;
  readonly #query: QueryPlan;
  readonly #view: View;
  readonly #filter: Document;

  constructor(store: Store, query: QueryPlan, view: View) {
    this.#store = store;
    this.#query = query;
    this.#view = view;
    // To MongoDB, a limit of 0 is no limit.
    this.#filter = query.limit === 0 ? { _id: { $in: [] } } : filterOf(store, query.where);
  }

  *read(): Waiting<Reading> {
    const [store, view] = [this.#store, this.#view];
    const documents = yield* store.find(this.#filter, { ...pageOf(store, this.#query), ...projectionOf(store, view) });
    const stored = documents.length > 0;
    const valueIn = (document: Document): unknown => readView(store, view, document).value;
    if (store.layout.kind === "set") return { value: { elements: listOf(documents.map(valueIn)) }, stored };
    if (!stored && Object.keys(this.#query).length === 0) return { value: store.declared.decode(undefined), stored };
    return {
      value: mapFromEntries(documents.map((document) => [store.keyOf(document._id), valueIn(document)])),
      stored,
    };
  }

  *exists(): Waiting<boolean> {
    return (yield* this.#store.findIds(this.#filter, { ...pageOf(this.#store, this.#query), limit: 1 })).length > 0;
  }

  *write(value: unknown): Waiting<void> {
    const store = this.#store;
    const entries =
      store.layout.kind === "map"
        ? mapEntries(value)
        : arrayOf((value as DbSet).elements).map((element) => [element, element]);
    const documents = entries.map(([key, element]) => ({ _id: store.idOf(key), ...store.contentOf(element) }));
    yield* store.write({ operation: "replaceMany", filter: yield* this.#selection(), documents });
  }

  *update(relative: Change[], create: boolean): Waiting<void> {
    const store = this.#store;
    const changes = relative.map((change) => ({ ...change, at: [...this.#view.at, ...change.at] }));
    if (Object.keys(keyFieldsSetBy(store, changes)).length > 0) return yield* this.#updateKeys(changes, create);
    const batches = batchesOf(rootOf(store, { exists: true }), changes);
    // After a first command, the query might no longer select the same elements.
    const severalCommands = batches.length > 1 || batches.some(({ prerequisites }) => prerequisites.length > 0);
    const selection = severalCommands ? { _id: { $in: yield* this.#ids() } } : yield* this.#selection();
    for (const { update, prerequisites, positional } of batches) {
      yield* prepareFor(store, prerequisites, selection);
      const filter = positional && selection !== this.#filter ? allOf([selection, this.#filter]) : selection;
      yield* store.write({ operation: "updateMany", filter, update, upsert: false });
    }
  }

  *remove(): Waiting<void> {
    yield* this.#store.write({ operation: "deleteMany", filter: yield* this.#selection() });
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

  /** Elements whose key is written are moved one by one. A whole key that nothing is selected for is a new element. */
  *#updateKeys(changes: Change[], create: boolean): Waiting<void> {
    const store = this.#store;
    const key = keyFieldsSetBy(store, changes);
    const ids = yield* this.#ids();
    if (Object.keys(key).length === store.keyFields.length) {
      if (ids.length > 1) fail(`This write would give one key to ${ids.length} elements of ${store.layout.path}.`);
      const id = store.idOf(key);
      if (ids.length === 0 && create && (yield* store.claim(id, newElement(store, id)))) ids.push(id);
    }
    for (const id of ids) yield* new ElementPlace(store, id, { at: [] }).update(changes, false);
  }

  #ids(): Waiting<Json[]> {
    return this.#store.findIds(this.#filter, pageOf(this.#store, this.#query));
  }

  /** A filter for writing. Writes have no skip or limit, so a page of results is named by its keys. */
  *#selection(): Waiting<Document> {
    const { skip, limit } = this.#query;
    return skip === undefined && limit === undefined ? this.#filter : { _id: { $in: yield* this.#ids() } };
  }
}
