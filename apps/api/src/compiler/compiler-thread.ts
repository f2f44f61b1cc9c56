import { setFlagsFromString } from "node:v8";
import { Worker, type ResourceLimits } from "node:worker_threads";
import { formatBytes, formatDuration, MB } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";
import type { CompilerSettings } from "../settings.ts";
import type { CompilerTask, WorkerSetup } from "./tasks.ts";
import {
  millisecondsOf,
  nextNumber,
  type NumberedTask,
  type ThreadData,
  type ThreadMessage,
} from "./thread-protocol.ts";

export interface Job {
  task: CompilerTask;
  signal?: AbortSignal;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export interface ThreadListener {
  /** The thread has room, or has become slow. It gives back the jobs that it will not do. */
  onChange(returned: Job[]): void;
  /** `fault` is set unless a job passed a limit. */
  onEnd(returned: Job[], fault?: unknown): void;
}

export class CompilerLimitError extends ApiError {
  constructor(limit: string) {
    super(422, "compile-limit", `Checking this project reached the ${limit}.`);
  }
}

/** After this much CPU time, the jobs behind one go to another thread. On a busy machine the clock would start many. */
const SLOW_JOB_MILLISECONDS = 200;
const RECHECK_MILLISECONDS = 10;
/** Enough for the deepest nesting allowed, and for long chains of operators or list items. */
const STACK_MB = 128;
/** Most of what a check makes lives until its end, so it is cheapest when no collection falls inside it. */
const YOUNG_GENERATION_MB = 240;

// V8 would take what outlives a collection for long-lived, and make the next check's trees in the old generation.
// A thread's `gc` is for `RecentWorkspace`. Flags are the whole process's, and bind the threads that start later.
setFlagsFromString("--no-allocation-site-pretenuring --expose-gc");

export function threadLimits(heapBytes: number): ResourceLimits {
  return {
    stackSizeMb: STACK_MB,
    maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
    maxOldGenerationSizeMb: heapBytes / MB,
  };
}

/** One thread, with the jobs that it has been sent. A job that passes a limit ends it. */
export class CompilerThread {
  readonly warm: Promise<void>;
  isLoaded = false;
  isSlow = false;
  readonly #worker: Worker;
  readonly #limits: CompilerSettings;
  readonly #listener: ThreadListener;
  readonly #lastTaken = new Int32Array(new SharedArrayBuffer(4));
  readonly #cpuAtStart = new Float64Array(new SharedArrayBuffer(8));
  /** The first is the one being done. */
  readonly #sent: { number: number; job: Job }[] = [];
  #lastNumber = 0;
  #clock: NodeJS.Timeout | undefined;
  #hasEnded = false;

  constructor(file: string, setup: WorkerSetup, limits: CompilerSettings, listener: ThreadListener) {
    const { promise, resolve: markWarm } = Promise.withResolvers<void>();
    const workerData: ThreadData = { ...setup, lastTaken: this.#lastTaken, cpuAtStart: this.#cpuAtStart };
    this.warm = promise;
    this.#limits = limits;
    this.#listener = listener;
    this.#worker = new Worker(file, { workerData, resourceLimits: threadLimits(limits.heapBytes) })
      .on("message", (message: ThreadMessage) => (message === "warm" ? markWarm() : this.#receive(message)))
      .on("error", (error: NodeJS.ErrnoException) => {
        const isOverLimit = error.code === "ERR_WORKER_OUT_OF_MEMORY";
        this.#fail(isOverLimit ? new CompilerLimitError(`memory limit of ${formatBytes(limits.heapBytes)}`) : error);
      })
      .on("exit", () => {
        markWarm();
        this.#fail(new Error("A compiler thread has stopped."));
      });
  }

  get jobCount(): number {
    return this.#sent.length;
  }

  get hasWorked(): boolean {
    return this.#lastNumber !== 0;
  }

  send(job: Job): void {
    const number = (this.#lastNumber = nextNumber(this.#lastNumber));
    this.#worker.postMessage({ number, task: job.task } satisfies NumberedTask);
    if (this.#sent.push({ number, job }) === 1) this.#startClock();
  }

  /** Its jobs are rejected, and the listener hears no more. */
  async stop(reason: Error = new Error("The compiler has been closed.")): Promise<void> {
    this.#hasEnded = true;
    clearTimeout(this.#clock);
    for (const { job } of this.#sent.splice(0)) job.reject(reason);
    await this.#worker.terminate();
  }

  #receive(message: Exclude<ThreadMessage, "warm">): void {
    if (this.#hasEnded) return;
    if (message === "loaded") this.isLoaded = true;
    else {
      const { job } = this.#sent.shift()!;
      if ("fault" in message) job.reject(message.fault);
      else job.resolve(message.result);
      this.isSlow = false;
      clearTimeout(this.#clock);
      if (this.#sent.length > 0) this.#startClock();
    }
    this.#listener.onChange([]);
  }

  #startClock(milliseconds = SLOW_JOB_MILLISECONDS): void {
    // The thread cannot tell its CPU time once it has ended, which `#fail` sees to.
    this.#clock = setTimeout(() => void this.#checkSlowness().catch(() => {}), milliseconds);
  }

  async #checkSlowness(): Promise<void> {
    const [{ number }] = this.#sent;
    // Before Node 24.6 there is only the clock to go by.
    const usage = await this.#worker.cpuUsage?.();
    const used = usage ? millisecondsOf(usage) - this.#cpuAtStart[0] : Infinity;
    if (this.#sent.at(0)?.number !== number) return;
    if (used < SLOW_JOB_MILLISECONDS) return this.#startClock(SLOW_JOB_MILLISECONDS - used + RECHECK_MILLISECONDS);
    // The job may be yet to begin, or its answer may be on the way.
    if (Atomics.compareExchange(this.#lastTaken, 0, number, this.#lastNumber) !== number) return this.#startClock();
    const { milliseconds } = this.#limits;
    const overrun = (): void => this.#fail(new CompilerLimitError(`time limit of ${formatDuration(milliseconds)}`));
    this.isSlow = true;
    this.#clock = setTimeout(overrun, Math.max(milliseconds - SLOW_JOB_MILLISECONDS, 0));
    this.#listener.onChange(this.#takeBack());
  }

  #takeBack(): Job[] {
    return this.#sent.splice(1).map(({ job }) => job);
  }

  #fail(error: Error): void {
    if (this.#hasEnded) return;
    const isJobsFault = error instanceof CompilerLimitError && this.#sent.length > 0;
    const returned = this.#takeBack();
    void this.stop(error);
    this.#listener.onEnd(returned, isJobsFault ? undefined : error);
  }
}
