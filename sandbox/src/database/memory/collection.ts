import {
  isDocument,
  type Document,
  type FindOptions,
  type Json,
} from "../../../../compiler/runtime/database-protocol.ts";
import { RefusedCommandError } from "../engine.ts";
import { storedSize } from "../stored-size.ts";
import { applyUpdate, refuse, refuseConflicts } from "./apply-update.ts";
import { arrange, matcherOf } from "./queries.ts";
import { keyOf } from "./value-key.ts";

const MAX_DOCUMENT_BYTES = 16 * 2 ** 20;

export class DuplicateKeyError extends RefusedCommandError {}

export interface UpdateOutcome {
  matched: number;
  upsertedId?: Json;
}

/** Told of each change in size before it happens. It throws to refuse one. */
export type Meter = (growth: number) => void;

/** Documents by `_id`. None is ever changed in place, so they are handed out without a copy. */
export class MemoryCollection {
  readonly #entries = new Map<string, { document: Document; size: number }>();
  readonly #meter: Meter;

  constructor(meter: Meter = () => {}) {
    this.#meter = meter;
  }

  find(filter: Document, options: FindOptions = {}): Document[] {
    return arrange(this.#matching(filter), options);
  }

  insert(document: Document): void {
    if (this.#entries.has(keyOf(document._id))) throw new DuplicateKeyError("E11000 duplicate key error");
    this.#commit([document]);
  }

  update(filter: Document, update: Document, options: { many: boolean; upsert: boolean }): UpdateOutcome {
    refuseConflicts(update);
    const matches = matcherOf(filter);
    return this.#rewrite(filter, options, (document, inserting) =>
      applyUpdate(document, update, { inserting, matches }),
    );
  }

  replace(filter: Document, replacement: Document, upsert: boolean): UpdateOutcome {
    return this.#rewrite(filter, { many: false, upsert }, ({ _id }) => ({ _id, ...replacement }));
  }

  replaceMany(filter: Document, documents: Document[]): void {
    const latest = new Map(documents.map((document) => [keyOf(document._id), document]));
    const dropped = this.#matching(filter).filter(({ _id }) => !latest.has(keyOf(_id)));
    this.#commit([...latest.values()], dropped);
  }

  delete(filter: Document, many = true): number {
    const dropped = this.#matching(filter).slice(0, many ? undefined : 1);
    this.#commit([], dropped);
    return dropped.length;
  }

  #rewrite(
    filter: Document,
    { many, upsert }: { many: boolean; upsert: boolean },
    change: (document: Document, inserting: boolean) => Document,
  ): UpdateOutcome {
    const keepingId = (document: Document, inserting: boolean): Document => {
      const changed = change(document, inserting);
      if (document._id !== undefined && keyOf(changed._id) !== keyOf(document._id)) {
        refuse("Performing an update on the path '_id' would modify the immutable field '_id'");
      }
      return changed;
    };
    const found = this.#matching(filter).slice(0, many ? undefined : 1);
    if (found.length > 0 || !upsert) {
      this.#commit(found.map((document) => keepingId(document, false)));
      return { matched: found.length };
    }
    const id = wantedId(filter);
    const inserted = keepingId(id === undefined ? {} : { _id: id }, true);
    this.insert(inserted);
    return { matched: 0, upsertedId: inserted._id };
  }

  #matching(filter: Document): Document[] {
    const ids = wantedIds(filter);
    if (ids === undefined)
      return Array.from(this.#entries.values(), ({ document }) => document).filter(matcherOf(filter));
    const found = [...new Set(ids.map(keyOf))]
      .flatMap((key) => this.#entries.get(key) ?? [])
      .map(({ document }) => document);
    const { _id, ...others } = filter;
    return Object.keys(others).length === 0 ? found : found.filter(matcherOf(others));
  }

  /** All or nothing. */
  #commit(written: Document[], dropped: Document[] = []): void {
    const entries = written.map((document) => ({ key: keyOf(document._id), document, size: storedSize(document) }));
    const droppedKeys = dropped.map(({ _id }) => keyOf(_id));
    const sizeAt = (key: string): number => this.#entries.get(key)?.size ?? 0;
    let growth = -droppedKeys.reduce((total, key) => total + sizeAt(key), 0);
    for (const { key, document, size } of entries) {
      if (document._id === undefined) refuse("A document needs an _id");
      if (Array.isArray(document._id)) refuse("The '_id' value cannot be of type array");
      growth += size - sizeAt(key);
    }
    this.#meter(growth);
    if (entries.some(({ size }) => size > MAX_DOCUMENT_BYTES)) {
      this.#meter(-growth);
      refuse("A document can take at most 16 MB");
    }
    for (const key of droppedKeys) this.#entries.delete(key);
    for (const { key, document, size } of entries) this.#entries.set(key, { document, size });
  }
}

function wantedId({ _id }: Document): Json | undefined {
  if (!isDocument(_id)) return _id;
  const keys = Object.keys(_id);
  if (keys.length === 1 && keys[0] === "$eq") return _id.$eq;
  return keys.some((key) => key.startsWith("$")) ? undefined : _id;
}

/** The only `_id`s that a filter can match, when it lists them. */
function wantedIds(filter: Document): Json[] | undefined {
  const { _id } = filter;
  if (isDocument(_id) && Array.isArray(_id.$in) && Object.keys(_id).length === 1) return _id.$in;
  const id = wantedId(filter);
  return id === undefined ? undefined : [id];
}
