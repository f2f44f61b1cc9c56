// A real MongoDB for tests. Without a mongod they are skipped, except in CI, where they fail.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MongoClient } from "mongodb";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { findMongod, launchMongod, type Mongod } from "../../src/database/mongo/mongod.ts";

export const mongodBinary = await findMongod();
export const hasMongod = mongodBinary !== undefined;
if (!hasMongod && process.env.CI) throw new Error("CI needs a mongod: name one in MONGOMS_SYSTEM_BINARY.");

const SYSTEM_DATABASES = ["admin", "config", "local"];
const WRITES = ["insert", "update", "delete", "findAndModify"];

export type TestMongod = Awaited<ReturnType<typeof startMongod>>;

/** A server of the caller's own. End it with `remove`. */
export async function startMongod() {
  const folder = mkdtempSync(join(tmpdir(), "opa-test-mongod-"));
  const args = ["--setParameter=enableTestCommands=1"];
  let server: Mongod | undefined = await launchMongod({ folder, args });
  const { uri, port } = server;
  const client = new MongoClient(uri);

  async function stop(signal: "SIGTERM" | "SIGKILL") {
    await server?.stop(signal);
    server = undefined;
  }
  async function databaseNames() {
    const { databases } = await client.db().admin().listDatabases({ nameOnly: true });
    return databases.map(({ name }) => name).filter((name) => !SYSTEM_DATABASES.includes(name));
  }
  const failCommands = (mode: string, data = {}) =>
    client.db("admin").command({ configureFailPoint: "failCommand", mode, data });

  return {
    uri,
    client,
    databaseNames,
    /** An outage. `restart` ends it, with the same address and data. */
    stop: () => stop("SIGTERM"),
    restart: async () => void (server ??= await launchMongod({ folder, port, args })),
    /** Every write fails as it does on a full disk, until `freeDisk`. */
    fillDisk: () => failCommands("alwaysOn", { failCommands: WRITES, errorCode: 14031 }),
    freeDisk: () => failCommands("off"),
    /** Back to a running, empty server. */
    async reset() {
      await this.restart();
      await this.freeDisk();
      for (const name of await databaseNames()) await client.db(name).dropDatabase();
    },
    async remove() {
      await client.close();
      await stop("SIGKILL");
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** One server for the tests of the enclosing file or `describe`. Skip them unless `hasMongod`. */
export function useMongod(): TestMongod {
  const mongod = {} as TestMongod;
  if (!hasMongod) return mongod;
  beforeAll(async () => void Object.assign(mongod, await startMongod()));
  afterAll(() => mongod.remove());
  return mongod;
}

/** A server for the running test alone. */
export async function mongodForTest(): Promise<TestMongod> {
  const mongod = await startMongod();
  onTestFinished(() => mongod.remove());
  return mongod;
}
