// The commands that a program sends to its database. They are shaped like the MongoDB driver's `Collection`.

/** Numbers include NaN and the infinities. */
export type Json = null | boolean | number | string | Json[] | Document;
export interface Document {
  [key: string]: Json;
}

export type Sort = [field: string, direction: 1 | -1][];

export interface FindOptions {
  projection?: Document;
  sort?: Sort;
  skip?: number;
  limit?: number;
}

/** `find` is answered with `Document[]`, the others with a `WriteResult`. */
export type DatabaseCommand = { collection: string; filter: Document } & (
  | ({ operation: "find" } & FindOptions)
  | { operation: "updateOne" | "updateMany"; update: Document; upsert: boolean }
  | { operation: "replaceOne"; replacement: Document; upsert: boolean }
  /** One bulk write: it upserts each document by `_id`, then deletes the other matches of the filter. */
  | { operation: "replaceMany"; documents: Document[] }
  | { operation: "deleteMany" }
);

export interface WriteResult {
  /** How many documents the filter found. An upsert that inserts has found none; `replaceMany` does not count. */
  matched: number;
}

export function isDocument(value: unknown): value is Document {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Whether two dotted field paths are the same, or one leads into the other. One update cannot name both. */
export function pathsOverlap(a: string, b: string): boolean {
  return a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);
}
