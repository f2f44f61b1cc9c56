import type { Binary, Db } from "mongodb";
import { DurableDatabase, insertNew } from "../storage/mongo.ts";
import { randomHex } from "../storage/secrets.ts";
import type { SnippetChange, SnippetHead, SnippetRecord, SnippetRecords } from "./snippet-records.ts";

/** A project can be larger than MongoDB's 16 MB for a document. */
const PART_BYTES = 8 * 2 ** 20;

interface Part {
  _id: string;
  data: Binary;
}

interface Packing {
  /** The first part. */
  data: Binary;
  /** What the ids of the other parts start with. */
  packing: string;
  parts: number;
}

/** It is written after the other parts: a link that can be found is whole. */
interface Head extends Packing {
  _id: string;
  format: number;
  digest: string;
  standing?: string | null;
  created: Date;
}

export class MongoRecords implements SnippetRecords {
  readonly #database: DurableDatabase;

  constructor(uri: string) {
    this.#database = new DurableDatabase(uri, "opa_snippets");
  }

  insert(id: string, { data, ...head }: SnippetRecord): Promise<boolean> {
    return this.#database.use(async (db) => {
      const packed = await pack(db, data);
      const document = { _id: id, ...head, ...packed, created: new Date() };
      const isNew = await insertNew(db.collection<Head>("snippets"), document);
      if (!isNew) await dropParts(db, packed);
      return isNew;
    });
  }

  update(id: string, before: string | null, { data, ...head }: SnippetChange): Promise<boolean> {
    return this.#database.use(async (db) => {
      const packed = data && (await pack(db, data));
      const replaced = await db
        .collection<Head>("snippets")
        .findOneAndUpdate({ _id: id, standing: before }, { $set: { ...head, ...packed } }, { projection: { data: 0 } });
      if (packed) await dropParts(db, replaced ?? packed);
      return replaced !== null;
    });
  }

  head(id: string): Promise<SnippetHead | undefined> {
    return this.#database.use(async (db) => {
      const head = await db.collection<Head>("snippets").findOne({ _id: id }, { projection: { data: 0 } });
      return head ? headOf(head) : undefined;
    });
  }

  read(id: string): Promise<SnippetRecord | undefined> {
    return this.#database.use(async (db) => {
      const head = await db.collection<Head>("snippets").findOne({ _id: id });
      if (head === null) return undefined;
      const parts = [head.data.value()];
      for (const _id of partIds(head)) {
        const part = await db.collection<Part>("parts").findOne({ _id });
        if (part === null) throw new Error(`The part ${_id} of the link ${id} is missing from MongoDB.`);
        parts.push(part.data.value());
      }
      return { ...headOf(head), data: Buffer.concat(parts) };
    });
  }

  close(): Promise<void> {
    return this.#database.close();
  }
}

const headOf = ({ format, digest, standing = null }: Head): SnippetHead => ({ format, digest, standing });

function partIds({ packing, parts }: Packing): string[] {
  return Array.from({ length: Math.max(parts - 1, 0) }, (_, index) => `${packing}/${index + 1}`);
}

/** Stores all parts but the first. Each write has parts of its own, so dropping them never harms another. */
async function pack(db: Db, data: Uint8Array): Promise<Packing> {
  const { Binary } = await import("mongodb");
  const partAt = (index: number): Binary => new Binary(data.subarray(index * PART_BYTES, (index + 1) * PART_BYTES));
  const packed = { data: partAt(0), packing: randomHex(16), parts: Math.ceil(data.length / PART_BYTES) };
  for (const [index, _id] of partIds(packed).entries()) {
    await db.collection<Part>("parts").insertOne({ _id, data: partAt(index + 1) });
  }
  return packed;
}

async function dropParts(db: Db, packed: Packing): Promise<void> {
  if (packed.parts > 1) await db.collection<Part>("parts").deleteMany({ _id: { $in: partIds(packed) } });
}
