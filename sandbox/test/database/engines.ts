// Every engine that this machine offers: mingo, and a real MongoDB in both of its layouts.
import { randomUUID } from "node:crypto";
import { afterAll, onTestFinished } from "vitest";
import type { RunDatabase } from "../../src/database/engine.ts";
import { createMemoryEngine } from "../../src/database/memory-engine.ts";
import { MongoConnection, type UseClient } from "../../src/database/mongo-connection.ts";
import { DriverDatabase } from "../../src/database/mongo/driver-database.ts";
import { plainLayout } from "../../src/database/mongo/layout.ts";
import { sharedLayout } from "../../src/database/mongo/shared-layout.ts";
import { hasMongod, startMongod } from "../support/mongod.ts";

export interface TestEngine {
  name: string;
  open(maxBytes?: number): RunDatabase;
}

const MAX_BYTES = 2 ** 24;

/** Call it at the top level of a test file. `TEST_MONGODB_URI` names a server to use in place of a mongod's own. */
export async function availableEngines(): Promise<TestEngine[]> {
  const mingo = { name: "mingo", open: (maxBytes = MAX_BYTES) => createMemoryEngine().open("test", { maxBytes }) };
  const given = process.env.TEST_MONGODB_URI;
  if (!given && !hasMongod) return [mingo];

  const mongod = given ? undefined : await startMongod();
  const connection = new MongoConnection(given ?? mongod!.uri, { connectTimeoutMs: 30_000 });
  const use: UseClient = (task) => connection.use(task);
  const newName = () => `opa_test_${randomUUID()}`;
  const drop = (name: string) => use(async (client) => void (await client.db(name).dropDatabase()));
  // Every run of the file stays in it to the end, so that a filter which strays out of its own run finds something.
  const shared = newName();
  afterAll(async () => {
    await drop(shared);
    await connection.close();
    await mongod?.remove();
  });
  return [
    mingo,
    {
      name: "MongoDB, as a run",
      open: (maxBytes = MAX_BYTES) => new DriverDatabase(use, sharedLayout(shared, randomUUID()), { maxBytes }),
    },
    {
      name: "MongoDB, as a built app",
      open(maxBytes = MAX_BYTES) {
        const name = newName();
        onTestFinished(() => drop(name));
        return new DriverDatabase(use, plainLayout(name), { maxBytes });
      },
    },
  ];
}
