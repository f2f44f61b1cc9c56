import { RunnerProcess, type RunnerOptions } from "./runner-process.ts";

export interface PoolOptions extends RunnerOptions {
  size: number;
  /** Called when a runner ends without having been asked to. */
  onRunnerLost(reason: string): void;
}

/** A runner that cannot start is not started again in a tight loop. */
const RESPAWN_MILLISECONDS = 250;
const MAX_RETIRING = 4;

/** Keeps `size` runner processes alive. */
export class RunnerPool {
  readonly #options: PoolOptions;
  readonly #active = new Set<RunnerProcess>();
  /** Damaged runners take no new run, and go once their last one has ended. */
  readonly #retiring = new Set<RunnerProcess>();
  #respawn: NodeJS.Timeout | undefined;
  #isStopped = false;

  constructor(options: PoolOptions) {
    this.#options = options;
    this.#fill();
  }

  get pids(): number[] {
    return [...this.#active, ...this.#retiring].flatMap(({ pid }) => pid ?? []);
  }

  /** The runner with the fewest runs. */
  choose(): RunnerProcess {
    if (this.#isStopped) throw new Error("The sandbox has stopped.");
    this.#fill();
    return [...this.#active].reduce((best, runner) => (runner.runs.size < best.runs.size ? runner : best));
  }

  release(runner: RunnerProcess, run: string): void {
    runner.runs.delete(run);
    runner.send({ kind: "end", run });
    if (this.#retiring.has(runner) && runner.runs.size === 0) void runner.stop();
  }

  async stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#respawn);
    await Promise.all([...this.#active, ...this.#retiring].map((runner) => runner.stop()));
  }

  #fill(): void {
    while (!this.#isStopped && this.#active.size < this.#options.size) {
      const runner: RunnerProcess = new RunnerProcess(this.#options, {
        onDamaged: () => this.#retire(runner),
        onExit: (reason) => this.#forget(runner, reason),
      });
      this.#active.add(runner);
    }
  }

  #retire(runner: RunnerProcess): void {
    this.#active.delete(runner);
    this.#retiring.add(runner);
    if (runner.runs.size === 0) void runner.stop();
    if (this.#retiring.size > MAX_RETIRING) void [...this.#retiring][0].stop();
    this.#fill();
  }

  #forget(runner: RunnerProcess, reason: string): void {
    const wasDone = this.#retiring.delete(runner) && runner.runs.size === 0;
    this.#active.delete(runner);
    if (this.#isStopped || wasDone) return;
    this.#options.onRunnerLost(reason);
    clearTimeout(this.#respawn);
    this.#respawn = setTimeout(() => this.#fill(), RESPAWN_MILLISECONDS);
  }
}
