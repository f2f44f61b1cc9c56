import { availableParallelism, loadavg } from "node:os";
import { threadsOf } from "./proc.ts";

/** What the system says of a process. */
export interface ProcessState {
  /** Of its main thread, so far. */
  cpuMilliseconds: number;
  /** Whether any of its threads is running, or waiting for a core or the disk. */
  isRunnable: boolean;
}

export const TICKS_BEFORE_KILL = 10;
const TICKS_WHILE_STARTING = 200;

/**
 * Tells a runner that hangs from one that a busy machine gives no time. Only the silence that is the runner's own
 * counts: the time that it spent computing, or with nothing to run. It goes by ticks, and not by the clock, so that
 * a stall of the service is not laid on the runner either.
 */
export class Watchdog {
  readonly #tickMilliseconds: number;
  readonly #inspect: () => ProcessState | undefined;
  #ticksLeft = TICKS_WHILE_STARTING;
  #wasHeard = false;
  #cpuAtLastTick: number | undefined;

  constructor(tickMilliseconds: number, inspect: () => ProcessState | undefined) {
    this.#tickMilliseconds = tickMilliseconds;
    this.#inspect = inspect;
  }

  hear(): void {
    this.#wasHeard = true;
    this.#ticksLeft = TICKS_BEFORE_KILL;
    this.#cpuAtLastTick = undefined;
  }

  /** Says whether the runner hangs. */
  tick(): boolean {
    if (!this.#wasHeard) this.#ticksLeft -= this.#ownShare();
    this.#wasHeard = false;
    return this.#ticksLeft <= 0;
  }

  #ownShare(): number {
    const state = this.#inspect();
    // Without /proc, the load says how much of a core a process can have had.
    if (!state) return Math.min(availableParallelism() / (loadavg()[0] || 1), 1);
    const used = state.cpuMilliseconds - (this.#cpuAtLastTick ?? state.cpuMilliseconds);
    this.#cpuAtLastTick = state.cpuMilliseconds;
    return state.isRunnable ? Math.min(used / this.#tickMilliseconds, 1) : 1;
  }
}

export function inspectProcess(pid: number): ProcessState | undefined {
  const threads = threadsOf(pid);
  const main = threads.find(({ id }) => id === pid);
  return main && { cpuMilliseconds: main.cpuMilliseconds, isRunnable: threads.some(({ isRunnable }) => isRunnable) };
}
