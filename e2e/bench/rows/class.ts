// Pupils edit the examples, while one more client keeps submitting endless loops.
import { setTimeout as sleep } from "node:timers/promises";
import type { Run } from "../../../apps/api/src/contract.ts";
import { SECOND } from "../../../sandbox/src/units.ts";
import { openClassroom, type Classroom } from "../support/classroom.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { edited, example, singleFile } from "../support/projects.ts";
import { checkCorrect, openApp, post, runAtItsEnd, type Service } from "../support/service.ts";
import { freshSeed, median, percentile, timed } from "../support/timing.ts";

const PUPILS = Number(process.env.CLASS_PUPILS ?? 100);
const LARGE_CLASS = 2 * PUPILS;
const CHECK_EVERY = SECOND / 2;
const RUN_EVERY = 10 * SECOND;
/** As often as a learner's page does while they type without a pause. */
const SAVE_EVERY = 0.75 * SECOND;
const POLL_EVERY = 3 * SECOND;
/** So that one pupil or another raises or lowers a hand about twice a second. */
const HAND_EVERY = 47 * SECOND;
const DURATION = Number(process.env.CLASS_SECONDS ?? 60) * SECOND;
/** About as long as V8 takes to optimise the compiler under this load. */
const COLD_DURATION = 10 * SECOND;
const EXAMPLES = ["counter", "chat", "wiki", "todo", "microblog"];

const endlessLoop = (seed: number): string => `function int spin(int n) { spin(n + 1) }\nprintln("{spin(${seed})}")`;

interface Lesson {
  checks: number[];
  runs: number[];
  saves: number[];
  hands: number[];
  failures: unknown[];
  loops: number;
}

async function holdLesson(service: Service, size: number, duration: number, room?: Classroom): Promise<Lesson> {
  const projects = EXAMPLES.map(example);
  const [checks, runs, saves, hands]: number[][] = [[], [], [], []];
  const failures: unknown[] = [];
  const start = performance.now();

  /** Keeps to the clock whether or not earlier replies have come, so that a slow service gets no less to do. */
  async function every(period: number, phase: number, times: number[], action: () => Promise<void>): Promise<void> {
    const pending: Promise<unknown>[] = [];
    for (let due = period * phase; due < duration; due += period) {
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
      every(CHECK_EVERY, number / size, checks, () => checkCorrect(service, next())),
      every(RUN_EVERY, number / size, runs, async () => {
        replaces = (await openApp(service, { ...next(), replaces, keepData: true })).run.id;
      }),
      room && every(SAVE_EVERY, number / size, saves, () => room.save(number, next())),
      room && every(POLL_EVERY, number / size, [], () => room.poll(number)),
      room && every(HAND_EVERY, number / size, hands, () => room.toggleHand(number)),
    ]);
  }

  /** The next loop is submitted as soon as the reply comes, and each runs until the service stops it. */
  async function submitLoops(): Promise<number> {
    const loops: Run[] = [];
    while (performance.now() - start < duration) {
      await post<Run>(service, "/api/runs", singleFile(endlessLoop(freshSeed()))).then(
        (loop) => loops.push(loop),
        (error: unknown) => sleep(SECOND, failures.push(error)),
      );
    }
    for (const loop of loops) {
      const { status, error } = await runAtItsEnd(service, loop);
      if (error?.kind !== "time") failures.push(new Error(`An endless loop ended as ${status}.`));
    }
    return loops.length;
  }

  const [loops] = await Promise.all([submitLoops(), ...Array.from({ length: size }, (_, number) => pupil(number))]);
  return { checks, runs, saves, hands, failures, loops };
}

function p95(name: string, times: number[], target?: number): Figure {
  const baseline = `median of ${times.length}: ${quantity(median(times), "ms")}`;
  return { name: `${name}, p95`, value: percentile(times, 0.95), unit: "ms", target, baseline };
}

function* figuresOf(name: string, lesson: Lesson, checkTarget: number, runTarget: number): Iterable<Figure> {
  const { failures, loops, checks, runs } = lesson;
  const baseline = failures.length > 0 ? String(failures[0]) : `beside ${loops} endless loops`;
  yield { name: `${name}, failures`, value: failures.length, unit: "", target: 0, baseline };
  yield p95("  check", checks, checkTarget);
  yield p95("  run to its page", runs, runTarget);
}

async function* measureWithGrid(service: Service): AsyncIterable<Figure> {
  await using room = await openClassroom(service, PUPILS);
  const lesson = await holdLesson(service, PUPILS, DURATION, room);
  yield* figuresOf(`${PUPILS} with the teacher's grid`, lesson, 100, 500);
  yield p95("  saving a pupil's work", lesson.saves);
  const baseline = `median of ${lesson.hands.length}: ${quantity(median(lesson.hands), "ms")}`;
  const value = Math.max(...lesson.hands);
  yield { name: "  a raised hand to the grid, slowest", value, unit: "ms", target: 2000, baseline };
}

export async function* measureClass(service: Service): AsyncIterable<Figure> {
  yield { name: "ready after its start", value: service.startMilliseconds, unit: "ms", target: 3000 };
  const cold = await holdLesson(service, PUPILS, COLD_DURATION);
  yield* figuresOf(`${PUPILS} in its first ${COLD_DURATION / SECOND} s`, cold, 200, 600);
  yield* measureWithGrid(service);
  yield* figuresOf(`${LARGE_CLASS}, warm`, await holdLesson(service, LARGE_CLASS, DURATION), 100, 500);
}
