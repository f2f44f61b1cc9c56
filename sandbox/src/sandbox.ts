import { randomBytes } from "node:crypto";
import type { ChosenEngine, Keeper } from "./database/engine.ts";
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
  /** From `prepareJail`. */
  jail?: string[];
  hangMilliseconds: number;
  onRunnerLost?(reason: string): void;
}

const SWEEP_INTERVAL = 5 * MINUTE;

/** Runs compiled programs, each in an isolate of its own and with a database of its own. */
export class Sandbox {
  readonly isJailed: boolean;
  readonly #keeper: Keeper | undefined;
  readonly #pool: RunnerPool;
  readonly #liveRuns = new Set<string>();
  #sweeper: NodeJS.Timeout | undefined;

  constructor({ engine: { keeper }, runners, runnerEntry, onRunnerLost = () => {}, ...options }: SandboxOptions) {
    this.isJailed = options.jail !== undefined;
    this.#keeper = keeper;
    this.#pool = new RunnerPool({ ...options, size: runners, entry: runnerEntry, keeper, onRunnerLost });
  }

  /** From now on, drops what a crash of the machine or an outage of the database left behind. */
  startSweeping(): void {
    const sweep = (): void => this.#keeper?.sweep([...this.#liveRuns]);
    this.#sweeper = setInterval(sweep, SWEEP_INTERVAL);
    sweep();
  }

  get runnerPids(): number[] {
    return this.#pool.pids;
  }

  start(options: RunOptions): SandboxedRun {
    const runner = this.#pool.choose();
    const name = randomBytes(12).toString("base64url");
    this.#liveRuns.add(name);
    return new SandboxedRun(name, runner, options, () => {
      this.#liveRuns.delete(name);
      this.#pool.release(runner, name);
      this.#keeper?.drop(name);
    });
  }

  async stop(): Promise<void> {
    clearInterval(this.#sweeper);
    await this.#pool.stop();
  }
}
