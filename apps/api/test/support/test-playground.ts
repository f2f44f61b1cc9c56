import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { afterAll, beforeAll, expect } from "vitest";
import { respond, serverScript, SERVING } from "../../../../sandbox/test/support/scripts.ts";
import { patiently } from "../../../../sandbox/test/support/test-sandbox.ts";
import type { Run, RunEvent } from "../../src/contract.ts";
import { startPlayground, type PlaygroundParts } from "../../src/playground.ts";
import { readSettings } from "../../src/settings.ts";
import { openSocket, request, type Sending } from "./http-client.ts";

export type TestPlayground = Awaited<ReturnType<typeof startTestPlayground>>;

export { patiently };
/** Settings. These limits go by the clock, so a busy machine could meet them in a test of something else. */
export const unhurried = { MAX_COMPILE_SECONDS: "120", MAX_CPU_SECONDS: "120" };
/** A project for the stand-in compiler. */
export const scripted = (handlers: Record<string, string>, more = {}) => ({
  files: { "server.js": serverScript(handlers), ...more },
});
export const hello = scripted({ start: SERVING, request: respond("`hello ${message.visitor}`") });

export async function startTestPlayground(
  environment: Record<string, string> = {},
  { realCompiler = false, ...parts }: PlaygroundParts & { realCompiler?: boolean } = {},
) {
  const DATA_DIR = mkdtempSync(join(tmpdir(), "opa-playground-"));
  const defaults = { PORT: "0", DATA_DIR, LOG_LEVEL: "silent", RUNNERS: "1", COMPILER_THREADS: "1" };
  // A mongod and a jail take time to start, so a test that is about them asks for them.
  const quick = { DATABASE_ENGINE: environment.MONGODB_URI ? "auto" : "mingo", RUNNER_JAIL: "off" };
  const playground = await startPlayground(readSettings({ ...defaults, ...quick, ...unhurried, ...environment }), {
    ...parts,
    compilerWorker: realCompiler ? undefined : join(import.meta.dirname, "stand-in-compiler.ts"),
  });

  const call = (method: string, path: string, body?: unknown, { headers, signal }: Sending = {}) =>
    request(method, new URL(path, playground.url), {
      headers: { ...(body !== undefined && { "content-type": "application/json" }), ...headers },
      body: JSON.stringify(body),
      signal,
    });

  return {
    ...playground,
    call,
    /** Resolves once the run serves, has finished or has failed, which the reply waits for only so long. */
    async start(project: object): Promise<Run & { previewUrl: string }> {
      const reply = await call("POST", "/api/runs", project);
      expect(reply.status, reply.text).toBe(201);
      let run = reply.json;
      while (run.starting || run.status === "running") {
        await pause(50);
        run = (await call("GET", `/api/runs/${run.id}`)).json;
      }
      return run;
    },
    /** Subscribes to a run's events. */
    async watch({ id }: Run) {
      const { frames, closed } = await openSocket(new URL(`/api/runs/${id}/events`, playground.url));
      return { closed, events: (): RunEvent[] => frames.flatMap((frame) => JSON.parse(frame)) };
    },
    async stop() {
      await playground.stop();
      rmSync(DATA_DIR, { recursive: true, force: true });
    },
  };
}

/** A playground for the tests of the enclosing file or `describe`. */
export function usePlayground(...options: Parameters<typeof startTestPlayground>): TestPlayground {
  const playground = {} as TestPlayground;
  beforeAll(async () => void Object.assign(playground, await startTestPlayground(...options)));
  afterAll(() => playground.stop());
  return playground;
}
