// The built service, in a process of its own with the default settings but for its engine.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Run, RunRequest } from "../../../apps/api/src/contract.ts";
import { request } from "../../../apps/api/test/support/http-client.ts";
import type { CheckResult, Project } from "../../../compiler/src/api.ts";

export interface Service {
  url: string;
  pid: number;
  /** From the start of its process until it said that it was ready. */
  startMilliseconds: number;
  stop(): Promise<void>;
}

export type BenchEngine = "mingo" | "mongod";

export async function startService(engine: BenchEngine = "mingo"): Promise<Service> {
  const dataDir = mkdtempSync(join(tmpdir(), "opa-bench-"));
  const DATABASE_ENGINE = engine === "mingo" ? "mingo" : "auto";
  const startedAt = performance.now();
  const child = spawn(process.execPath, [join(import.meta.dirname, "../../../dist/server/cli.js")], {
    env: { ...process.env, PORT: process.env.PORT ?? "0", DATA_DIR: dataDir, LOG_LEVEL: "warn", DATABASE_ENGINE },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const exited = once(child, "exit");
  const greeting = String(await Promise.race([once(child.stdout, "data"), exited]));
  const startMilliseconds = performance.now() - startedAt;
  const url = /http:\S+/.exec(greeting)?.[0];
  assert.ok(url && child.pid, "The service did not start.");
  async function stop(): Promise<void> {
    child.kill();
    await exited;
    rmSync(dataDir, { recursive: true });
  }
  if (engine === "mongod" && greeting.includes("mingo")) {
    await stop();
    assert.fail("There is no mongod. Name one in MONGOMS_SYSTEM_BINARY, or set BENCH_ENGINE=mingo.");
  }
  return { url, pid: child.pid, startMilliseconds, stop };
}

/** The reply's JSON, or its text. Any status but a success throws. */
export async function post<Reply>({ url }: Service, path: string, content: object): Promise<Reply> {
  const headers = { "content-type": "application/json" };
  const { status = 500, json, text } = await request("POST", url + path, { body: JSON.stringify(content), headers });
  if (status >= 300) throw new Error(`POST ${path} gave ${status}: ${text.slice(0, 1000)}`);
  return (json || text) as Reply;
}

export async function getText(url: string | URL): Promise<string> {
  const { status, text } = await request("GET", url);
  if (status !== 200) throw new Error(`A page gave ${status}: ${text.slice(0, 1000)}`);
  return text;
}

export async function checkCorrect(service: Service, project: Project): Promise<void> {
  const { ok, diagnostics } = await post<CheckResult>(service, "/api/check", project);
  assert.ok(ok, diagnostics[0]?.message);
}

/** Starts a program and fetches its first page. */
export async function openApp(service: Service, project: RunRequest): Promise<{ run: Run; html: string }> {
  const run = await post<Run>(service, "/api/runs", project);
  assert.ok(run.previewUrl, run.error?.message ?? "The program has no server.");
  return { run, html: await getText(run.previewUrl) };
}

export async function runAtItsEnd(service: Service, run: Run): Promise<Run> {
  if (run.status !== "running") return run;
  await sleep(100);
  return runAtItsEnd(service, JSON.parse(await getText(`${service.url}/api/runs/${run.id}`)) as Run);
}

export async function endRun({ url }: Service, { id }: Run): Promise<void> {
  assert.equal((await request("DELETE", `${url}/api/runs/${id}`)).status, 204);
}
