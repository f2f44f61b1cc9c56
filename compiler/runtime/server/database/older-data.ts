// A built app keeps its data when its program changes. Before it first uses a path, it brings the path's documents
// to today's type, so that MongoDB sees in them what a read does. Nothing that was stored is removed.
import { defer, wait, type Waiting } from "../../core/fibers.ts";
import { fail, OpaError } from "../../core/values.ts";
import type { DatabaseCommand, Document, FindOptions, Json, WriteResult } from "../../database-protocol.ts";
import { databaseCommand, host } from "../host.ts";
import { hasShape } from "./encoding.ts";
import { recordFields, type Case } from "./forms.ts";
import type { Layout, Step } from "./plan.ts";
import type { Slot } from "./slot.ts";

const DOCUMENTS_A_PAGE = 500;

/** How a path keeps its elements. `Store` describes each member. */
interface Storage {
  readonly layout: Layout;
  readonly element: Slot;
  readonly elementPath: string[];
  idOf(key: unknown): Json;
  keyOf(id: Json): unknown;
  elementIn(document: Document): Json | undefined;
  keyContent(id: Json): Document;
}

export class OlderData {
  readonly #store: Storage;
  #isUpToDate = !host.start.hasOlderData;
  /** Who waits for the documents to be brought up to date; null unless that is under way. */
  #waiters: (() => void)[] | null = null;
  /** The fields of an element in which some document has what the type does not. Null is the element itself. */
  readonly #strange = new Set<string | null>();
  #hasRemovedFields = false;

  constructor(store: Storage) {
    this.#store = store;
  }

  get isPending(): boolean {
    return !this.#isUpToDate;
  }

  /** Whether MongoDB may see another value than a read does, at these steps from an element. */
  differsAt([first]: Step[]): boolean {
    if (typeof first !== "string") return this.#strange.size > 0 || this.#hasRemovedFields;
    return this.#strange.has(first) || this.#strange.has(null);
  }

  *bringUpToDate(): Waiting<void> {
    while (this.#waiters) yield* wait<void>((resume) => this.#waiters!.push(resume));
    if (this.#isUpToDate) return;
    this.#waiters = [];
    try {
      yield* this.#upgradeAll();
      this.#isUpToDate = true;
    } finally {
      this.#waiters.forEach(defer);
      this.#waiters = null;
    }
  }

  *#upgradeAll(): Waiting<void> {
    // `$gt` finds only keys of its operand's kind, and those of another are at one end or the other.
    for (const last of yield* this.#find({}, { sort: [["_id", -1]], limit: 1 })) this.#checkKey(last);
    for (let filter: Document | undefined = {}; filter;) {
      const page: Document[] = yield* this.#find(filter, { sort: [["_id", 1]], limit: DOCUMENTS_A_PAGE });
      for (const document of page) yield* this.#upgrade(document);
      filter = page.length < DOCUMENTS_A_PAGE ? undefined : { _id: { $gt: page.at(-1)!._id } };
    }
  }

  /**
   * A field is written only if it is as it was read, since another copy of the app may be running. JavaScript reorders
   * the keys of a map that are numbers, so MongoDB may deny that; then a second read that gives the same will do.
   */
  *#upgrade(read: Document): Waiting<void> {
    const { layout, element, elementPath } = this.#store;
    this.#checkKey(read);
    let before: Document | undefined;
    for (let document = read; document !== undefined; [document] = yield* this.#find({ _id: read._id })) {
      const { _id, ...content } = document;
      const [holder] = elementPath;
      const json = holder ? content[holder] : content;
      const filled = json === undefined ? json : this.#filled(element, json, null, layout.kind === "value");
      const changed = Object.entries(holder ? { [holder]: filled } : (filled as Document)).filter(
        ([name, value]) => !Object.is(value, content[name]),
      );
      if (changed.length === 0) return;
      const guarded = before && JSON.stringify(before) === JSON.stringify(document) ? [] : changed;
      before = document;
      const asRead = guarded.map(([name]) => [name, name in content ? { $eq: content[name] } : { $exists: false }]);
      const command: DatabaseCommand = {
        operation: "updateOne",
        collection: layout.collection,
        filter: { _id, ...(Object.fromEntries(asRead) as Document) },
        update: { $set: Object.fromEntries(changed) as Document },
        upsert: false,
      };
      if (((yield* databaseCommand(command)) as WriteResult).matched > 0) return;
    }
  }

  /** With the fields that it lacks, in their order; the same object if it lacks none. `field` is the element's. */
  #filled(slot: Slot, json: Json, field: string | null, isSparse = false): Json {
    const { form } = slot;
    if (!hasShape(form, json)) return this.#keptAsItIs(json, field);
    if (typeof json !== "object") return json;
    if (Array.isArray(json)) {
      const items = json.map((item) => this.#filled(slot.item, item, field));
      return items.every((item, index) => Object.is(item, json[index])) ? json : items;
    }
    const document = json as Document;
    const names = Object.keys(document);
    if (form.kind !== "sum") return sameOr(document, names, (name) => this.#filled(slot.item, document[name], field));

    const isStoredCase = (fields: Case): boolean =>
      fields.length === names.length && fields.every(({ stored }) => stored in document);
    const record = recordFields(form);
    const fields = record ?? form.cases.find(isStoredCase);
    if (!fields) return this.#keptAsItIs(json, field);
    const isElement = slot === this.#store.element;
    const known = new Map(fields.map((each) => [each.stored, each]));
    const removed = names.filter((name) => !known.has(name));
    if (removed.length > 0 && isElement) this.#hasRemovedFields = true;
    else if (removed.length > 0) this.#strange.add(field);
    // A single value's records hold only the fields that were written.
    const staysSparse = isSparse && record !== undefined;
    return sameOr(document, staysSparse ? names : [...known.keys(), ...removed], (name) => {
      const part = known.get(name);
      if (!part) return document[name];
      if (!(name in document)) return slot.field(part).fallback;
      return this.#filled(slot.field(part), document[name], isElement ? part.name : field, staysSparse);
    });
  }

  #keptAsItIs(json: Json, field: string | null): Json {
    this.#strange.add(field);
    return json;
  }

  #checkKey(document: Document): void {
    const { layout } = this.#store;
    if (layout.kind === "value" || hasOwnKey(this.#store, document)) return;
    fail(`${layout.path} holds data that was stored with another key. Declare it as it was, or give it another name.`);
  }

  *#find(filter: Document, options: FindOptions = {}): Waiting<Document[]> {
    const { collection } = this.#store.layout;
    return (yield* databaseCommand({ operation: "find", collection, filter, ...options })) as Document[];
  }
}

/** The document of these names and values, which is `old` itself if that has just them, in that order. */
function sameOr(old: Document, names: string[], valueOf: (name: string) => Json): Document {
  const made = Object.fromEntries(names.map((name) => [name, valueOf(name)]));
  const oldNames = Object.keys(old);
  return Object.keys(made).every((name, at) => name === oldNames[at] && Object.is(made[name], old[name])) ? old : made;
}

function hasOwnKey(store: Storage, document: Document): boolean {
  const isSame = (a: Json | undefined, b: Json | undefined): boolean => JSON.stringify(a) === JSON.stringify(b);
  try {
    const { _id } = document;
    if (!isSame(store.idOf(store.keyOf(_id)), _id)) return false;
    if (store.layout.kind === "map") return store.elementIn(document) !== undefined;
    return Object.entries(store.keyContent(_id)).every(([name, value]) => isSame(value, document[name]));
  } catch (error) {
    if (error instanceof OpaError) return false;
    throw error;
  }
}
