import type { Document, FindOptions } from "../../../../compiler/runtime/database-protocol.ts";
import { DataLimitError } from "../engine.ts";
import { storedSize } from "../stored-size.ts";
import { wantedId, wantedIds } from "../wanted-ids.ts";
import { applyUpdate, refuse } from "./apply-update.ts";
import { arrange, matcherOf } from "./queries.ts";
import { mapSteps, type Steps } from "./steps.ts";
import { keyOf } from "./value-key.ts";

const MAX_DOCUMENT_BYTES = 16 * 2 ** 20;

/** What all the collections of a database hold together, and the most that they may. */
export interface Space {
  bytes: number;
  readonly maxBytes: number;
}

interface Entry {
  key: string;
  document: Document;
  size: number;
}

type Rewriting = { many: boolean; upsert: boolean };

/** Documents by `_id`. None is ever changed in place, so they are handed out without a copy. */
export class MemoryCollection {
  readonly #entries = new Map<string, Entry>();
  readonly #space: Space;

  constructor(space: Space) {
    this.#space = space;
  }

  *find(filter: Document, options: FindOptions = {}): Steps<Document[]> {
    const documents = (yield* this.#matching(filter)).map(({ document }) => document);
    return yield* arrange(documents, options);
  }

  /** Like the other writes, it gives the number of documents that the filter found. */
  update(filter: Document, update: Document, options: Rewriting): Steps<number> {
    const matches = matcherOf(filter);
    return this.#rewrite(filter, options, (document, inserting) =>
      applyUpdate(document, update, { inserting, matches }),
    );
  }

  replace(filter: Document, replacement: Document, upsert: boolean): Steps<number> {
    return this.#rewrite(filter, { many: false, upsert }, function* ({ _id }) {
      yield;
      return { _id, ...replacement };
    });
  }

  *replaceMany(filter: Document, documents: Document[]): Steps<void> {
    // As in MongoDB, a document keeps its own `_id`, which can differ from an equal one in the sign of a zero.
    const entries = yield* mapSteps(documents, (document) =>
      entryOf({ ...document, _id: (this.#entries.get(keyOf(document._id))?.document ?? document)._id }),
    );
    const latest = new Map(entries.map((entry) => [entry.key, entry]));
    const dropped = (yield* this.#matching(filter)).filter(({ key }) => !latest.has(key));
    this.#commit([...latest.values()], dropped);
  }

  *delete(filter: Document): Steps<number> {
    const dropped = yield* this.#matching(filter);
    this.#commit([], dropped);
    return dropped.length;
  }

  *#rewrite(
    filter: Document,
    { many, upsert }: Rewriting,
    change: (document: Document, inserting: boolean) => Steps<Document>,
  ): Steps<number> {
    const found = (yield* this.#matching(filter)).slice(0, many ? undefined : 1);
    const written: Entry[] = [];
    let bytes = 0;
    for (const { document } of found) {
      const entry = entryOf(yield* change(document, false));
      written.push(entry);
      // Checked on the way: one small update of many documents can make far more than the machine holds.
      if ((bytes += entry.size) > this.#space.maxBytes) throw new DataLimitError(this.#space.maxBytes);
    }
    if (found.length === 0 && upsert) {
      written.push(entryOf(yield* change({ _id: wantedId(filter)! }, true)));
      if (this.#entries.has(written[0].key)) refuse("Another document has this _id");
    }
    this.#commit(written, []);
    return found.length;
  }

  *#matching(filter: Document): Steps<Entry[]> {
    const ids = wantedIds(filter);
    const { _id, ...others } = filter;
    const candidates = ids
      ? [...new Set(yield* mapSteps(ids, (id) => this.#entries.get(keyOf(id))))].filter((entry) => entry !== undefined)
      : [...this.#entries.values()];
    const rest = ids ? others : filter;
    if (Object.keys(rest).length === 0) return candidates;
    const matches = matcherOf(rest);
    const found: Entry[] = [];
    for (const entry of candidates) if (yield* matches(entry.document)) found.push(entry);
    return found;
  }

  /** All or nothing. */
  #commit(written: Entry[], dropped: Entry[]): void {
    const space = this.#space;
    let growth = -dropped.reduce((total, { size }) => total + size, 0);
    for (const { key, size } of written) growth += size - (this.#entries.get(key)?.size ?? 0);
    if (growth > 0 && space.bytes + growth > space.maxBytes) throw new DataLimitError(space.maxBytes);
    if (written.some(({ size }) => size > MAX_DOCUMENT_BYTES)) refuse("A document can take at most 16 MB");
    space.bytes += growth;
    for (const { key } of dropped) this.#entries.delete(key);
    for (const entry of written) this.#entries.set(entry.key, entry);
  }
}

function entryOf(document: Document): Entry {
  return { key: keyOf(document._id), document, size: storedSize(document) };
}
