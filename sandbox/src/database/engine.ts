import type { DatabaseCommand, Document } from "../../../compiler/runtime/database-protocol.ts";

export type EngineName = "mongodb" | "mongodb-memory-server" | "mingo";

/** Plain data, so that the service can choose an engine and hand it to its runners. */
export type EngineConfig = { name: "mingo" } | { name: "mongodb" | "mongodb-memory-server"; uri: string };

/** The service's side: `chooseEngine({ mongodbUri })` in choose-engine.ts gives one. */
export interface ChosenEngine {
  config: EngineConfig;
  isReachable(): Promise<boolean>;
  /** Drops the databases whose name starts with `prefix`, apart from those in `keep`. */
  dropAbandoned(prefix: string, keep: ReadonlySet<string>): Promise<void>;
  stop(): Promise<void>;
}

/** A runner's side: `connectEngine(config)` in connect-engine.ts gives one. */
export interface Engine {
  open(name: string, limits: { maxBytes: number }): RunDatabase;
  close(): Promise<void>;
}

export type Collections = Record<string, Document[]>;

export interface RunDatabase {
  /** The command comes from the isolate, so it is checked first. It rejects with one of the errors below. */
  execute(command: DatabaseCommand): Promise<unknown>;
  dump(maxDocumentsEach?: number): Promise<Collections>;
  restore(collections: Collections): Promise<void>;
  drop(): Promise<void>;
}

/** The program has stored more than it may. */
export class DataLimitError extends Error {
  constructor(maxBytes: number) {
    const limit = maxBytes >= 2 ** 20 ? `${Number((maxBytes / 2 ** 20).toFixed(1))} MB` : `${maxBytes} bytes`;
    super(`The program went over the limit of ${limit} of data in its database.`);
  }
}

/** A fault of the service, not of the program. A later command may succeed. */
export class DatabaseUnavailableError extends Error {}

/** A command that is not allowed, or that MongoDB cannot apply to the stored documents. */
export class RefusedCommandError extends Error {}
