import { join } from "node:path";
import { chooseEngine, mingoEngine } from "../../src/database/choose-engine.ts";
import { defaultRunLimits, type RunLimits } from "../../src/limits.ts";
import type { ProgramEvent } from "../../src/run-events.ts";
import { Sandbox, type SandboxOptions } from "../../src/sandbox.ts";
import type { RunOptions } from "../../src/sandboxed-run.ts";
import { MINUTE } from "../../src/units.ts";
import { programOf, respond, serverScript, SERVING } from "./scripts.ts";

export type TestSandbox = Awaited<ReturnType<typeof startSandbox>>;

export const patiently = { timeout: 2 * MINUTE };
export const runnerEntry = join(import.meta.dirname, "../../src/runner/main.ts");
const keeperEntry = join(import.meta.dirname, "../../src/database/keeper/main.ts");

/** Its engine is mingo, unless it is given a URI or asked for an ephemeral mongod. */
export async function startSandbox(
  changedLimits: Partial<RunLimits> = {},
  { mongodbUri, ephemeral, ...options }: Partial<SandboxOptions> & { mongodbUri?: string; ephemeral?: boolean } = {},
) {
  // A turn is timed by the clock, so on a busy machine the time limit could come before the one that a test is about.
  const limits = { ...defaultRunLimits, cpuMilliseconds: 2 * MINUTE, ...changedLimits };
  const logged: string[] = [];
  const note = ({ reason }: { reason: string }, message: string) => void logged.push(`${message}: ${reason}`);
  const settings = {
    mongodbUri,
    name: "test",
    maxBytes: limits.dataBytes,
    keeperEntry,
    log: { warn: note, error: note },
  };
  const engine = mongodbUri || ephemeral ? await chooseEngine(settings) : mingoEngine;
  const sandbox = new Sandbox({ engine, limits, runners: 1, runnerEntry, hangMilliseconds: 20_000, ...options });

  function start(handlers: Record<string, string>, more: Partial<RunOptions> = {}) {
    const events: ProgramEvent[] = [];
    const run = sandbox.start({
      program: programOf(serverScript(handlers)),
      project: { files: {} },
      onEvent: (event) => events.push(event),
      ...more,
    });
    const visit = { visitor: "1", origin: "http://one.localhost", address: "127.0.0.1" };
    return Object.assign(run, {
      events,
      output: () => events.map((event) => (event.kind === "output" ? event.text : "")).join(""),
      async get(url = "/") {
        const response = await run.link.request(visit, { method: "GET", url, headers: [], body: new Uint8Array() });
        return { ...response, text: Buffer.from(response.body).toString() };
      },
    });
  }

  return {
    sandbox,
    engine,
    logged,
    start,
    async runToEnd(handlers: Record<string, string>, more?: Partial<RunOptions>) {
      const run = start(handlers, more);
      await run.stopped;
      return run;
    },
    async startNeighbour() {
      const run = start({ start: SERVING, request: respond(`"alive"`) });
      await run.started;
      return run;
    },
    async stop() {
      await sandbox.stop();
      await engine.stop();
    },
  };
}
