// `npm run soak [RUNS]`: many runs in a row, some of which fail, must leave memory and open handles flat. Linux only.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Run } from "../../apps/api/src/contract.ts";
import { openSocket, request } from "../../apps/api/test/support/http-client.ts";

interface Sample {
  runs: number;
  serviceMb: number;
  runnersMb: number;
  handles: number;
  threads: number;
}

const RUNS = Number(process.argv[2] ?? 2000);
const SAMPLES = 10;
/** Heaps grow and shrink between collections, so the lowest samples are compared, with some slack. */
const MEMORY_SLACK = 1.2;
const HANDLE_SLACK = 8;

const server = (n: number): string => `database app { int /count = ${n} }
function more(_) { /app/count++; #count = /app/count }
function page() { /app/count++; <p id=#count onclick={more}>{/app/count}</p> }
Scheduler.timer(50, function() { /app/count++ })
Server.start(Server.http, {title: "Soak", ~page})`;
const printer = (n: number): string => `println("{List.length(List.init(identity, ${n}))}")`;
const failure = (n: number): string => `int x = error("run ${n}")`;
const flood = (n: number): string => `function void say() { println("${"x".repeat(500)} ${n}"); say() }\nsay()`;
const programs = [server, printer, server, failure, server, printer, server, server, server, flood];

async function runOnce(url: string, n: number): Promise<void> {
  const body = JSON.stringify({ files: { "main.opa": programs[n % programs.length](n) } });
  const reply = await request("POST", `${url}/api/runs`, { body, headers: { "content-type": "application/json" } });
  assert.equal(reply.status, 201, reply.text);
  const { id, previewUrl } = reply.json as Run;
  const sockets = [await openSocket(`${url}/api/runs/${id}/events`)];
  if (previewUrl) {
    assert.equal((await request("GET", previewUrl)).status, 200);
    sockets.push(await openSocket(`${previewUrl}_opa/socket?page=unknown`));
  }
  assert.equal((await request("DELETE", `${url}/api/runs/${id}`)).status, 204);
  await Promise.all(sockets.map(({ closed }) => closed));
}

function measure(pid: number, runs: number): Sample {
  const runners = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g)?.map(Number) ?? [];
  const total = (pids: number[], of: (pid: number) => number): number => pids.reduce((sum, one) => sum + of(one), 0);
  const megabytes = (one: number): number =>
    Math.round(Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${one}/status`, "utf8"))?.[1]) / 1024);
  return {
    runs,
    serviceMb: megabytes(pid),
    runnersMb: total(runners, megabytes),
    handles: total([pid, ...runners], (one) => readdirSync(`/proc/${one}/fd`).length),
    threads: total([pid, ...runners], (one) => readdirSync(`/proc/${one}/task`).length),
  };
}

function assertFlat(samples: Sample[]): void {
  const lowest = (part: Sample[], key: keyof Sample): number => Math.min(...part.map((sample) => sample[key]));
  // The first samples are of a service that is still warming up.
  const [early, late] = [samples.slice(2, 5), samples.slice(-3)];
  for (const key of ["serviceMb", "runnersMb"] as const) {
    assert.ok(lowest(late, key) <= lowest(early, key) * MEMORY_SLACK, `${key} grows`);
  }
  for (const key of ["handles", "threads"] as const) {
    assert.ok(lowest(late, key) <= lowest(early, key) + HANDLE_SLACK, `${key} grow`);
  }
}

const dataDir = mkdtempSync(join(tmpdir(), "opa-soak-"));
const service = spawn(process.execPath, [join(import.meta.dirname, "../../dist/server/cli.js")], {
  env: { ...process.env, PORT: "0", DATA_DIR: dataDir, LOG_LEVEL: "warn" },
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const url = /http:\S+/.exec(String(await once(service.stdout, "data")))?.[0];
  assert.ok(url && service.pid, "The service did not start.");
  const samples: Sample[] = [];
  for (let n = 1; n <= RUNS; n++) {
    await runOnce(url, n);
    if (n % Math.ceil(RUNS / SAMPLES) === 0) samples.push(measure(service.pid, n));
  }
  console.table(samples);
  assertFlat(samples);
  console.log("Memory and handles are flat.");
} finally {
  service.kill();
  await once(service, "exit");
  rmSync(dataDir, { recursive: true });
}
