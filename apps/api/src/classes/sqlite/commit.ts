import type { DatabaseSync } from "node:sqlite";
import { emptyLog } from "../../storage/sqlite.ts";
import { endOf, type Entry } from "../entries.ts";

export type Write = { entry: Entry } | { erase: string[] };

/** Returns a function that makes several writes in one transaction, and says of each whether it took effect. */
export function committerOf(database: DatabaseSync): (writes: Write[]) => boolean[] {
  const insert = database.prepare(
    "INSERT INTO entries VALUES (:key, :format, :revision, :changedAt, :head, :body) ON CONFLICT DO NOTHING",
  );
  const update = database.prepare(`
    UPDATE entries SET format = :format, revision = :revision, changedAt = :changedAt, head = :head, body = :body
    WHERE key = :key AND revision = :revision - 1`);
  const erase = database.prepare("DELETE FROM entries WHERE key >= ? AND key < ?");

  function apply(write: Write): boolean {
    if ("entry" in write) return (write.entry.revision === 1 ? insert : update).run({ ...write.entry }).changes === 1;
    for (const prefix of write.erase) erase.run(prefix, endOf(prefix));
    return true;
  }

  return (writes) => {
    database.exec("BEGIN IMMEDIATE");
    try {
      const results = writes.map(apply);
      database.exec("COMMIT");
      if (writes.some((write) => "erase" in write)) emptyLog(database);
      return results;
    } finally {
      if (database.isTransaction) database.exec("ROLLBACK");
    }
  };
}
