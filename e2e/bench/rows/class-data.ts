// A hundred pupils rerun a program that writes to several paths: a database is made and dropped every few seconds each.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { SECOND } from "../../../sandbox/src/units.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { holdingsOf } from "../support/processes.ts";
import { repeat, singleFile } from "../support/projects.ts";
import { openApp, type Service } from "../support/service.ts";
import { freshSeed, median, percentile, timed } from "../support/timing.ts";

const PUPILS = 100;
const PATHS = 6;
const PAUSE = 4 * SECOND;
const DURATION = Number(process.env.CLASS_SECONDS ?? 30) * SECOND;
/** Half of the 1,024 open files that many systems allow a process. */
const MAX_HANDLES = 512;

const program = (seed: number): string => `database d {
${repeat(PATHS, (path) => `  int /p${path}`)}
}
function page() {
${repeat(PATHS, (path) => `  /d/p${path}++`)}
  <p title="${seed}">visit {/d/p${PATHS - 1}}.</p>
}
Server.start(Server.http, {title: "t", ~page})`;

export async function* measureClassData(service: Service): AsyncIterable<Figure> {
  const [times, failures]: [number[], unknown[]] = [[], []];
  const end = performance.now() + DURATION;
  let mostHandles = 0;

  async function pupil(number: number): Promise<void> {
    let replaces: string | undefined;
    let visits = 0;
    async function rerun(): Promise<void> {
      const { run, html } = await openApp(service, { ...singleFile(program(freshSeed())), replaces, keepData: true });
      replaces = run.id;
      assert.ok(html.includes(`visit ${++visits}.`), "A rerun lost its data.");
      mostHandles = Math.max(mostHandles, number % 10 === 0 ? holdingsOf(service).mongodHandles : 0);
    }
    await sleep((number / PUPILS) * PAUSE);
    do {
      await timed(rerun).then(
        (time) => times.push(time),
        (error: unknown) => failures.push(error),
      );
      await sleep(PAUSE);
    } while (performance.now() < end);
  }

  await Promise.all(Array.from({ length: PUPILS }, (_, number) => pupil(number)));
  const baseline = failures.length > 0 ? String(failures[0]) : `${times.length} reruns`;
  yield {
    name: `${PUPILS} rerun with ${PATHS} paths, failures`,
    value: failures.length,
    unit: "",
    target: 0,
    baseline,
  };
  const middle = `median: ${quantity(median(times), "ms")}`;
  yield { name: "rerun to its page, p95", value: percentile(times, 0.95), unit: "ms", target: 500, baseline: middle };
  if (mostHandles > 0)
    yield { name: "mongod's open files, at most", value: mostHandles, unit: "", target: MAX_HANDLES };
}
