import { handOutOrigins } from "../http/addresses.ts";
import { startPlayground } from "../playground.ts";
import { readSettings } from "../settings.ts";
import { lanBanner } from "./lan-banner.ts";
import { requireSandboxBinary } from "./sandbox-binary.ts";
import { stopSignal } from "./stop-signal.ts";

/** Returns the exit code. */
export async function serve({ port, lan }: { port?: string; lan?: boolean }): Promise<number> {
  const stopped = stopSignal();
  await requireSandboxBinary();
  const settings = readSettings({ ...process.env, PORT: port ?? process.env.PORT }, { lan });
  const { url, engine, stop } = await startPlayground(settings);
  console.log(`Opa Playground is ready at ${settings.publicUrl?.origin ?? url} (database: ${engine})`);
  if (lan) console.log(lanBanner(handOutOrigins(settings, Number(new URL(url).port || 80)), process.stdout.isTTY));
  await stopped;
  await stop();
  return 0;
}
