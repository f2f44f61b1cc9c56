import { setTimeout as sleep } from "node:timers/promises";
import { handOutOrigins } from "../http/addresses.ts";
import { startPlayground } from "../playground.ts";
import { readSettings } from "../settings.ts";
import { lanBanner } from "./lan-banner.ts";
import { requireSandboxBinary } from "./sandbox-binary.ts";
import { stopSignal } from "./stop-signal.ts";

/** From the start of the process. The compiler goes on warming up after that, while it is idle. */
const READY_BY_MILLISECONDS = 2600;

/** Returns the exit code. */
export async function serve({ port, lan }: { port?: string; lan?: boolean }): Promise<number> {
  const stopped = stopSignal();
  await requireSandboxBinary();
  const settings = readSettings({ ...process.env, PORT: port ?? process.env.PORT }, { lan });
  const { url, engine, whenWarm, stop } = await startPlayground(settings, { warmsUp: true });
  const patience = sleep(Math.max(READY_BY_MILLISECONDS - performance.now(), 0), undefined, { ref: false });
  await Promise.race([whenWarm(), patience, stopped]);
  console.log(`Opa Playground is ready at ${settings.publicUrl?.origin ?? url} (database: ${engine})`);
  if (lan) console.log(lanBanner(handOutOrigins(settings, Number(new URL(url).port || 80)), process.stdout.isTTY));
  await stopped;
  await stop();
  return 0;
}
