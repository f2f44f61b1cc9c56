import { deserialize, serialize } from "node:v8";
import type { Db } from "mongodb";
import { messageOf, reasonOf, type Log } from "../../log.ts";
import { charging } from "../../thread-cpu.ts";
import { DatabaseUnavailableError, DataLimitError, type RunDatabase, type WorkMeter } from "../engine.ts";
import type { UseClient } from "../mongo-connection.ts";
import { DriverDatabase } from "../mongo/driver-database.ts";
import { dropRun, sharedLayout, storedRuns } from "../mongo/shared-layout.ts";
import type { Answer, KeeperConfiguration, Question } from "./protocol.ts";

interface OpenRun {
  database: RunDatabase;
  /** A run's work is done in order, so that no write comes after its drop. */
  last: Promise<unknown>;
  isLost: boolean;
}

const DATA_LOST = "MongoDB failed, and this run's data was lost. Run the program again.";

/** The databases of one node's runs. */
export class RunDatabases {
  readonly #use: UseClient;
  readonly #configuration: KeeperConfiguration;
  readonly #log: Log;
  readonly #open = new Map<string, OpenRun>();
  #wasReachable = true;

  constructor(use: UseClient, configuration: KeeperConfiguration, log: Log) {
    this.#use = use;
    this.#configuration = configuration;
    this.#log = log;
    for (const run of configuration.inherited ?? []) this.#openRun(run, { mayHaveData: true });
  }

  isReachable(): Promise<boolean> {
    return this.#inDatabase((db) => db.command({ ping: 1 })).then(
      () => (this.#wasReachable = true),
      (error: unknown) => this.#noteOutage(error),
    );
  }

  /** Takes a `Question` and gives an `Answer`, both serialised. */
  answer(run: string, bytes: Uint8Array): Promise<Uint8Array> {
    const open = this.#openRun(run);
    const answer = open.last.then(() => this.#answer(open, bytes)).then(serialize);
    open.last = answer.then(() => {});
    return answer;
  }

  async drop(run: string): Promise<void> {
    const open = this.#open.get(run);
    if (!open) return;
    try {
      await open.last;
      await this.#inDatabase((db) => dropRun(db, run));
    } catch (error) {
      this.#log.warn({ reason: reasonOf(error) }, "a run's database could not be dropped");
    }
    this.#open.delete(run);
  }

  async dropAll(): Promise<void> {
    await Promise.all([...this.#open.keys()].map((run) => this.drop(run)));
  }

  async sweep(keep: string[]): Promise<void> {
    const live = new Set(keep);
    try {
      await this.#use(async (client) => {
        const db = client.db(this.#configuration.database);
        for (const run of await storedRuns(db)) if (!live.has(run) && !this.#open.has(run)) await dropRun(db, run);
        // Release 0.1 gave each run a MongoDB database, named after the node's.
        const filter = { name: { $regex: `^${db.databaseName}_[0-9a-f]{24}$` } };
        const { databases } = await db.admin().listDatabases({ nameOnly: true, filter });
        for (const { name } of databases) await client.db(name).dropDatabase();
      });
    } catch (error) {
      this.#log.warn({ reason: reasonOf(error) }, "abandoned databases could not be dropped");
    }
  }

  /** The server has started afresh. A run that went on would take its empty database for the truth. */
  loseAll(): void {
    for (const open of this.#open.values()) open.isLost = true;
  }

  #openRun(run: string, { mayHaveData = false } = {}): OpenRun {
    const { database: name, maxBytes } = this.#configuration;
    let open = this.#open.get(run);
    if (!open) {
      const database = new DriverDatabase(this.#use, sharedLayout(name, run), { maxBytes, mayHaveData });
      this.#open.set(run, (open = { database, last: Promise.resolve(), isLost: false }));
    }
    return open;
  }

  async #answer({ database, isLost }: OpenRun, bytes: Uint8Array): Promise<Answer> {
    let milliseconds = 0;
    const charge = (more: number): void => void (milliseconds += more);
    try {
      if (isLost) return { error: { kind: "unavailable", message: DATA_LOST }, milliseconds };
      const question = charging(charge, () => deserialize(bytes) as Question);
      if (question.kind === "dump") return { value: await database.dump(question.maxDocumentsEach), milliseconds };
      if (question.kind === "restore") return { value: await database.restore(question.collections), milliseconds };
      const meter: WorkMeter = { charge, left: () => question.millisecondsLeft - milliseconds };
      const value = await database.execute(question.command, meter);
      return { value, milliseconds };
    } catch (error) {
      const isOutage = error instanceof DatabaseUnavailableError;
      if (isOutage) this.#noteOutage(error);
      const kind = isOutage ? "unavailable" : error instanceof DataLimitError ? "data-limit" : "refused";
      return { error: { kind, message: messageOf(error) }, milliseconds };
    }
  }

  /** Logged once, until a ping is answered again. */
  #noteOutage(error: unknown): false {
    if (this.#wasReachable) this.#log.error({ reason: reasonOf(error) }, "MongoDB is not available");
    return (this.#wasReachable = false);
  }

  #inDatabase<T>(task: (db: Db) => Promise<T>): Promise<T> {
    return this.#use((client) => task(client.db(this.#configuration.database)));
  }
}
