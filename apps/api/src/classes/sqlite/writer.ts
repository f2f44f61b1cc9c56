// The thread that commits. A commit waits for the disk, which on the main thread would hold up every request.
import { workerData } from "piscina";
import { openSqlite } from "../../storage/sqlite.ts";
import { committerOf, type Write } from "./commit.ts";

export interface WriterData {
  dataDir: string;
  name: string;
}

/** An error that crosses threads loses its own fields, so SQLite's code is passed apart. */
export type WriterReply = { results: boolean[] } | { fault: { message: string; errcode?: number } };

const { dataDir, name } = workerData as WriterData;
const commit = committerOf(await openSqlite(dataDir, name));

export default function write(writes: Write[]): WriterReply {
  try {
    return { results: commit(writes) };
  } catch (error) {
    const { message, errcode } = error as Error & { errcode?: number };
    return { fault: { message, errcode } };
  }
}
