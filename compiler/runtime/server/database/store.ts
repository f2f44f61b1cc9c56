import { caseType, sumType, type Descriptor } from "../../core/descriptors.ts";
import type { Waiting } from "../../core/fibers.ts";
import type { OpaRecord } from "../../core/values.ts";
import type { DatabaseCommand, Document, FindOptions, Json, WriteResult } from "../../database-protocol.ts";
import { databaseCommand } from "../host.ts";
import { decodeStored, encodeStored } from "./encoding.ts";
import { formOf, type Field } from "./forms.ts";
import { OlderData } from "./older-data.ts";
import type { DeclaredDefault, Layout, Subject } from "./plan.ts";
import { Slot } from "./slot.ts";

/** The `_id` of a single value's document, and the field that holds it or a map's item. */
export const VALUE = "value";

type WithoutCollection<Command> = Command extends unknown ? Omit<Command, "collection"> : never;

/** The collection of one declared path. */
export class Store {
  readonly layout: Layout;
  /** The declared type. For a set, that of its elements. */
  readonly declared: Slot;
  /** What one document holds, and where. A set's element is the document itself. */
  readonly element: Slot;
  readonly elementPath: string[];
  readonly keyFields: Field[];
  /** A map's key, or the record of a set's key fields. */
  readonly key: Slot;
  /** A set's one key field, when `_id` is a copy of it and not a record. */
  readonly idField: Field | undefined;
  readonly olderData: OlderData = new OlderData(this);

  constructor(layout: Layout, type: Descriptor, defaults: DeclaredDefault[]) {
    const isSet = layout.kind === "set";
    this.layout = layout;
    this.declared = new Slot(type, isSet ? defaults.map(({ at, value }) => ({ at: at.slice(1), value })) : defaults);
    this.element = layout.kind === "map" ? this.declared.item : this.declared;
    this.elementPath = isSet ? [] : [VALUE];
    this.keyFields = layout.keyFields.map((name) => this.element.findField(name).field);
    const keyRecord = caseType(Object.fromEntries(this.keyFields.map(({ property, type }) => [property, type])));
    this.key = new Slot(!isSet && this.declared.form.kind === "map" ? this.declared.form.key : sumType([keyRecord]));
    const [only, other] = this.keyFields;
    this.idField = only && !other && formOf(only.type).kind !== "list" ? only : undefined;
  }

  /** The `_id` for a key, or for a set's element. An array cannot be an `_id`, so it is wrapped. */
  idOf(key: unknown): Json {
    if (this.idField) return encodeStored(this.idField.type, (key as OpaRecord)[this.idField.property]);
    const id = encodeStored(this.key.type, key);
    return Array.isArray(id) ? { items: id } : id;
  }

  keyOf(id: Json): unknown {
    if (this.idField) return { [this.idField.property]: decodeStored(this.idField.type, id) };
    return decodeStored(this.key.type, this.key.form.kind === "list" ? (id as Document).items : id);
  }

  /** A document without its `_id`. */
  contentOf(element: unknown): Document {
    const json = encodeStored(this.element.type, element);
    return this.layout.kind === "set" ? (json as Document) : { [VALUE]: json };
  }

  elementIn(document: Document | undefined): Json | undefined {
    return this.layout.kind === "set" ? document : document?.[VALUE];
  }

  /** The fields that a set's element has under this `_id` before anything is written to it. */
  keyContent(id: Json): Document {
    return encodeStored(this.key.type, this.keyOf(id)) as Document;
  }

  holdsOlderTypeAt({ at, ofKey }: Subject): boolean {
    return !ofKey && this.olderData.differsAt(at);
  }

  *find(filter: Document, options: FindOptions = {}): Waiting<Document[]> {
    const { collection } = this.layout;
    if (this.olderData.isPending) yield* this.olderData.bringUpToDate();
    return (yield* databaseCommand({ operation: "find", collection, filter, ...options })) as Document[];
  }

  *findIds(filter: Document, options: FindOptions = {}): Waiting<Json[]> {
    return (yield* this.find(filter, { ...options, projection: { _id: 1 } })).map(({ _id }) => _id);
  }

  /** Whether the filter matched anything. */
  *write(command: WithoutCollection<Exclude<DatabaseCommand, { operation: "find" }>>): Waiting<boolean> {
    // What a write to the whole of a set or a map replaces may have any type.
    const replacesAll = !("upsert" in command) && Object.keys(command.filter).length === 0;
    if (this.olderData.isPending && !replacesAll) yield* this.olderData.bringUpToDate();
    const result = (yield* databaseCommand({ ...command, collection: this.layout.collection })) as WriteResult;
    return result.matched > 0;
  }

  /** Creates the document unless it exists, and tells whether it did. */
  *claim(id: Json, content: Document): Waiting<boolean> {
    const update = { $setOnInsert: content };
    return !(yield* this.write({ operation: "updateOne", filter: { _id: id }, update, upsert: true }));
  }
}
