// All the runs of a node share one collection. MongoDB holds two files open for each collection, and stops when it
// can open no more, so a collection for each path of each run would let a class, or one program, bring it down.
//
// A document's `_id` is `{r: its run, c: the program's collection, k: the program's _id}`. Every filter is confined
// to the range of the index that starts with its own run and collection.
import type { Collection, Db } from "mongodb";
import type { Document, Json } from "../../../../compiler/runtime/database-protocol.ts";
import { wantedIds } from "../wanted-ids.ts";
import type { Layout } from "./layout.ts";

const COLLECTION = "documents";
/** The BSON around the three fields of an `_id`. */
const WRAPPING_BYTES = 24;

/** A document comes before every longer one that it starts, and NUL is in no name. */
const ofRun = (r: string): Document => ({ _id: { $gt: { r }, $lt: { r: `${r}\0` } } });
const ofCollection = (r: string, c: string): Document => ({ _id: { $gt: { r, c }, $lt: { r, c: `${c}\0` } } });
const documentsIn = (db: Db): Collection => db.collection(COLLECTION);

export function sharedLayout(database: string, r: string): Layout {
  const idOf = (c: string, k: Json): Document => ({ r, c, k });
  return {
    database,
    collection: documentsIn,
    filter(c, filter) {
      const ids = wantedIds(filter)?.map((id) => idOf(c, id));
      if (ids === undefined) return { ...ofCollection(r, c), ...onKeys(filter) };
      const { _id, ...others } = filter;
      return { _id: ids.length === 1 ? ids[0] : { $in: ids }, ...onKeys(others) };
    },
    // The whole `_id` has the key's order, and an index.
    sortPath: (path) => (path === "_id" ? path : keyPath(path)),
    store: (c, document) => ({ ...document, _id: idOf(c, document._id) }),
    read: (stored) => ({ ...stored, _id: (stored._id as Document).k }),
    names: (db) => documentsIn(db).distinct("_id.c", ofRun(r)) as Promise<string[]>,
    async everything(db) {
      const all = await documentsIn(db).find<Document>(ofRun(r), { sort: "_id" }).toArray();
      return all.map((stored) => [(stored._id as { c: string }).c, stored]);
    },
    async bytes(db) {
      const wrapping = { $add: [WRAPPING_BYTES + r.length, { $strLenBytes: "$_id.c" }] };
      const sum = { _id: null, bytes: { $sum: { $subtract: [{ $bsonSize: "$$ROOT" }, wrapping] } } };
      const total = await documentsIn(db)
        .aggregate<{ bytes: number }>([{ $match: ofRun(r) }, { $group: sum }])
        .next();
      return total?.bytes ?? 0;
    },
  };
}

export async function dropRun(db: Db, run: string): Promise<void> {
  await documentsIn(db).deleteMany(ofRun(run));
}

/** The runs that have documents. It reads one entry of the index for each. */
export async function storedRuns(db: Db): Promise<string[]> {
  const runs: string[] = [];
  for (;;) {
    const after: Document = { _id: { $gt: { r: `${runs.at(-1) ?? ""}\0` } } };
    const next = await documentsIn(db).findOne<{ _id: { r: string } }>(after, { sort: "_id", projection: { _id: 1 } });
    if (next === null) return runs;
    runs.push(next._id.r);
  }
}

function keyPath(path: string): string {
  return path.replace(/^_id(?=\.|$)/, "_id.k");
}

function onKeys(filter: Document): Document {
  return Object.fromEntries(
    Object.entries(filter).map(([key, condition]) =>
      key.startsWith("$") ? [key, (condition as Document[]).map(onKeys)] : [keyPath(key), condition],
    ),
  );
}
