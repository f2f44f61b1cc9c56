import { setImmediate as nextLoop } from "node:timers/promises";
import type { DatabaseCommand } from "../../../compiler/runtime/database-protocol.ts";
import type { HostMessage, ServerEntry } from "../../../compiler/runtime/host-protocol.ts";
import type { RunDatabase } from "../database/engine.ts";
import { ProgramHost, type HostOptions } from "./program-host.ts";

export interface LocalHostOptions extends HostOptions {
  entry: ServerEntry;
  database: Pick<RunDatabase, "execute">;
}

/** Runs a program on this thread, with no sandbox and no limits: for built apps and tests. */
export class LocalHost extends ProgramHost {
  readonly #database: LocalHostOptions["database"];
  readonly #receive: (message: HostMessage) => void;

  constructor(options: LocalHostOptions) {
    super(options);
    this.#database = options.database;
    this.#receive = options.entry((message) => {
      if (!this.isHalted) this.carryOut(message);
    });
  }

  start(args: string[]): void {
    this.begin(args, "");
  }

  protected async runTurn(message: HostMessage): Promise<void> {
    // A program that only ever waits for its own commands must not keep sockets and signals waiting.
    await nextLoop();
    this.#receive(message);
  }

  protected execute(command: DatabaseCommand): Promise<unknown> {
    return this.#database.execute(command);
  }

  protected async heapBytes(): Promise<number> {
    return process.memoryUsage().heapUsed;
  }
}
