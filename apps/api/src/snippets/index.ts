// Shared links: where projects are kept, and the routes that save and open them.
import { openSqlite } from "../storage/sqlite.ts";
import { MongoRecords } from "./mongo-records.ts";
import { SnippetStore } from "./snippet-store.ts";
import { sqliteRecords } from "./sqlite-records.ts";

export { snippetRoutes } from "./snippet-routes.ts";
export type { SnippetStore };

export const SNIPPETS_FILE = "snippets.sqlite";

/** Links must last, so they never go to the ephemeral mongod: only to the MongoDB that the operator names. */
export async function openSnippetStore(where: { dataDir: string; mongodbUri?: string }): Promise<SnippetStore> {
  return new SnippetStore(
    where.mongodbUri
      ? new MongoRecords(where.mongodbUri)
      : sqliteRecords(await openSqlite(where.dataDir, SNIPPETS_FILE)),
  );
}
