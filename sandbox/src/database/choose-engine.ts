import { randomBytes } from "node:crypto";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import type { Log } from "../log.ts";
import type { ChosenEngine } from "./engine.ts";
import { KeeperProcess } from "./keeper/keeper-process.ts";

export interface EngineSettings {
  mongodbUri?: string;
  /** The runs that are stored under this name are the caller's own. */
  name: string;
  /** For each run. */
  maxBytes: number;
  /** The file of keeper/main.ts, or of its bundle. */
  keeperEntry: string;
  log: Log;
}

export const mingoEngine: ChosenEngine = {
  config: { name: "mingo" },
  isReachable: async () => true,
  stop: async () => {},
};

/**
 * The first that is available of: the given MongoDB, an ephemeral mongod, mingo.
 * A MongoDB that is down is still chosen: data must not go elsewhere than where the operator said.
 */
export async function chooseEngine(settings: EngineSettings): Promise<ChosenEngine> {
  const { mongodbUri: uri, name, maxBytes, keeperEntry: entry, log } = settings;
  const folder = resolve(tmpdir(), `opa-mongod-${randomBytes(12).toString("hex")}`);
  const server = uri ? { uri } : { folder };
  const keeper = new KeeperProcess({ entry, log, server, database: `opa_run_${name}`, maxBytes });
  const engine: ChosenEngine = {
    config: { name: uri ? "mongodb" : "mongodb-memory-server" },
    keeper,
    isReachable: () => keeper.isReachable(),
    async stop() {
      await keeper.stop();
      // The keeper has removed it, unless it was killed.
      rmSync(folder, { recursive: true, force: true });
    },
  };
  if (uri) return engine;

  const greeting = await keeper.greeting;
  if (greeting.kind === "ready") return engine;
  if (greeting.reason) log.warn({ reason: greeting.reason }, "mongod did not start, so data stays in memory");
  await engine.stop();
  return mingoEngine;
}
