import type { MongoClient } from "mongodb";
import { DatabaseUnavailableError, RefusedCommandError } from "./engine.ts";

export interface ConnectionOptions {
  /** How long to look for a server before a command fails. */
  connectTimeoutMs?: number;
}

const SILENT_SERVER_TIMEOUT_MS = 10_000;

/** Server errors that the command is not to blame for: authorisation, shutdown, elections and a full disk. */
const SERVICE_FAULT_CODES = new Set([6, 7, 13, 18, 89, 91, 189, 9001, 10107, 11600, 11602, 13435, 13436, 14031]);

export type UseClient = MongoConnection["use"];

/** A client that is loaded and connected on first use, and again after a failure to connect. */
export class MongoConnection {
  readonly #uri: string;
  readonly #connectTimeoutMs: number;
  #client: Promise<MongoClient> | undefined;
  #closed = false;

  constructor(uri: string, { connectTimeoutMs = 2000 }: ConnectionOptions = {}) {
    this.#uri = uri;
    this.#connectTimeoutMs = connectTimeoutMs;
  }

  /** Runs `task`, and turns the driver's errors into those of engine.ts. */
  async use<T>(task: (client: MongoClient) => Promise<T>): Promise<T> {
    if (this.#closed) throw new DatabaseUnavailableError("The connection to MongoDB is closed.");
    try {
      return await task(await (this.#client ??= this.#connect()));
    } catch (error) {
      throw await translate(error);
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    const client = await this.#client?.catch(() => undefined);
    await client?.close();
  }

  async #connect(): Promise<MongoClient> {
    const { MongoClient } = await import("mongodb");
    try {
      return await MongoClient.connect(this.#uri, {
        serverSelectionTimeoutMS: this.#connectTimeoutMs,
        connectTimeoutMS: this.#connectTimeoutMs,
        socketTimeoutMS: SILENT_SERVER_TIMEOUT_MS,
        maxPoolSize: 20,
      });
    } catch (error) {
      this.#client = undefined;
      throw error;
    }
  }
}

async function translate(error: unknown): Promise<unknown> {
  const { MongoError, MongoServerError, MongoInvalidArgumentError } = await import("mongodb");
  if (!(error instanceof MongoError)) return error;
  const refused =
    error instanceof MongoInvalidArgumentError ||
    (error instanceof MongoServerError && typeof error.code === "number" && !SERVICE_FAULT_CODES.has(error.code));
  // The driver's own message names hosts, so it stays in `cause`, for the operator's log.
  return refused
    ? new RefusedCommandError(`The database refused a command: ${error.message}`, { cause: error })
    : new DatabaseUnavailableError("MongoDB is not available at the moment. Try again shortly.", { cause: error });
}
