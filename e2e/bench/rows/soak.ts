// Many runs in a row, some of which fail, must leave memory and open handles flat.
import type { Run } from "../../../apps/api/src/contract.ts";
import { openSocket } from "../../../apps/api/test/support/http-client.ts";
import type { Figure } from "../support/figure.ts";
import { holdingsOf, type Holdings } from "../support/processes.ts";
import { singleFile } from "../support/projects.ts";
import { endRun, getText, post, type Service } from "../support/service.ts";

const RUNS = Number(process.env.SOAK_RUNS ?? 2000);
const SAMPLES = 10;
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

async function runOnce(service: Service, n: number): Promise<void> {
  const run = await post<Run>(service, "/api/runs", singleFile(programs[n % programs.length](n)));
  const sockets = [await openSocket(`${service.url}/api/runs/${run.id}/events`)];
  if (run.previewUrl) {
    await getText(run.previewUrl);
    sockets.push(await openSocket(`${run.previewUrl}_opa/socket?page=unknown`));
  }
  await endRun(service, run);
  await Promise.all(sockets.map(({ closed }) => closed));
}

export async function* measureSoak(service: Service): AsyncIterable<Figure> {
  const samples: Holdings[] = [];
  for (let n = 1; n <= RUNS; n++) {
    await runOnce(service, n);
    if (n % Math.ceil(RUNS / SAMPLES) === 0) samples.push(holdingsOf(service));
  }

  // The first samples are of a service that is warming up. Heaps swing between collections, so the lowest counts.
  function growth(name: string, key: keyof Holdings, unit: "MB" | ""): Figure {
    const series = samples.map((sample) => Math.round(sample[key]));
    const [early, late] = [Math.min(...series.slice(2, 5)), Math.min(...series.slice(-3))];
    const target = unit === "MB" ? Math.round(early * MEMORY_SLACK) : early + HANDLE_SLACK;
    return { name: `${name} after ${RUNS} runs`, value: late, unit, target, baseline: series.join(" ") };
  }
  yield growth("the service", "serviceMb", "MB");
  yield growth("the runners", "runnersMb", "MB");
  yield growth("open handles", "handles", "");
  yield growth("threads", "threads", "");
  if (samples[0].mongodHandles === 0) return;
  yield growth("the keeper", "keeperMb", "MB");
  yield growth("the mongod", "mongodMb", "MB");
  yield growth("mongod's open files", "mongodHandles", "");
}
