import { expect, onTestFinished, test } from "vitest";
import { chooseEngine } from "../../src/database/choose-engine.ts";
import { createDriverEngine } from "../../src/database/driver-engine.ts";
import { DatabaseUnavailableError } from "../../src/database/engine.ts";
import { startMongoStub } from "./mongo-stub.ts";

const increment = {
  operation: "updateOne",
  collection: "c",
  filter: { _id: 1 },
  update: { $inc: { n: 1 } },
  upsert: true,
};

async function setUp() {
  const stub = await startMongoStub();
  const chosen = await chooseEngine({ mongodbUri: stub.uri, connectTimeoutMs: 700 });
  const engine = createDriverEngine(stub.uri, { connectTimeoutMs: 700 });
  onTestFinished(async () => {
    await Promise.all([engine.close(), chosen.stop()]);
    await stub.stop();
  });
  return { stub, chosen, open: (name) => engine.open(name, { maxBytes: 10_000 }) };
}

test("without a URI, an engine is found that works", async () => {
  const chosen = await chooseEngine();
  onTestFinished(() => chosen.stop());
  expect(["mingo", "mongodb-memory-server"]).toContain(chosen.config.name);
  expect(await chosen.isReachable()).toBe(true);
});

test("a URI of another kind is refused in one line", async () => {
  await expect(chooseEngine({ mongodbUri: "localhost" })).rejects.toThrow("MONGODB_URI must start with mongodb://");
});

test("a server that is down at first, or lost later, is reported and then found again", async () => {
  const { stub, chosen, open } = await setUp();
  const database = open("run");
  for (const n of [1, 2]) {
    await stub.stop();
    const [reachable, failure] = await Promise.all([chosen.isReachable(), database.execute(increment).catch((e) => e)]);
    expect(reachable).toBe(false);
    expect(failure).toBeInstanceOf(DatabaseUnavailableError);
    await stub.restart();
    await expect.poll(() => chosen.isReachable(), { timeout: 20_000 }).toBe(true);
    await expect.poll(() => database.dump().then(() => true), { timeout: 20_000 }).toBe(true);
    await database.execute(increment);
    expect(await database.dump()).toEqual({ c: [{ _id: 1, n }] });
  }
});

test("a full disk is the service's fault", async () => {
  const { stub, open } = await setUp();
  stub.writeFault = { code: 14031, errmsg: "No space left on device" };
  await expect(open("run").execute(increment)).rejects.toThrow(DatabaseUnavailableError);
});

test("only abandoned databases with the prefix are dropped", async () => {
  const { stub, chosen, open } = await setUp();
  for (const name of ["run_a", "run_b", "snippets"]) await open(name).execute(increment);
  await chosen.dropAbandoned("run_", new Set(["run_b"]));
  expect([...stub.databases.keys()]).toEqual(["run_b", "snippets"]);
});

test("a drop waits for the writes under way", async () => {
  const { stub, open } = await setUp();
  const database = open("run");
  await Promise.all([database.execute({ ...increment, operation: "updateMany" }), database.drop()]);
  expect(stub.databases.size).toBe(0);
});

test("a name that MongoDB would refuse is refused at once", async () => {
  const { open } = await setUp();
  expect(() => open("x".repeat(64))).toThrow("1 to 63");
});
