import type { DatabaseSync } from "node:sqlite";
import { attempt, emptyLog } from "../storage/sqlite.ts";
import type { SnippetHead, SnippetRecord, SnippetRecords } from "./snippet-records.ts";

export function sqliteRecords(database: DatabaseSync): SnippetRecords {
  database.exec(`
    CREATE TABLE IF NOT EXISTS snippets (
      id TEXT PRIMARY KEY,
      format INTEGER NOT NULL,
      digest TEXT NOT NULL,
      created TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      standing TEXT,
      data BLOB NOT NULL
    ) STRICT`);
  // A file from the time of version 1 lacks the column.
  if (!database.prepare("SELECT 1 FROM pragma_table_info('snippets') WHERE name = 'standing'").get()) {
    database.exec("ALTER TABLE snippets ADD COLUMN standing TEXT");
  }
  const insert = database.prepare(
    "INSERT INTO snippets (id, format, digest, standing, data) VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
  );
  const update = database.prepare(
    "UPDATE snippets SET format = ?, standing = ?, data = coalesce(?, data) WHERE id = ? AND standing IS ?",
  );
  const selectHead = database.prepare("SELECT format, digest, standing FROM snippets WHERE id = ?");
  const select = database.prepare("SELECT format, digest, standing, data FROM snippets WHERE id = ?");
  return {
    insert: (id, { format, digest, standing, data }) =>
      attempt(() => insert.run(id, format, digest, standing, data).changes === 1),
    update: (id, before, { format, standing, data }) =>
      attempt(() => {
        const { changes } = update.run(format, standing, data ?? null, id, before);
        if (data?.length === 0) emptyLog(database);
        return changes === 1;
      }),
    head: (id) => attempt(() => selectHead.get(id) as SnippetHead | undefined),
    read: (id) => attempt(() => select.get(id) as SnippetRecord | undefined),
    close: async () => database.close(),
  };
}
