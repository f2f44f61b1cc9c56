// The engine for a real MongoDB, through the official driver.
import type { AnyBulkWriteOperation, Collection, Db, Document as BsonDocument } from "mongodb";
import type { DatabaseCommand, Document, WriteResult } from "../../../compiler/runtime/database-protocol.ts";
import { checkCommand } from "./check-command.ts";
import { DataLimitError, RefusedCommandError, type Collections, type Engine, type RunDatabase } from "./engine.ts";
import { MongoConnection, type ConnectionOptions } from "./mongo-connection.ts";
import { storedSize } from "./stored-size.ts";

const DATABASE_NAME = /^[\w-]{1,63}$/;
/** Each collection is two files on the server, however little it holds. */
const MAX_COLLECTIONS = 500;
const maxTimeMS = 5000;

export function createDriverEngine(uri: string, options?: ConnectionOptions): Engine {
  const connection = new MongoConnection(uri, options);
  return {
    open(name, { maxBytes }) {
      if (!DATABASE_NAME.test(name)) throw new Error(`A database name is 1 to 63 letters, digits, _ or -: "${name}".`);
      return new DriverDatabase(connection, name, maxBytes);
    },
    close: () => connection.close(),
  };
}

class DriverDatabase implements RunDatabase {
  readonly #connection: MongoConnection;
  readonly #name: string;
  readonly #maxBytes: number;
  readonly #collections = new Set<string>();
  readonly #writes = new Set<Promise<unknown>>();
  /** Never less than the stored size. The server is asked for the real one only when this passes the limit. */
  #bytesAtMost = 0;

  constructor(connection: MongoConnection, name: string, maxBytes: number) {
    this.#connection = connection;
    this.#name = name;
    this.#maxBytes = maxBytes;
  }

  async execute(command: DatabaseCommand): Promise<Document[] | WriteResult> {
    checkCommand(command);
    if (command.operation === "find") return this.#use((db) => find(db.collection(command.collection), command));
    if (this.#collections.size >= MAX_COLLECTIONS && !this.#collections.has(command.collection)) {
      throw new RefusedCommandError(`A program can write to at most ${MAX_COLLECTIONS} database paths.`);
    }
    this.#collections.add(command.collection);
    const writing = this.#use((db) => this.#writeWithinLimit(db, command));
    this.#writes.add(writing);
    return writing.finally(() => this.#writes.delete(writing));
  }

  dump(maxDocumentsEach?: number): Promise<Collections> {
    return this.#use(async (db) => {
      const names = await db.listCollections({}, { nameOnly: true }).toArray();
      const options = { filter: {}, sort: [["_id", 1]] as [string, 1][], limit: maxDocumentsEach };
      const contents = await Promise.all(
        names.map(async ({ name }) => [name, await find(db.collection(name), options)] as const),
      );
      return Object.fromEntries(contents.filter(([, documents]) => documents.length > 0));
    });
  }

  async restore(collections: Collections): Promise<void> {
    this.#bytesAtMost += storedSize(collections);
    await this.#use((db) =>
      Promise.all(
        Object.entries(collections).map(([name, documents]) => replaceMany(db.collection(name), {}, documents)),
      ),
    );
  }

  async drop(): Promise<void> {
    // A write that arrived after the drop would bring the database back.
    await Promise.allSettled(this.#writes);
    await this.#use((db) => db.dropDatabase());
    this.#bytesAtMost = 0;
    this.#collections.clear();
  }

  /** The write that passes the limit is stored and then reported; none that could add to it is taken after it. */
  async #writeWithinLimit(db: Db, command: WriteCommand): Promise<WriteResult> {
    const collection = db.collection(command.collection);
    if (command.operation === "deleteMany" || this.#maxBytes === Infinity) return write(collection, command);
    const copies =
      command.operation === "updateMany" ? await collection.countDocuments(command.filter, { maxTimeMS }) : 1;
    const growth = growthOf(command) * Math.max(copies, 1);
    if (growth > this.#maxBytes) throw new DataLimitError(this.#maxBytes);
    await this.#enforceLimit(db);
    const result = await write(collection, command);
    this.#bytesAtMost += growth + storedSize(command.filter);
    await this.#enforceLimit(db);
    return result;
  }

  async #enforceLimit(db: Db): Promise<void> {
    if (this.#bytesAtMost <= this.#maxBytes) return;
    const before = this.#bytesAtMost;
    const { dataSize } = await db.stats();
    // Writes that ended meanwhile stay counted.
    this.#bytesAtMost = Number(dataSize) + Math.max(this.#bytesAtMost - before, 0);
    if (dataSize > this.#maxBytes) throw new DataLimitError(this.#maxBytes);
  }

  #use<T>(task: (db: Db) => Promise<T>): Promise<T> {
    return this.#connection.use((client) => task(client.db(this.#name)));
  }
}

type FindCommand = Extract<DatabaseCommand, { operation: "find" }>;
type WriteCommand = Exclude<DatabaseCommand, FindCommand>;

function find(collection: Collection, query: Omit<FindCommand, "operation" | "collection">): Promise<Document[]> {
  const { filter, projection, sort, skip, limit } = query;
  return collection.find<Document>(filter, { projection, sort, skip, limit, maxTimeMS }).toArray();
}

async function write(collection: Collection, command: WriteCommand): Promise<WriteResult> {
  const { filter } = command;
  switch (command.operation) {
    case "updateOne":
    case "updateMany": {
      const options = { upsert: command.upsert, maxTimeMS };
      return { matched: (await collection[command.operation](filter, command.update, options)).matchedCount };
    }
    case "replaceOne": {
      const options = { upsert: command.upsert, maxTimeMS };
      return { matched: (await collection.replaceOne(filter, command.replacement, options)).matchedCount };
    }
    case "replaceMany":
      await replaceMany(collection, filter, command.documents);
      return { matched: 0 };
    case "deleteMany":
      return { matched: (await collection.deleteMany(filter, { maxTimeMS })).deletedCount };
  }
}

async function replaceMany(collection: Collection, filter: Document, documents: BsonDocument[]): Promise<void> {
  const others = { $and: [filter, { _id: { $nin: documents.map(({ _id }) => _id) } }] };
  const replacements = documents.map((replacement): AnyBulkWriteOperation => {
    return { replaceOne: { filter: { _id: { $eq: replacement._id } }, replacement, upsert: true } };
  });
  await collection.bulkWrite([...replacements, { deleteMany: { filter: others } }]);
}

/** The most that a command adds to one document. */
function growthOf(command: Exclude<WriteCommand, { operation: "deleteMany" }>): number {
  if (command.operation === "replaceMany") return storedSize(command.documents);
  return storedSize(command.operation === "replaceOne" ? command.replacement : command.update);
}
