// What the stores of links and of classes share when they keep their data in a file.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { ApiError } from "../http/api-error.ts";

const SQLITE_FULL = 13;

export async function openSqlite(dataDir: string, name: string): Promise<DatabaseSync> {
  const { DatabaseSync } = await import("node:sqlite");
  mkdirSync(dataDir, { recursive: true });
  const database = new DatabaseSync(join(dataDir, name), { timeout: 2000 });
  // With FULL, a commit returns only after the log has been synced to the disk.
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON");
  return database;
}

/** What was deleted is overwritten in the database's file, but lingers in the log until that is emptied. */
export function emptyLog(database: DatabaseSync): void {
  database.exec("PRAGMA wal_checkpoint(TRUNCATE)");
}

/** Turns a fault of the disk into a 503. */
export async function attempt<T>(task: () => T | Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (cause) {
    const isFull = (cause as { errcode?: number }).errcode === SQLITE_FULL;
    const reason = isFull ? "The playground's disk is full" : "The playground cannot use its disk at the moment";
    throw Object.assign(new ApiError(503, "storage-unavailable", `${reason}. Try again later.`), { cause });
  }
}
