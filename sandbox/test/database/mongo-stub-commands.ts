// The server commands that the stub knows. Any other gets MongoDB's "no such command".
import { BSON } from "mongodb";
import { RefusedCommandError } from "../../src/database/engine.ts";
import { DuplicateKeyError, MemoryCollection } from "../../src/database/memory/collection.ts";
import type { MongoStub } from "./mongo-stub.ts";

export type Databases = Map<string, Map<string, MemoryCollection>>;
type Command = BSON.Document;

const HANDSHAKE = {
  ismaster: true,
  isWritablePrimary: true,
  helloOk: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 16 * 2 ** 20,
  maxMessageSizeBytes: 48_000_000,
  maxWriteBatchSize: 100_000,
  logicalSessionTimeoutMinutes: 30,
};

export function answer(stub: MongoStub, command: Command): Command {
  const [name] = Object.keys(command);
  if (/^(hello|ismaster)$/i.test(name)) return { ...HANDSHAKE, localTime: new Date(), ok: 1 };
  stub.commands.push(command);
  if (!/^[^/\\. "$]{1,63}$/.test(command.$db)) return { ok: 0, code: 73, errmsg: "Invalid database name" };
  if (stub.writeFault && ["insert", "update", "delete"].includes(name)) return { ok: 0, ...stub.writeFault };
  const handler = HANDLERS[name];
  if (handler === undefined) return { ok: 0, code: 59, errmsg: `no such command: '${name}'` };
  try {
    return { ...handler(stub.databases, command), ok: 1 };
  } catch (error) {
    return { ok: 0, ...failureOf(error) };
  }
}

const HANDLERS: Record<string, (databases: Databases, command: Command) => Command> = {
  ping: () => ({}),
  endSessions: () => ({}),
  find(databases, { $db, find, filter = {}, sort = {}, projection, skip, limit }) {
    const options = { sort: Object.entries<1 | -1>(sort), projection, skip, limit };
    const collection = databases.get($db)?.get(find);
    if (collection === undefined || options.sort.length > 0) return cursor(collection?.find(filter, options) ?? []);
    // MongoDB promises no order without a sort, so code that counts on one must fail here.
    return cursor(collection.find(filter, options).toReversed());
  },
  /** Only the pipeline of `countDocuments`. */
  aggregate(databases, { $db, aggregate, pipeline: [{ $match }, { $group }] }) {
    if (!$match || !$group?.n) throw new RefusedCommandError("The stub can only count");
    return cursor([{ _id: 1, n: databases.get($db)?.get(aggregate)?.find($match).length ?? 0 }]);
  },
  insert: (databases, { $db, insert, documents }) =>
    eachWrite(documents, (document) => {
      collectionOf(databases, $db, insert).insert(document);
      return 1;
    }),
  update(databases, { $db, update, updates }) {
    const collection = collectionOf(databases, $db, update);
    const upserted: Command[] = [];
    const reply = eachWrite(updates, ({ q, u, multi = false, upsert = false }, index) => {
      const { matched, upsertedId } = Object.keys(u)[0]?.startsWith("$")
        ? collection.update(q, u, { many: multi, upsert })
        : collection.replace(q, u, upsert);
      if (upsertedId === undefined) return matched;
      upserted.push({ index, _id: upsertedId });
      return 1;
    });
    return { ...reply, nModified: reply.n - upserted.length, ...(upserted.length > 0 && { upserted }) };
  },
  delete: (databases, { $db, delete: name, deletes }) =>
    eachWrite(
      deletes,
      ({ q, limit }) =>
        databases
          .get($db)
          ?.get(name)
          ?.delete(q, limit === 0) ?? 0,
    ),
  dbStats(databases, { $db }) {
    const documents = [...(databases.get($db)?.values() ?? [])].flatMap((collection) => collection.find({}));
    return { dataSize: documents.reduce((total, document) => total + BSON.calculateObjectSize(document), 0) };
  },
  listCollections: (databases, { $db }) =>
    cursor([...(databases.get($db)?.keys() ?? [])].map((name) => ({ name, type: "collection" }))),
  listDatabases: (databases) => ({ databases: [...databases.keys()].map((name) => ({ name })) }),
  dropDatabase(databases, { $db }) {
    databases.delete($db);
    return {};
  },
};

function collectionOf(databases: Databases, database: string, name: string) {
  if (/^system\.|[$\0]|^$/.test(name)) throw new RefusedCommandError(`Invalid collection name: ${name}`);
  if (!databases.has(database)) databases.set(database, new Map());
  const collections = databases.get(database)!;
  if (!collections.has(name)) collections.set(name, new MemoryCollection());
  return collections.get(name)!;
}

/** Ordered writes: the first failure ends the batch. */
function eachWrite(writes: Command[], apply: (write: Command, index: number) => number) {
  let n = 0;
  for (const [index, write] of writes.entries()) {
    try {
      n += apply(write, index);
    } catch (error) {
      return { n, writeErrors: [{ index, ...failureOf(error) }] };
    }
  }
  return { n };
}

function failureOf(error: unknown) {
  return { code: error instanceof DuplicateKeyError ? 11000 : 2, errmsg: (error as Error).message };
}

function cursor(firstBatch: Command[]) {
  return { cursor: { id: BSON.Long.ZERO, ns: "stub.cursor", firstBatch } };
}
