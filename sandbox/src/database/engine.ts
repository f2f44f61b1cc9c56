import type { DatabaseCommand, Document } from "../../../compiler/runtime/database-protocol.ts";

export type EngineName = "mongodb" | "mongodb-memory-server" | "mingo";

/** The service's side: `chooseEngine` in choose-engine.ts gives one. */
export interface ChosenEngine {
  config: { name: EngineName };
  isReachable(): Promise<boolean>;
  /** Absent with mingo, whose databases are in the runners. */
  keeper?: Keeper;
  stop(): Promise<void>;
}

/** The process that holds the connection to MongoDB. */
export interface Keeper {
  /** Passes on a runner's question about one run's database. Gives no answer if the keeper was lost meanwhile. */
  ask(run: string, bytes: Uint8Array): Promise<Uint8Array | undefined>;
  /** A failure of this or of `sweep` is logged, and the next sweep tries again. */
  drop(run: string): void;
  /** Drops the databases of all runs but these. */
  sweep(keep: string[]): void;
}

/** Where the host of a program gets its database. */
export interface Engine {
  open(name: string, limits: { maxBytes: number }): RunDatabase;
}

export type Collections = Record<string, Document[]>;

/** The account of the program that a command is for, in milliseconds of CPU time. */
export interface WorkMeter {
  charge(milliseconds: number): void;
  left(): number;
}

export interface RunDatabase {
  /** The command comes from the isolate, so it is checked first. It rejects with one of the errors below. */
  execute(command: DatabaseCommand, meter?: WorkMeter): Promise<unknown>;
  dump(maxDocumentsEach?: number): Promise<Collections>;
  /** Fills an empty database. */
  restore(collections: Collections): Promise<void>;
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

/** A command that is not allowed, that cannot be applied to the stored documents, or that there is no time left for. */
export class RefusedCommandError extends Error {}

export function requireTimeLeft(meter: WorkMeter | undefined): void {
  if (meter && meter.left() <= 0) throw new RefusedCommandError("The program has no time left for this command.");
}
