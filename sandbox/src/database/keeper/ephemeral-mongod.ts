import { mkdirSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { messageOf, type Log } from "../../log.ts";
import { SECOND } from "../../units.ts";
import { DatabaseUnavailableError } from "../engine.ts";
import { MongoConnection, type UseClient } from "../mongo-connection.ts";
import { launchMongod, type Mongod } from "../mongo/mongod.ts";

/** A restart is usually over by then, so a command that waits for it sees no outage. */
const PATIENCE = 5 * SECOND;
const PAUSE = SECOND;
const LONGEST_PAUSE = 30 * SECOND;
const TRIES_WITH_OLD_DATA = 4;
/** On loopback, a server that is slow to answer is only busy. */
const CONNECT_TIMEOUT = 10 * SECOND;

interface Running {
  mongod: Mongod;
  connection: MongoConnection;
}

/** A mongod in a temporary folder. When it dies it is started again, with the data that it had saved. */
export class EphemeralMongod {
  readonly #folder: string;
  readonly #log: Log;
  readonly #onDataLost: () => void;
  #running: Running | undefined;
  /** The latest attempt to start one. */
  #launching: Promise<void> = Promise.resolve();
  #restarted: Promise<void> = Promise.resolve();
  #isStopped = false;

  constructor(folder: string, log: Log, onDataLost: () => void) {
    this.#folder = folder;
    this.#log = log;
    this.#onDataLost = onDataLost;
  }

  readonly use: UseClient = async (task) => {
    if (!this.#running) await Promise.race([this.#restarted, sleep(PATIENCE)]);
    if (!this.#running) throw new DatabaseUnavailableError("MongoDB is starting again. Try again shortly.");
    return this.#running.connection.use(task);
  };

  /** One attempt. */
  start(): Promise<void> {
    mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    return (this.#launching = launchMongod({ folder: this.#folder }).then((mongod) => {
      const connection = new MongoConnection(mongod.uri, { connectTimeoutMs: CONNECT_TIMEOUT });
      this.#running = { mongod, connection };
      void mongod.exited.then((reason) => this.#onExit(reason, connection));
    }));
  }

  /** Tries until one starts. */
  restart(): void {
    this.#restarted = this.#keepTrying();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    await Promise.allSettled([this.#launching]);
    // Nothing in it is worth the wait for a checkpoint.
    await this.#running?.mongod.stop("SIGKILL");
    this.#removeData();
  }

  #onExit(reason: string, connection: MongoConnection): void {
    if (this.#isStopped) return;
    this.#running = undefined;
    this.#log.error({ reason }, "mongod stopped, and is started again");
    void connection.close();
    this.restart();
  }

  async #keepTrying(): Promise<void> {
    for (let tries = 1; !this.#isStopped; tries++) {
      try {
        return await this.start();
      } catch (error) {
        this.#log.error({ reason: messageOf(error) }, "mongod did not start");
      }
      if (tries === TRIES_WITH_OLD_DATA) {
        this.#removeData();
        this.#onDataLost();
      }
      await sleep(Math.min(tries * PAUSE, LONGEST_PAUSE));
    }
  }

  #removeData(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
