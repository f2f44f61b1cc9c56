// A program's database in a real MongoDB, through the official driver.
import type { Db } from "mongodb";
import type {
  DatabaseCommand,
  Document,
  FindOptions,
  Sort,
  WriteResult,
} from "../../../../compiler/runtime/database-protocol.ts";
import { charging } from "../../thread-cpu.ts";
import { checkCommand } from "../check-command.ts";
import {
  DatabaseUnavailableError,
  DataLimitError,
  requireTimeLeft,
  type Collections,
  type RunDatabase,
  type WorkMeter,
} from "../engine.ts";
import type { UseClient } from "../mongo-connection.ts";
import { storedSize } from "../stored-size.ts";
import type { Layout } from "./layout.ts";
import { serverWork } from "./server-work.ts";
import { escapeTexts, unescapeTexts } from "./well-formed.ts";

type WriteCommand = Exclude<DatabaseCommand, { operation: "find" }>;
/** Runs one round trip to the server for a command. */
type Send = <T>(task: (db: Db) => Promise<T>) => Promise<T>;

const maxTimeMS = 5000;
/** A long write goes in parts, so that it can be given up between them. */
const DOCUMENTS_A_PART = 1000;

export class DriverDatabase implements RunDatabase {
  readonly #layout: Layout;
  readonly #maxBytes: number;
  readonly #send: Send;
  /** Never less than the stored size. The server is asked for the real one only when this passes the limit. */
  #bytesAtMost: number;

  /** With a limit, commands must come one at a time. `mayHaveData` is for a database that another has written to. */
  constructor(use: UseClient, layout: Layout, { maxBytes = Infinity, mayHaveData = false } = {}) {
    this.#layout = layout;
    this.#maxBytes = maxBytes;
    this.#bytesAtMost = mayHaveData ? maxBytes : 0;
    this.#send = (task) => use((client) => task(client.db(layout.database)));
  }

