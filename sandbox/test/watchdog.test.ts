import { expect, test } from "vitest";
import { inspectProcess, Watchdog } from "../src/pool/watchdog.ts";

/** After how many silent ticks of a second a runner is given up, if it is within 500. */
function ticksUntilKill(isRunnable: boolean, cpuEachTick: number) {
  let cpuMilliseconds = 0;
  const watchdog = new Watchdog(1000, () => ({ isRunnable, cpuMilliseconds: (cpuMilliseconds += cpuEachTick) }));
  watchdog.hear();
  watchdog.tick();
  return Array.from({ length: 500 }, () => watchdog.tick()).indexOf(true) + 1 || undefined;
}

test("a runner that is stopped, or deadlocked, is given up on time", () => expect(ticksUntilKill(false, 0)).toBe(10));

test("one that spins is given up once it has had that much of a core", () => {
  expect([ticksUntilKill(true, 1000), ticksUntilKill(true, 125)]).toEqual([11, 81]);
});

test("one that waits for a core is not", () => expect(ticksUntilKill(true, 0)).toBeUndefined());

test("an answer makes up for all earlier silence", () => {
  const watchdog = new Watchdog(1000, () => ({ isRunnable: false, cpuMilliseconds: 0 }));
  const rounds = Array.from({ length: 5 }, () => (watchdog.hear(), Array.from({ length: 10 }, () => watchdog.tick())));
  expect(rounds.flat()).not.toContain(true);
});

test.skipIf(process.platform !== "linux")("a process is seen to run, and its time to be counted", () => {
  const { user, system } = process.threadCpuUsage();
  const state = inspectProcess(process.pid);
  expect(state?.isRunnable).toBe(true);
  expect(state!.cpuMilliseconds).toBeGreaterThan((user + system) / 1000 - 50);
  expect(inspectProcess(2 ** 30)).toBeUndefined();
});
