import { readFileSync } from "node:fs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { startMongoStub } from "./database/mongo-stub.ts";
import { command, SERVING, STARTED, store } from "./support/scripts.ts";
import { startSandbox, type TestSandbox } from "./support/test-sandbox.ts";

const patiently = { timeout: 30_000 };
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
  box = await startSandbox({ cpuMilliseconds: 50_000 });
  const loops = Array.from({ length: 5 }, () => box.start({ start: `send({ kind: "serving" }); for (;;);` }));
  await expect.poll(() => loops.every((run) => run.hasServer), patiently).toBe(true);
  expect((await (await box.startNeighbour()).get()).text).toBe("alive");
  expect(loops.map((run) => run.status)).toEqual(Array(5).fill("serving"));
});

test("a runner has none of the service's environment", { skip: process.platform !== "linux" }, async () => {
  box = await startSandbox();
  await box.startNeighbour();
  const names = readFileSync(`/proc/${box.sandbox.runnerPids[0]}/environ`, "utf8").match(/(?<=^|\0)[^=\0]+/g);
  expect(names?.filter((name) => !/^(NODE_CHANNEL_|SHLVL$|_$)/.test(name))).toEqual([]);
});

test("databases go with their run, with a dead runner, and after a crash of the service", async () => {
  const mongo = await startMongoStub();
  onTestFinished(() => mongo.stop());
  const names = () => [...mongo.databases.keys()];

  box = await startSandbox({}, { mongodbUri: mongo.uri });
  (await box.runToEnd({ start: store("1") + STARTED })).end();
  await expect.poll(names, patiently).toEqual([]);

  // Without a sweep, this one stays behind as it would after a crash.
  await box.runToEnd({ start: store("1") + STARTED });
  process.kill(box.sandbox.runnerPids[0], "SIGKILL");
  const [abandoned] = names();
  await box.stop();
  box = await startSandbox({}, { mongodbUri: mongo.uri });
  const live = await box.runToEnd({ start: store("2") + STARTED });
  box.sandbox.startSweeping();
  await expect.poll(names, patiently).not.toContain(abandoned);
  expect(await live.dump()).toEqual({ things: [{ _id: 1, value: 2 }] });

  process.kill(box.sandbox.runnerPids[0], "SIGKILL");
  await expect.poll(names, patiently).toEqual([]);
});

test("a lost database is the playground's fault and a 503, and the run recovers with it", async () => {
  const mongo = await startMongoStub();
  onTestFinished(() => mongo.stop());
  box = await startSandbox({}, { mongodbUri: mongo.uri });
  const run = box.start({
    start: SERVING,
    request: command(`operation: "find"`, "message.id"),
    reply: `
      if (message.error) send({ kind: "failure", fatal: false, failure: { message: message.error, stack: "" } });
      send({ kind: "response", id: message.id, status: message.error ? 500 : 200, headers: [], body: "" });`,
  });
  expect((await run.get()).status).toBe(200);
  await mongo.stop();
  expect((await run.get()).status).toBe(503);
  expect(run.events.at(-1)).toMatchObject({ kind: "error", error: { kind: "internal" } });
  await mongo.restart();
  await expect.poll(async () => (await run.get()).status, patiently).toBe(200);
});
