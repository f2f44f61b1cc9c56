import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { ApiError } from "../http/api-error.ts";
import type { SnippetRecord, SnippetRecords } from "./snippet-store.ts";

const SQLITE_FULL = 13;

export async function openSqliteRecords(dataDir: string): Promise<SnippetRecords> {
  const { DatabaseSync } = await import("node:sqlite");
  mkdirSync(dataDir, { recursive: true });
  return sqliteRecords(new DatabaseSync(join(dataDir, "snippets.sqlite"), { timeout: 2000 }));
}

export function sqliteRecords(database: DatabaseSync): SnippetRecords {
  // With FULL, a commit returns only after the log has been synced to the disk.
  database.exec(`
    PRAGMA journal_mode = WAL;
    PRAGMA synchronous = FULL;
    CREATE TABLE IF NOT EXISTS snippets (
      id TEXT PRIMARY KEY,
      format INTEGER NOT NULL,
      digest TEXT NOT NULL,
      created TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
      data BLOB NOT NULL
    ) STRICT`);
  const insert = database.prepare(
    "INSERT INTO snippets (id, format, digest, data) VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
  );
  const selectDigest = database.prepare("SELECT digest FROM snippets WHERE id = ?");
  const select = database.prepare("SELECT format, digest, data FROM snippets WHERE id = ?");
  return {
    insert: (id, { format, digest, data }) => attempt(() => insert.run(id, format, digest, data).changes === 1),
    digestOf: (id) => attempt(() => selectDigest.get(id)?.digest as string | undefined),
    read: (id) => attempt(() => select.get(id) as SnippetRecord | undefined),
    close: async () => database.close(),
  };
}

async function attempt<T>(task: () => T): Promise<T> {
  try {
    return task();
  } catch (cause) {
    const isFull = (cause as { errcode?: number }).errcode === SQLITE_FULL;
    const reason = isFull ? "The playground's disk is full" : "The playground cannot use its disk at the moment";
    throw Object.assign(new ApiError(503, "storage-unavailable", `${reason}. Try again later.`), { cause });
  }
}
