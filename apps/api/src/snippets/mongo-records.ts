import { createHash } from "node:crypto";
import type { Binary, Collection, Db } from "mongodb";
import { MongoConnection } from "../../../../sandbox/src/database/mongo-connection.ts";
import type { SnippetRecord, SnippetRecords } from "./snippet-store.ts";

const DATABASE = "opa_snippets";
const DUPLICATE_KEY = 11000;
/** A project can be larger than MongoDB's 16 MB for a document. */
const PART_BYTES = 8 * 2 ** 20;

interface Part {
  _id: string;
  data: Binary;
}

/** It holds the first part itself, and is written last: a link that can be found is whole. */
interface Head extends Part {
  format: number;
  digest: string;
  /** What the ids of the other parts start with. */
  packing: string;
  parts: number;
  created: Date;
}

export class MongoRecords implements SnippetRecords {
  readonly #connection: MongoConnection;

  constructor(uri: string) {
    this.#connection = new MongoConnection(uri);
  }

  insert(id: string, { format, digest, data }: SnippetRecord): Promise<boolean> {
    return this.#use(async (db) => {
      const { Binary } = await import("mongodb");
      const partAt = (index: number): Binary => new Binary(data.subarray(index * PART_BYTES, (index + 1) * PART_BYTES));
      const parts = Math.ceil(data.length / PART_BYTES);
      // Named by their own bytes, since another node's zlib may pack the same project differently.
      const packing = parts > 1 ? createHash("sha256").update(data).digest("hex") : "";
      for (let index = 1; index < parts; index++) {
        await insertNew(db.collection("parts"), { _id: `${packing}/${index}`, data: partAt(index) });
      }
      const head: Head = { _id: id, format, digest, packing, parts, created: new Date(), data: partAt(0) };
      return insertNew(db.collection("snippets"), head);
    });
  }

  digestOf(id: string): Promise<string | undefined> {
    const options = { projection: { digest: 1 } };
    return this.#use(async (db) => (await db.collection<Head>("snippets").findOne({ _id: id }, options))?.digest);
  }

  read(id: string): Promise<SnippetRecord | undefined> {
    return this.#use(async (db) => {
      const head = await db.collection<Head>("snippets").findOne({ _id: id });
      if (head === null) return undefined;
      const parts = [head.data.value()];
      for (let index = 1; index < head.parts; index++) {
        const part = await db.collection<Part>("parts").findOne({ _id: `${head.packing}/${index}` });
        if (part === null) throw new Error(`Part ${index} of the link ${id} is missing from MongoDB.`);
        parts.push(part.data.value());
      }
      return { format: head.format, digest: head.digest, data: Buffer.concat(parts) };
    });
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  #use<T>(task: (db: Db) => Promise<T>): Promise<T> {
    const durable = { writeConcern: { w: "majority", journal: true }, readPreference: "primary" } as const;
    return this.#connection.use((client) => task(client.db(DATABASE, durable)));
  }
}

async function insertNew(collection: Collection<Part>, document: Part): Promise<boolean> {
  try {
    await collection.insertOne(document);
    return true;
  } catch (error) {
    if ((error as { code?: unknown }).code === DUPLICATE_KEY) return false;
    throw error;
  }
}
