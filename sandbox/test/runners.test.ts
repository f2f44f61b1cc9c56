import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { patiently, startSandbox, type TestSandbox } from "./support/test-sandbox.ts";

let box: TestSandbox;
afterEach(() => box.stop());

test("when a runner dies, only its runs end, and it is replaced", async () => {
  const onRunnerLost = vi.fn();
  box = await startSandbox({}, { runners: 2, onRunnerLost });
  const [first, second] = await Promise.all([box.startNeighbour(), box.startNeighbour()]);
  const [victim] = box.sandbox.runnerPids;
  process.kill(victim, "SIGKILL");

  await first.stopped;
  expect(first.error).toMatchObject({ kind: "internal", message: expect.stringContaining("fault of the playground") });
  expect((await second.get()).text).toBe("alive");
  expect((await (await box.startNeighbour()).get()).text).toBe("alive");
  expect(box.sandbox.runnerPids).toHaveLength(2);
  expect(box.sandbox.runnerPids).not.toContain(victim);
  expect(onRunnerLost).toHaveBeenCalledOnce();
});

test("a runner that hangs is killed and replaced", { skip: process.platform === "win32" }, async () => {
  box = await startSandbox({}, { hangMilliseconds: 1500 });
  const run = await box.startNeighbour();
  process.kill(box.sandbox.runnerPids[0], "SIGSTOP");
  await run.stopped;
  expect(run.error?.kind).toBe("internal");
  expect((await (await box.startNeighbour()).get()).text).toBe("alive");
});

test("a run that loops holds up no other in the same runner", async () => {
  box = await startSandbox();
  const loops = Array.from({ length: 5 }, () => box.start({ start: `send({ kind: "serving" }); for (;;);` }));
  await expect.poll(() => loops.every((run) => run.hasServer), patiently).toBe(true);
  expect((await (await box.startNeighbour()).get()).text).toBe("alive");
  expect(loops.map((run) => run.status)).toEqual(Array(5).fill("serving"));
});

test("a runner has none of the service's environment", { skip: process.platform !== "linux" }, async () => {
  box = await startSandbox();
  await box.startNeighbour();
  const names = readFileSync(`/proc/${box.sandbox.runnerPids[0]}/environ`, "utf8").match(/(?<=^|\0)[^=\0]+/g);
  expect(names?.filter((name) => !/^(NODE_CHANNEL_|MALLOC_|SHLVL$|_$)/.test(name))).toEqual([]);
});
