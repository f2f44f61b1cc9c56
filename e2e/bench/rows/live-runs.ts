import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../../sandbox/src/units.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { bareIsolateMb } from "../support/isolates.ts";
import { holdingsOf, type Holdings } from "../support/processes.ts";
import { edited, example, singleFile } from "../support/projects.ts";
import { checkCorrect, endRun, getText, openApp, type Service } from "../support/service.ts";
import { shopInOpa } from "../support/shop-program.ts";
import { freshSeed } from "../support/timing.ts";

const RUNS = 200;
const EXAMPLES = ["counter", "chat", "wiki", "todo", "microblog"];
const BUSY_CLIENTS = 4;
const BUSY_ROUNDS = 10;
/** One run in so many allocates heavily, among the live ones too. */
const HEAVY_EVERY = 10;
/** Long enough for runners to collect the garbage of runs that are at rest. */
const REST = 20 * SECOND;

/** Each page makes two lists of 20 MB. */
const heavyApp = (seed: number): string =>
  `function page() { <p>{List.length(List.map(function(n) { n + ${seed} }, List.init(identity, 500000)))}</p> }
Server.start(Server.http, {title: "Heavy", ~page})`;

const ours = ({ serviceMb, runnersMb, keeperMb }: Holdings): number => serviceMb + runnersMb + keeperMb;

export async function* measureLiveRuns(service: Service): AsyncIterable<Figure> {
  const projects = EXAMPLES.map(example);
  let opened = 0;
  function openNext(): ReturnType<typeof openApp> {
    const [number, seed] = [opened++, freshSeed()];
    const isHeavy = number % HEAVY_EVERY === 0;
    const project = projects[Math.floor(number / HEAVY_EVERY + number) % projects.length];
    return openApp(service, isHeavy ? singleFile(heavyApp(seed)) : edited(project, seed));
  }
  async function keepBusy(): Promise<void> {
    for (let round = 0; round < BUSY_ROUNDS; round++) {
      await checkCorrect(service, singleFile(shopInOpa(5000, freshSeed())));
      for (const { run } of await Promise.all([openNext(), openNext()])) await endRun(service, run);
    }
  }

  const fresh = holdingsOf(service);
  await Promise.all(Array.from({ length: BUSY_CLIENTS }, keepBusy));
  const pages: string[] = [];
  while (pages.length < RUNS) pages.push((await openNext()).run.previewUrl!);
  // All of them must still answer.
  for (const page of pages) await getText(page);
  const atOnce = ours(holdingsOf(service));
  await sleep(REST);

  const rested = holdingsOf(service);
  const { serviceMb, runnersMb, keeperMb, mongodMb } = rested;
  const parts = Object.entries({ service: serviceMb, runners: runnersMb, keeper: keeperMb });
  yield {
    name: `${RUNS} live runs on a busy service, in all`,
    value: ours(rested),
    unit: "MB",
    target: 1200,
    baseline: parts.map(([name, mb]) => `${name}: ${quantity(mb, "MB")}`).join("; "),
  };
  yield { name: "the same, before they have rested", value: atOnce, unit: "MB" };
  if (mongodMb > 0) yield { name: "besides, the mongod", value: mongodMb, unit: "MB" };
  const baseline = `a bare isolate: ${quantity(bareIsolateMb(RUNS), "MB")}`;
  yield { name: "each run, in its runner", value: (runnersMb - fresh.runnersMb) / RUNS, unit: "MB", baseline };
}
