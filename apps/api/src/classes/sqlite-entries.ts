import type { DatabaseSync } from "node:sqlite";
import { attempt, emptyLog } from "../storage/sqlite.ts";
import { endOf, type Entries, type Entry, type EntryHead } from "./entries.ts";

/** A commit blocks the service while the disk syncs, so the writes of a busy class share one at most this often. */
const COMMIT_EVERY_MS = 40;

export function sqliteEntries(database: DatabaseSync): Entries {
  database.exec(`
    CREATE TABLE IF NOT EXISTS entries (
      key TEXT PRIMARY KEY,
      format INTEGER NOT NULL,
      revision INTEGER NOT NULL,
      changedAt INTEGER NOT NULL,
      head TEXT NOT NULL,
      body TEXT NOT NULL
    ) STRICT`);
  const select = database.prepare("SELECT * FROM entries WHERE key = ?");
  const selectHeads = database.prepare(
    "SELECT key, format, revision, changedAt, head FROM entries WHERE key >= ? AND key < ? AND changedAt >= ?",
  );
  const insert = database.prepare(
    "INSERT INTO entries VALUES (:key, :format, :revision, :changedAt, :head, :body) ON CONFLICT DO NOTHING",
  );
  const update = database.prepare(`
    UPDATE entries SET format = :format, revision = :revision, changedAt = :changedAt, head = :head, body = :body
    WHERE key = :key AND revision = :revision - 1`);
  const erase = database.prepare("DELETE FROM entries WHERE key >= ? AND key < ?");
  const commits = new SharedCommits(database);
  return {
    read: (key) => attempt(() => select.get(key) as Entry | undefined),
    list: (prefix, since) => attempt(() => selectHeads.all(prefix, endOf(prefix), since) as unknown as EntryHead[]),
    write: (entry) =>
      attempt(() => commits.add(() => (entry.revision === 1 ? insert : update).run({ ...entry }).changes === 1)),
    remove: (prefixes) =>
      attempt(async () => {
        await commits.add(() => prefixes.forEach((prefix) => erase.run(prefix, endOf(prefix))));
        if (database.isOpen) emptyLog(database);
      }),
    async close() {
      commits.flush();
      database.close();
    },
  };
}

interface PendingWrite {
  /** Returns what settles its promise, to be called after the commit. */
  run(): () => void;
  reject(error: unknown): void;
}

class SharedCommits {
  readonly #database: DatabaseSync;
  #pending: PendingWrite[] = [];
  #lastCommit = -Infinity;

  constructor(database: DatabaseSync) {
    this.#database = database;
  }

  add<T>(write: () => T): Promise<T> {
    if (this.#pending.length === 0) {
      setTimeout(() => this.flush(), Math.max(this.#lastCommit + COMMIT_EVERY_MS - performance.now(), 0));
    }
    return new Promise((resolve, reject) => {
      function run(): () => void {
        const result = write();
        return () => resolve(result);
      }
      this.#pending.push({ run, reject });
    });
  }

  flush(): void {
    const writes = this.#pending.splice(0);
    if (writes.length === 0) return;
    try {
      this.#database.exec("BEGIN IMMEDIATE");
      const answers = writes.map(({ run }) => run());
      this.#database.exec("COMMIT");
      for (const answer of answers) answer();
    } catch (error) {
      for (const { reject } of writes) reject(error);
      if (this.#database.isOpen && this.#database.isTransaction) this.#database.exec("ROLLBACK");
    }
    this.#lastCommit = performance.now();
  }
}
