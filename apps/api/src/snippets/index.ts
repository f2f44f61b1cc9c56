// Shared links: where projects are kept, and the routes that save and open them.
import { MongoRecords } from "./mongo-records.ts";
import { SnippetStore } from "./snippet-store.ts";
import { openSqliteRecords } from "./sqlite-records.ts";

export { snippetRoutes } from "./snippet-routes.ts";
export type { SnippetStore };

/** Links are permanent, so they never go to the ephemeral mongod: only to the MongoDB that the operator names. */
export async function openSnippetStore(where: { dataDir: string; mongodbUri?: string }): Promise<SnippetStore> {
  return new SnippetStore(
    where.mongodbUri ? new MongoRecords(where.mongodbUri) : await openSqliteRecords(where.dataDir),
  );
}
