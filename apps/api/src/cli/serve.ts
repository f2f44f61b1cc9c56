import { startPlayground } from "../playground.ts";
import { readSettings } from "../settings.ts";
import { stopSignal } from "./stop-signal.ts";

/** Returns the exit code. */
export async function serve({ port }: { port?: string }): Promise<number> {
  const stopped = stopSignal();
  const settings = readSettings({ ...process.env, PORT: port ?? process.env.PORT });
  const { url, engine, stop } = await startPlayground(settings);
  console.log(`Opa Playground is ready at ${settings.publicUrl?.origin ?? url} (database: ${engine})`);
  await stopped;
  await stop();
  return 0;
}
