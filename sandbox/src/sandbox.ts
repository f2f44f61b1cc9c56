import { randomBytes } from "node:crypto";
import type { ChosenEngine } from "./database/engine.ts";
import type { RunLimits } from "./limits.ts";
import { RunnerPool } from "./pool/runner-pool.ts";
import { SandboxedRun, type RunOptions } from "./sandboxed-run.ts";
import { MINUTE } from "./units.ts";

export interface SandboxOptions {
  engine: ChosenEngine;
  limits: RunLimits;
  runners: number;
  /** The file of runner/main.ts, or of its bundle. */
  runnerEntry: string;
  hangMilliseconds: number;
  /** Every database under this name is the sandbox's own: one that belongs to no run is dropped. */
  name: string;
  onRunnerLost?(reason: string): void;
  onSweepFailed?(error: unknown): void;
}

const SWEEP_INTERVAL = 5 * MINUTE;

/** Runs compiled programs, each in an isolate of its own and with a database of its own. */
export class Sandbox {
  readonly #options: SandboxOptions;
  readonly #pool: RunnerPool;
  readonly #databasePrefix: string;
  readonly #databases = new Set<string>();
  #sweeper: NodeJS.Timeout | undefined;

  constructor(options: SandboxOptions) {
    const { engine, limits, runners, runnerEntry, hangMilliseconds, name } = options;
    this.#options = options;
    this.#databasePrefix = `opa_run_${name}_`;
    this.#pool = new RunnerPool({
      size: runners,
      entry: runnerEntry,
      engine: engine.config,
      limits,
      hangMilliseconds,
      onRunnerLost: (reason) => {
        options.onRunnerLost?.(reason);
        // By then the runner's runs have let go of their databases.
        setImmediate(() => void this.#sweep());
      },
    });
  }

  /** From now on, drops what a crashed service, a dead runner or an outage of the database left behind. */
  startSweeping(): void {
    this.#sweeper = setInterval(() => void this.#sweep(), SWEEP_INTERVAL);
    void this.#sweep();
  }

  get runnerPids(): number[] {
    return this.#pool.pids;
  }

  start(options: RunOptions): SandboxedRun {
    const runner = this.#pool.choose();
    const name = this.#databasePrefix + randomBytes(12).toString("hex");
    this.#databases.add(name);
    return new SandboxedRun(name, runner, options, () => {
      this.#databases.delete(name);
      this.#pool.release(runner, name);
    });
  }

  async stop(): Promise<void> {
    clearInterval(this.#sweeper);
    await this.#pool.stop();
  }

  async #sweep(): Promise<void> {
    if (!this.#sweeper) return;
    try {
      await this.#options.engine.dropAbandoned(this.#databasePrefix, this.#databases);
    } catch (error) {
      this.#options.onSweepFailed?.(error);
    }
  }
}
