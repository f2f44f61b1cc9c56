import type { Collection, Db } from "mongodb";
import type { Document } from "../../../../compiler/runtime/database-protocol.ts";

/** Where in MongoDB a program's collections are. `name` is always that of the program's collection. */
export interface Layout {
  database: string;
  collection(db: Db, name: string): Collection;
  filter(name: string, filter: Document): Document;
  /** For a field that is sorted by. */
  sortPath(path: string): string;
  store(name: string, document: Document): Document;
  read(stored: Document): Document;
  names(db: Db): Promise<string[]>;
  /** Where one query can give them: all the documents as they are stored, in order, each with its collection's name. */
  everything?(db: Db): Promise<[name: string, stored: Document][]>;
  bytes(db: Db): Promise<number>;
}

/** A built app's: each of its collections is one of MongoDB's, in a database of its own. */
export function plainLayout(database: string): Layout {
  return {
    database,
    collection: (db, name) => db.collection(name),
    filter: (_name, filter) => filter,
    sortPath: (path) => path,
    store: (_name, document) => document,
    read: (stored) => stored,
    names: async (db) => (await db.listCollections({}, { nameOnly: true }).toArray()).map(({ name }) => name),
    bytes: async (db) => Number((await db.stats()).dataSize),
  };
}
