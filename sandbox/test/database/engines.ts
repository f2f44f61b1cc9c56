// Every engine that this machine offers: mingo, the driver against the stub, and a real MongoDB when there is one.
import { randomUUID } from "node:crypto";
import { afterAll, onTestFinished } from "vitest";
import { chooseEngine } from "../../src/database/choose-engine.ts";
import { connectEngine } from "../../src/database/connect-engine.ts";
import type { EngineConfig } from "../../src/database/engine.ts";
import { startMongoStub } from "./mongo-stub.ts";

/** Call it at the top level of a test file. `open` gives a database that is dropped when the test ends. */
export async function availableEngines() {
  const stub = await startMongoStub();
  const chosen = await chooseEngine({ mongodbUri: process.env.TEST_MONGODB_URI ?? process.env.MONGODB_URI });
  const configs: [string, EngineConfig][] = [
    ["mingo", { name: "mingo" }],
    ["the driver and the stub", { name: "mongodb", uri: stub.uri }],
  ];
  if (chosen.config.name !== "mingo") configs.push([chosen.config.name, chosen.config]);
  const engines = configs.map(([name, config]) => ({ name, engine: connectEngine(config) }));
  afterAll(async () => {
    await Promise.all(engines.map(({ engine }) => engine.close()));
    await Promise.all([chosen.stop(), stub.stop()]);
  });
  return engines.map(({ name, engine }) => ({
    name,
    open(maxBytes = 2 ** 24) {
      const database = engine.open(`opa_test_${randomUUID()}`, { maxBytes });
      onTestFinished(() => database.drop());
      return database;
    },
  }));
}
