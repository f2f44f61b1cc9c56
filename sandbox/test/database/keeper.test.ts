// Runs on a real MongoDB, from the isolate through the keeper, while things fail.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { hasMongod, useMongod } from "../support/mongod.ts";
import { descendantsOf, isAlive } from "../support/processes.ts";
import { command, SERVING, STARTED, store } from "../support/scripts.ts";
import { patiently, startSandbox, type TestSandbox } from "../support/test-sandbox.ts";

const storing = { start: store("1"), reply: STARTED };
/** Each request adds one, and is answered with the sum. */
const counter = {
  start: SERVING,
  request: `state.request = message.id;
    ${command(`operation: "updateOne", filter: { _id: 1 }, update: { $inc: { n: 1 } }, upsert: true`)}`,
  reply: `
    if (message.error) send({ kind: "failure", fatal: false, failure: { message: message.error, stack: "" } });
    if (!message.error && message.id === 1) { ${command(`operation: "find"`, "2")} return; }
    const [status, body] = message.error ? [500, ""] : [200, String(message.value[0].n)];
    send({ kind: "response", id: state.request, status, headers: [], body });`,
};

let box: TestSandbox;
afterEach(() => box.stop());

describe.skipIf(!hasMongod)("with the operator's MongoDB", () => {
  const mongo = useMongod();
  const documents = () => mongo.client.db("opa_run_test").collection("documents");
  const stored = () => documents().countDocuments();
  beforeEach(async () => {
    await mongo.reset();
    box = await startSandbox({}, { mongodbUri: mongo.uri });
  });

  test("data goes with its run, with a dead runner, and with the service", async () => {
    const [first] = [await box.runToEnd(storing), await box.runToEnd(storing)];
    expect(await stored()).toBe(2);
    first.end();
    await expect.poll(stored, patiently).toBe(1);
    process.kill(box.sandbox.runnerPids[0], "SIGKILL");
    await expect.poll(stored, patiently).toBe(0);
    await box.runToEnd(storing);
    await box.stop();
    expect(await stored()).toBe(0);
  });

  test("a run that is ended amid its writes leaves none of them", async () => {
    const write = store("1", "state.key = (state.key ?? 0) + 1");
    const run = box.start({ start: write, reply: write });
    await expect.poll(stored, patiently).toBeGreaterThan(10);
    run.end();
    await box.stop();
    expect(await stored()).toBe(0);
  });

  test("a sweep drops what belongs to no run of this node, and nothing else", async () => {
    const live = await box.runToEnd(storing);
    await documents().insertMany(["-", "z"].map((r) => ({ _id: { r, c: "things", k: 1 } }) as never));
    const others = ["opa_run_other", "opa_run_test2", "opa_snippets"];
    for (const name of [...others, `opa_run_test_${"0".repeat(24)}`]) await mongo.client.db(name).createCollection("c");
    box.sandbox.startSweeping();
    await expect.poll(mongo.databaseNames, patiently).toEqual([...others, "opa_run_test"].sort());
    expect([await stored(), await live.dump()]).toEqual([1, { things: [{ _id: 1, value: 1 }] }]);
  });

  test("runs make no collections, for each of which MongoDB would hold files open", async () => {
    const write = `operation: "replaceOne", filter: { _id: 1 }, replacement: {}, upsert: true, collection: "c" + i`;
    const run = await box.runToEnd({ start: `for (let i = 0; i < 600; i++) { ${command(write, "i")} } ${STARTED}` });
    expect([run.status, await stored()]).toEqual(["finished", 600]);
    expect(await mongo.databaseNames()).toEqual(["opa_run_test"]);
    expect(await mongo.client.db("opa_run_test").collections()).toHaveLength(1);
  });

  test("an outage is the playground's fault and a 503, is logged, and ends by itself", async () => {
    const run = box.start(counter);
    expect((await run.get()).text).toBe("1");
    await mongo.stop();
    expect([(await run.get()).status, await box.engine.isReachable()]).toEqual([503, false]);
    expect(run.events.at(-1)).toMatchObject({ kind: "error", error: { kind: "internal" } });
    expect(box.logged).toEqual([expect.stringMatching(/^MongoDB is not available: .*\(.+\)/)]);
    await mongo.restart();
    await expect.poll(box.engine.isReachable, patiently).toBe(true);
    expect((await run.get()).text).toBe("2");
  });

  test("a full disk is the playground's fault, and a drop that fails is logged", async () => {
    const run = box.start(counter);
    await run.get();
    await mongo.fillDisk();
    expect((await run.get()).status).toBe(503);
    run.end();
    await expect.poll(() => box.logged.join(), patiently).toContain("a run's database could not be dropped");
  });
});

describe.skipIf(!hasMongod || process.platform !== "linux")("with an ephemeral mongod", () => {
  test.each([
    ["mongod", "mongod stopped, and is started again: SIGKILL"],
    ["keeper/main.ts", "the database keeper stopped, and is started again: SIGKILL"],
  ])("when %s dies, that is logged and runs go on with their data", async (victim, line) => {
    box = await startSandbox({}, { ephemeral: true });
    expect(box.engine.config.name).toBe("mongodb-memory-server");
    const run = box.start(counter);
    expect((await run.get()).text).toBe("1");
    // mongod saves its journal ten times a second.
    await new Promise((resolve) => setTimeout(resolve, 2000));

    const [[keeper], [pid]] = [descendantsOf(process.pid, "keeper/main.ts"), descendantsOf(process.pid, victim)];
    const [firstMongod] = descendantsOf(keeper, "mongod");
    process.kill(pid, "SIGKILL");
    await expect.poll(() => box.logged, patiently).toContain(line);
    await expect.poll(box.engine.isReachable, patiently).toBe(true);
    expect([(await run.get()).text, isAlive(firstMongod)]).toEqual(["2", false]);
  });

  test("when its files cannot be opened again, old runs are told, and new ones work", async () => {
    box = await startSandbox({}, { ephemeral: true });
    const run = box.start(counter);
    await run.get();
    const [pid] = descendantsOf(descendantsOf(process.pid, "keeper/main.ts")[0], "mongod");
    const [, folder] = /--dbpath\0([^\0]+)/.exec(readFileSync(`/proc/${pid}/cmdline`, "utf8"))!;
    writeFileSync(join(folder, "storage.bson"), "damaged");
    process.kill(pid, "SIGKILL");
    await expect.poll(() => box.logged.join(), patiently).toContain("mongod did not start");
    await expect.poll(box.engine.isReachable, patiently).toBe(true);
    expect(await run.get()).toMatchObject({ status: 503, text: expect.stringContaining("data was lost") });
    expect((await box.start(counter).get()).text).toBe("1");
  });
});

test.skipIf(process.platform === "win32")(
  "a mongod that cannot start is logged, and mingo takes its place",
  async () => {
    vi.stubEnv("MONGOMS_SYSTEM_BINARY", "/bin/false");
    box = await startSandbox({}, { ephemeral: true }).finally(() => vi.unstubAllEnvs());
    expect(box.engine.config.name).toBe("mingo");
    expect(box.logged).toEqual([expect.stringContaining("mongod did not start")]);
  },
);
