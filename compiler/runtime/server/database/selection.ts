import type { Waiting } from "../../core/fibers.ts";
import { fail } from "../../core/values.ts";
import type { Document, FindOptions, Json, Sort } from "../../database-protocol.ts";
import { holds, rowOf, sortRows } from "./evaluation.ts";
import { allOf, hasHighText, narrowingOf, type Narrowing } from "./filters.ts";
import { scalarsOf } from "./forms.ts";
import { locateSubject, type Location } from "./locate.ts";
import type { QueryPlan } from "./plan.ts";
import { jsonAt, projectionOf } from "./reading.ts";
import type { Store } from "./store.ts";

const KEY = { at: [], ofKey: true, direction: { up: true } };
/** MongoDB's limit. */
const MAX_SORT_KEYS = 32;

/** The documents that a query selects. Whatever MongoDB would answer otherwise than Opa is worked out here. */
export class Selection {
  #narrowing: Narrowing | undefined;
  readonly #store: Store;
  readonly #query: QueryPlan;

  constructor(store: Store, query: QueryPlan) {
    this.#store = store;
    this.#query = query;
  }

  *narrowing(): Waiting<Narrowing> {
    const { where, limit } = this.#query;
    const { olderData } = this.#store;
    // To MongoDB, a limit of 0 is no limit.
    if (limit === 0) return { filter: { _id: { $in: [] } }, isExact: true };
    if (olderData.isPending && where) yield* olderData.bringUpToDate();
    return (this.#narrowing ??= narrowingOf(this.#store, where));
  }

  /** In the query's order. Each has at least the field paths of `shown`, or all its fields without that. */
  *documents(shown?: string[]): Waiting<Document[]> {
    const store = this.#store;
    if (store.olderData.isPending) yield* store.olderData.bringUpToDate();
    const { filter, isExact } = yield* this.narrowing();
    // The sort ends with the key, since MongoDB returns documents in no set order otherwise.
    const keys = [...(this.#query.order ?? []), KEY].map((key) => ({ ...locateSubject(store, key), ...key }));
    if (
      isExact &&
      keys.length <= MAX_SORT_KEYS &&
      keys.every((key) => sortsAsInOpa(key) && !store.holdsOlderTypeAt(key))
    ) {
      const texts = keys.filter(({ slot }) => scalarsOf(slot.form)!.includes("string")).map(({ path }) => path);
      const sort = keys
        .map(({ path, direction }): Sort[number] => [path.join("."), direction.up ? 1 : -1])
        .filter(([path], index, all) => all.findIndex(([first]) => first === path) === index);
      const toCheck = texts.filter(([first]) => first !== "_id").map((path) => path.join("."));
      const found = yield* store.find(filter, {
        sort,
        ...this.#page(),
        ...projectionOf(shown && [...shown, ...toCheck]),
      });
      // A document whose keys have no such text has the same place in both orders, whatever the others hold.
      if (!found.some((document) => texts.some((path) => hasHighText(jsonAt(document, path))))) return found;
    }
    const { where, order } = this.#query;
    const { skip = 0, limit = Infinity } = this.#page();
    const rows = (yield* store.find(filter)).map((document) => ({ document, row: rowOf(store, document) }));
    const matching = isExact ? rows : rows.filter(({ row }) => holds(where!, row));
    return sortRows(matching, order)
      .slice(skip, skip + limit)
      .map(({ document }) => document);
  }

  *ids(): Waiting<Json[]> {
    return (yield* this.documents(["_id"])).map(({ _id }) => _id);
  }

  *exists(): Waiting<boolean> {
    const { filter, isExact } = yield* this.narrowing();
    return (yield* isExact ? this.#store.findIds(filter, { ...this.#page(), limit: 1 }) : this.ids()).length > 0;
  }

  /** A filter for one write. Writes have no skip or limit, so a page of results is named by its keys. */
  *filter(): Waiting<Document> {
    const { filter, isExact } = yield* this.narrowing();
    const { skip, limit } = this.#query;
    if (isExact && skip === undefined && limit === undefined) return filter;
    return allOf([{ _id: { $in: yield* this.ids() } }, filter]);
  }

  #page(): FindOptions {
    return { ...countOption("skip", this.#query.skip), ...countOption("limit", this.#query.limit) };
  }
}

function sortsAsInOpa({ slot, path }: Location): boolean {
  return !path.includes("$") && scalarsOf(slot.form) !== undefined;
}

function countOption(name: "skip" | "limit", count: number | undefined): FindOptions {
  if (count === undefined) return {};
  if (count < 0) fail(`A query's ${name} cannot be negative, but it is ${count}.`);
  return { [name]: Math.min(count, 2 ** 31 - 1) };
}
