// What the stores of links and of classes share when they keep their data in MongoDB.
import type { Collection, Db, Document, OptionalUnlessRequiredId } from "mongodb";
import { MongoConnection } from "../../../../sandbox/src/database/mongo-connection.ts";

const DUPLICATE_KEY = 11000;
const DURABLE = { writeConcern: { w: "majority", journal: true }, readPreference: "primary" } as const;

/** A database whose writes are answered only once they would survive a crash. */
export class DurableDatabase {
  readonly #connection: MongoConnection;
  readonly #name: string;

  constructor(uri: string, name: string) {
    this.#connection = new MongoConnection(uri);
    this.#name = name;
  }

  use<T>(task: (db: Db) => Promise<T>): Promise<T> {
    return this.#connection.use((client) => task(client.db(this.#name, DURABLE)));
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}

/** False when the id is taken. */
export async function insertNew<T extends Document>(
  collection: Collection<T>,
  document: OptionalUnlessRequiredId<T>,
): Promise<boolean> {
  try {
    await collection.insertOne(document);
    return true;
  } catch (error) {
    if ((error as { code?: unknown }).code === DUPLICATE_KEY) return false;
    throw error;
  }
}
