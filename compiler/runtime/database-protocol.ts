// The commands that a program sends to its database. They are shaped like the MongoDB driver's `Collection`.

export type Json = null | boolean | number | string | Json[] | Document;
export interface Document {
  [key: string]: Json;
}

export type DatabaseCommand = { collection: string; filter: Document } & (
  | { operation: "find"; projection?: Document; sort?: [string, 1 | -1][]; skip?: number; limit?: number }
  | { operation: "updateOne" | "updateMany"; update: Document; upsert: boolean }
  | { operation: "replaceOne"; replacement: Document; upsert: boolean }
  | { operation: "deleteMany" }
);
