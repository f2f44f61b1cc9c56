// A hundred pupils edit the examples while one more client keeps submitting endless loops.
import { setTimeout as sleep } from "node:timers/promises";
import type { Run } from "../../../apps/api/src/contract.ts";
import { SECOND } from "../../../sandbox/src/units.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { edited, example, singleFile } from "../support/projects.ts";
import { checkCorrect, endRun, openApp, post, type Service } from "../support/service.ts";
import { freshSeed, median, percentile, timed } from "../support/timing.ts";

const PUPILS = 100;
const CHECK_EVERY = SECOND / 2;
const RUN_EVERY = 10 * SECOND;
const DURATION = Number(process.env.CLASS_SECONDS ?? 120) * SECOND;
const EXAMPLES = ["counter", "chat", "wiki", "todo", "microblog"];

const endlessLoop = (seed: number): string => `function int spin(int n) { spin(n + 1) }\nprintln("{spin(${seed})}")`;

export async function* measureClass(service: Service): AsyncIterable<Figure> {
  const projects = EXAMPLES.map(example);
  const [checks, runs, failures]: [number[], number[], unknown[]] = [[], [], []];
  const start = performance.now();

  /** Keeps to the clock whether or not earlier replies have come, so that a slow service gets no less to do. */
  async function every(period: number, phase: number, times: number[], action: () => Promise<void>): Promise<void> {
    const pending: Promise<unknown>[] = [];
    for (let due = period * phase; due < DURATION; due += period) {
      await sleep(Math.max(start + due - performance.now(), 0));
      pending.push(
        timed(action).then(
          (time) => times.push(time),
          (error: unknown) => failures.push(error),
        ),
      );
    }
    await Promise.all(pending);
  }

  async function pupil(number: number): Promise<void> {
    const next = (): ReturnType<typeof edited> => edited(projects[number % projects.length], freshSeed());
    let replaces: string | undefined;
    await Promise.all([
      every(CHECK_EVERY, number / PUPILS, checks, () => checkCorrect(service, next())),
      every(RUN_EVERY, number / PUPILS, runs, async () => {
        replaces = (await openApp(service, { ...next(), replaces, keepData: true })).run.id;
      }),
    ]);
  }

  async function submitLoops(): Promise<number> {
    let count = 0;
    for (; performance.now() - start < DURATION; count++) {
      const run = await post<Run>(service, "/api/runs", singleFile(endlessLoop(freshSeed())));
      if (run.error?.kind !== "time") failures.push(new Error(`An endless loop ended as ${run.status}.`));
      await endRun(service, run);
    }
    return count;
  }

  const [loops] = await Promise.all([submitLoops(), ...Array.from({ length: PUPILS }, (_, number) => pupil(number))]);
  const spread = (times: number[]): string => `median of ${times.length}: ${quantity(median(times), "ms")}`;
  const baseline = failures.length > 0 ? String(failures[0]) : `${loops} endless loops in ${DURATION / SECOND} s`;
  yield { name: "a class of 100, failures", value: failures.length, unit: "", target: 0, baseline };
  yield { name: "check, p95", value: percentile(checks, 0.95), unit: "ms", target: 100, baseline: spread(checks) };
  yield {
    name: "run to its page, p95",
    value: percentile(runs, 0.95),
    unit: "ms",
    target: 500,
    baseline: spread(runs),
  };
}
