import { existsSync } from "node:fs";
import { join } from "node:path";
import { DatabaseUnavailableError } from "../../../../sandbox/src/database/engine.ts";
import { ApiError } from "../http/api-error.ts";
import { readSettings } from "../settings.ts";
import { openSnippetStore, SNIPPETS_FILE } from "../snippets/index.ts";
import { UserError } from "../user-error.ts";

/** Works on the service's storage, whether or not the service is running. Returns the exit code. */
export async function removeLink(link: string): Promise<number> {
  const { dataDir, mongodbUri } = readSettings(process.env);
  const file = join(dataDir, SNIPPETS_FILE);
  const unknown = new UserError(
    `There is no link ${link} in ${mongodbUri ? "MongoDB" : file}. Are DATA_DIR and MONGODB_URI those of the service?`,
  );
  if (!mongodbUri && !existsSync(file)) throw unknown;
  const id = /\/(?:s|embed|snippets)\/(\w+)/.exec(link)?.[1] ?? link;
  const store = await openSnippetStore({ dataDir, mongodbUri });
  try {
    if (!(await store.remove(id))) throw unknown;
  } catch (error) {
    throw error instanceof ApiError || error instanceof DatabaseUnavailableError ? new UserError(error.message) : error;
  } finally {
    await store.close();
  }
  console.log(`Removed the link ${id}, and erased its project.`);
  return 0;
}
