import type { Collection, Filter } from "mongodb";
import { DurableDatabase, insertNew } from "../storage/mongo.ts";
import { endOf, type Entries, type Entry } from "./entries.ts";

type StoredEntry = Omit<Entry, "key"> & { _id: string };

const under = (prefix: string): Filter<StoredEntry> => ({ _id: { $gte: prefix, $lt: endOf(prefix) } });
const entryOf = ({ _id, ...rest }: StoredEntry): Entry => ({ key: _id, ...rest });

export function mongoEntries(uri: string): Entries {
  const database = new DurableDatabase(uri, "opa_classes");
  const use = <T>(task: (entries: Collection<StoredEntry>) => Promise<T>): Promise<T> =>
    database.use((db) => task(db.collection<StoredEntry>("entries")));
  return {
    read: (key) =>
      use(async (entries) => {
        const stored = await entries.findOne({ _id: key });
        return stored ? entryOf(stored) : undefined;
      }),
    list: (prefix, since) =>
      use((entries) =>
        entries
          .find({ ...under(prefix), changedAt: { $gte: since } }, { projection: { body: 0 }, batchSize: 10_000 })
          .map(entryOf)
          .toArray(),
      ),
    write: ({ key, ...rest }) =>
      use(async (entries) => {
        if (rest.revision === 1) return insertNew(entries, { _id: key, ...rest });
        return (await entries.replaceOne({ _id: key, revision: rest.revision - 1 }, rest)).matchedCount === 1;
      }),
    remove: (prefixes) => use(async (entries) => void (await entries.deleteMany({ $or: prefixes.map(under) }))),
    close: () => database.close(),
  };
}