  async execute(given: DatabaseCommand, meter?: WorkMeter): Promise<Document[] | WriteResult> {
    const onMeter = <T>(work: () => T): T => (meter ? charging(meter.charge, work) : work());
    const command = onMeter(() => (checkCommand(given), escapeTexts(given)));
    const send: Send = async (task) => {
      requireTimeLeft(meter);
      const startedAt = performance.now();
      let isAnswered = true;
      try {
        return await this.#send(task);
      } catch (error) {
        isAnswered = !(error instanceof DatabaseUnavailableError);
        throw error;
      } finally {
        if (isAnswered) meter?.charge(serverWork(command, this.#bytesAtMost, performance.now() - startedAt));
      }
    };
    if (command.operation !== "find") return { matched: await this.#writeWithinLimit(command, send) };
    const found = await send((db) => this.#find(db, command.collection, command.filter, command));
    return onMeter(() => this.#read(found));
  }

  dump(limit?: number): Promise<Collections> {
    return this.#send(async (db) => {
      const entries =
        (limit === undefined && (await this.#layout.everything?.(db))) || (await this.#firstOfEach(db, limit));
      const byName = Map.groupBy(entries, ([name]) => name);
      return Object.fromEntries([...byName].map(([name, own]) => [name, this.#read(own.map(([, stored]) => stored))]));
    });
  }

  async restore(collections: Collections): Promise<void> {
    const entries = Object.entries(collections).flatMap(([name, documents]) => {
      checkCommand({ operation: "replaceMany", collection: name, filter: {}, documents });
      this.#bytesAtMost += storedSize(documents);
      return escapeTexts(documents).map((document) => ({ name, stored: this.#layout.store(name, document) }));
    });
    await this.#send(async (db) => {
      // The program's collections that share one of MongoDB's go in one command.
      const byTarget = Map.groupBy(entries, ({ name }) => this.#layout.collection(db, name).collectionName);
      for (const [target, own] of byTarget) {
        for (const part of partsOf(own.map(({ stored }) => stored))) await db.collection(target).insertMany(part);
      }
    });
  }

  async #firstOfEach(db: Db, limit: number | undefined): Promise<[name: string, stored: Document][]> {
    const entries: [string, Document][] = [];
    for (const name of await this.#layout.names(db)) {
      for (const stored of await this.#find(db, name, {}, { sort: [["_id", 1]], limit })) entries.push([name, stored]);
    }
    return entries;
  }

  #find(db: Db, name: string, filter: Document, { projection, sort, skip, limit }: FindOptions): Promise<Document[]> {
    const layout = this.#layout;
    const order = sort?.map(([path, direction]): Sort[number] => [layout.sortPath(path), direction]);
    const options = { projection, sort: order, skip, limit, maxTimeMS };
    return layout.collection(db, name).find<Document>(layout.filter(name, filter), options).toArray();
  }

  #read(stored: Document[]): Document[] {
    return stored.map((document) => unescapeTexts(this.#layout.read(document)));
  }

  /** The write that passes the limit is stored and then reported; none that could add to it is taken after it. */
  async #writeWithinLimit(command: WriteCommand, send: Send): Promise<number> {
    if (command.operation === "deleteMany" || this.#maxBytes === Infinity) return this.#write(command, send);
    const { collection: name, filter } = command;
    const count = (db: Db): Promise<number> =>
      this.#layout.collection(db, name).countDocuments(this.#layout.filter(name, filter), { maxTimeMS });
    const growth = growthOf(command) * (command.operation === "updateMany" ? Math.max(await send(count), 1) : 1);
    if (growth > this.#maxBytes) throw new DataLimitError(this.#maxBytes);
    await this.#enforceLimit(send);
    this.#bytesAtMost += growth + storedSize(filter);
    const matched = await this.#write(command, send);
    await this.#enforceLimit(send);
    return matched;
  }

  async #enforceLimit(send: Send): Promise<void> {
    if (this.#bytesAtMost <= this.#maxBytes) return;
    this.#bytesAtMost = await send((db) => this.#layout.bytes(db));
    if (this.#bytesAtMost > this.#maxBytes) throw new DataLimitError(this.#maxBytes);
  }

  async #write(command: WriteCommand, send: Send): Promise<number> {
    const layout = this.#layout;
    const name = command.collection;
    if (command.operation === "replaceMany") return this.#replaceMany(command, send).then(() => 0);
    return send(async (db) => {
      const collection = layout.collection(db, name);
      const filter = layout.filter(name, command.filter);
      if (command.operation === "deleteMany") return (await collection.deleteMany(filter, { maxTimeMS })).deletedCount;
      const options = { upsert: command.upsert, maxTimeMS };
      const result = await (command.operation === "replaceOne"
        ? collection.replaceOne(filter, command.replacement, options)
        : collection[command.operation](filter, command.update, options));
      return result.matchedCount;
    });
  }

  async #replaceMany(command: DatabaseCommand & { operation: "replaceMany" }, send: Send): Promise<void> {
    const layout = this.#layout;
    const { collection: name, filter, documents } = command;
    for (const part of partsOf(documents)) {
      const replacements = part.map(({ _id, ...replacement }) => ({
        replaceOne: { filter: layout.filter(name, { _id: { $eq: _id } }), replacement, upsert: true },
      }));
      await send((db) => layout.collection(db, name).bulkWrite(replacements));
    }
    const others = { $and: [filter, { _id: { $nin: documents.map(({ _id }) => _id) } }] };
    await send((db) => layout.collection(db, name).deleteMany(layout.filter(name, others), { maxTimeMS }));
  }
}

function* partsOf(documents: Document[]): Iterable<Document[]> {
  for (let start = 0; start < documents.length; start += DOCUMENTS_A_PART) {
    yield documents.slice(start, start + DOCUMENTS_A_PART);
  }
}

/** The most that a command adds to one document. */
function growthOf(command: Exclude<WriteCommand, { operation: "deleteMany" }>): number {
  if (command.operation === "replaceMany") return storedSize(command.documents);
  if (command.operation === "replaceOne") return storedSize(command.replacement);
  const { $pullAll, $pop, $unset, ...adding } = command.update;
  return Object.values(adding).reduce((total: number, fields) => total + storedSize(fields), 0);
}
