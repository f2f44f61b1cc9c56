import type { DatabaseSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { Piscina } from "piscina";
import { installation } from "../../installation.ts";
import { attempt, openSqlite } from "../../storage/sqlite.ts";
import { endOf, type Entries, type Entry, type EntryHead } from "../entries.ts";
import type { Write } from "./commit.ts";
import type { WriterData, WriterReply } from "./writer.ts";

const FILE = "classes.sqlite";
/** The writes of a busy class share one commit at most this often. */
const COMMIT_EVERY_MS = 40;
/** A playground where no class is in session keeps no thread for it. */
const WRITER_IDLE_MS = 60_000;

export interface Writer {
  commit(writes: Write[]): Promise<boolean[]>;
  close(): Promise<void>;
}

export async function openSqliteEntries(dataDir: string): Promise<Entries> {
  const database = await openSqlite(dataDir, FILE);
  const thread = new Piscina<Write[], WriterReply>({
    filename: installation.classWriter,
    workerData: { dataDir, name: FILE } satisfies WriterData,
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: WRITER_IDLE_MS,
  });
  // A thread that fails rejects the commit that it had, and the next commit starts another.
  thread.on("error", () => {});
  return sqliteEntries(database, {
    async commit(writes) {
      const reply = await thread.run(writes);
      if ("fault" in reply) throw Object.assign(new Error(), reply.fault);
      return reply.results;
    },
    close: () => thread.destroy(),
  });
}

/** It reads through `database`, and writes through `writer`. */
export function sqliteEntries(database: DatabaseSync, writer: Writer): Entries {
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
  let waiting: { writes: Write[]; results: Promise<boolean[]> } | null = null;
  let rested: Promise<unknown> = Promise.resolve();

  /** Joins the next commit, which starts once the one before has ended and rested. */
  async function write(one: Write): Promise<boolean> {
    if (!waiting) {
      const writes: Write[] = [];
      const results = rested.then(() => {
        waiting = null;
        return writer.commit(writes);
      });
      rested = Promise.allSettled([results, rested.then(() => sleep(COMMIT_EVERY_MS))]);
      waiting = { writes, results };
    }
    const index = waiting.writes.push(one) - 1;
    return (await waiting.results)[index];
  }

  return {
    read: (key) => attempt(() => select.get(key) as Entry | undefined),
    list: (prefix, since) => attempt(() => selectHeads.all(prefix, endOf(prefix), since) as unknown as EntryHead[]),
    write: (entry) => attempt(() => write({ entry })),
    remove: (prefixes) => attempt(async () => void (await write({ erase: prefixes }))),
    async close() {
      await rested;
      await writer.close();
      database.close();
    },
  };
}
