import type { CheckResult, EmitOptions, Project } from "../../../../compiler/src/api.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { SECOND } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";
import { installation } from "../installation.ts";
import type { CompilerSettings } from "../settings.ts";
import { CompilerLimitError, CompilerThread, type Job } from "./compiler-thread.ts";
import type { CompilerTask, TaskResults, WorkerSetup } from "./tasks.ts";

export interface CompilerPoolOptions extends CompilerSettings {
  /** For a single task: one thread, and no spare. */
  oneShot?: boolean;
  /** Whether the threads practise on the examples while they have nothing to do. */
  warmsUp?: boolean;
  /** Loads a library that can only check, which is quicker. */
  onlyChecks?: boolean;
  workerFile?: string;
  onThreadError?(error: unknown): void;
  onTask?(kind: CompilerTask["kind"], outcome: "done" | "limit" | "error", seconds: number): void;
}

const MAX_SLOW_THREADS = 6;
const MAX_WAITING = 1000;
/** Jobs are sent ahead, so that a thread does not stand idle until the busy main thread has heard its answer. */
const JOBS_FOR_EACH_THREAD = 8;
const SURPLUS_CHECK_MILLISECONDS = 15 * SECOND;
const WARM_UP_ROUNDS = { lane: 80, spare: 1 };

/**
 * The compiler, in worker threads. Each thread pays for V8's optimising anew, so jobs go only to the oldest that are
 * not held by a slow job: the _lanes_. One more stands by.
 */
export class CompilerPool {
  readonly #options: CompilerPoolOptions;
  readonly #threads: CompilerThread[] = [];
  readonly #waiting: Job[] = [];
  readonly #laneCount: number;
  readonly #leastThreads: number;
  readonly #trimmer = setInterval(() => this.#dropSurplus(), SURPLUS_CHECK_MILLISECONDS).unref();
  #isClosed = false;

  constructor(options: CompilerPoolOptions) {
    this.#options = options;
    this.#laneCount = options.oneShot ? 1 : options.threads;
    this.#leastThreads = options.oneShot ? 1 : options.threads + 1;
    this.#fillTo(this.#laneCount);
    // Loading the spare sooner would take the lanes' time.
    void this.whenWarm().then(() => this.#fillTo(this.#leastThreads));
  }

  async whenWarm(): Promise<void> {
    await Promise.all(this.#threads.map(({ warm }) => warm));
  }

  /** Gives a `CheckResult` as JSON. A limit of the compiler comes back as a diagnostic. */
  checkAsJson(project: Project, signal?: AbortSignal): Promise<string> {
    return this.perform({ kind: "check", project }, signal).catch((error) =>
      JSON.stringify(limitAsDiagnostic(error, project)),
    );
  }

  compile(project: Project, signal?: AbortSignal, emit?: EmitOptions): Promise<TaskResults["compile"]> {
    return this.perform({ kind: "compile", project, emit }, signal).catch((error) => ({
      diagnostics: limitAsDiagnostic(error, project).diagnostics,
      program: null,
    }));
  }

  /** With `signal`, a task that nobody waits for any more is not sent to a thread. */
  async perform<Kind extends CompilerTask["kind"]>(
    task: CompilerTask & { kind: Kind },
    signal?: AbortSignal,
  ): Promise<TaskResults[Kind]> {
    if (this.#isClosed) throw new ApiError(503, "busy", "The service is stopping.");
    if (this.#waiting.length >= MAX_WAITING) {
      throw new ApiError(503, "busy", `The compiler is at its limit of ${MAX_WAITING} waiting requests.`);
    }
    const askedAt = performance.now();
    const finish = (outcome: "done" | "limit" | "error"): void =>
      this.#options.onTask?.(task.kind, outcome, (performance.now() - askedAt) / SECOND);
    try {
      const result = await new Promise((resolve, reject) => {
        this.#waiting.push({ task, signal, resolve, reject });
        this.#dispatch();
      });
      finish("done");
      return result as TaskResults[Kind];
    } catch (error) {
      if (error !== signal?.reason) finish(error instanceof CompilerLimitError ? "limit" : "error");
      throw error;
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#trimmer);
    for (const job of this.#waiting.splice(0)) job.reject(new ApiError(503, "busy", "The service is stopping."));
    await Promise.all(this.#threads.splice(0).map((thread) => thread.stop()));
  }

  #dispatch(): void {
    while (this.#waiting.length > 0) {
      const quick = this.#threads.filter(({ isSlow }) => !isSlow);
      const hasRoom = this.#threads.length < this.#laneCount + MAX_SLOW_THREADS;
      if (hasRoom && quick.length < this.#laneCount) this.#addThread();
      const lanes = quick.filter(({ isLoaded }) => isLoaded).slice(0, this.#laneCount);
      const lane = lanes.sort((a, b) => a.jobCount - b.jobCount).at(0);
      if (!lane || lane.jobCount >= JOBS_FOR_EACH_THREAD) return;
      const job = this.#waiting.shift()!;
      if (job.signal?.aborted) job.reject(job.signal.reason);
      else lane.send(job);
    }
  }

  #fillTo(count: number): void {
    while (!this.#isClosed && this.#threads.length < count) this.#addThread();
  }

  #addThread(): void {
    const { maxNesting, maxTypeSize, serverPlugins, onlyChecks, warmsUp, workerFile, onThreadError } = this.#options;
    const setup: WorkerSetup = {
      libraryFile: onlyChecks ? installation.checkingLibrary : installation.library,
      options: { maxNesting, maxTypeSize, serverPlugins },
      warmUpRounds: warmsUp ? WARM_UP_ROUNDS[this.#threads.length < this.#laneCount ? "lane" : "spare"] : 0,
    };
    const resume = (returned: Job[]): void => {
      this.#waiting.unshift(...returned);
      this.#dispatch();
    };
    const thread = new CompilerThread(workerFile ?? installation.compilerWorker, setup, this.#options, {
      onChange: resume,
      onEnd: (returned, fault) => {
        this.#threads.splice(this.#threads.indexOf(thread), 1);
        if (fault) onThreadError?.(fault);
        else this.#fillTo(this.#leastThreads);
        // Another thread would fail to load in the same way, without end.
        if (!thread.isLoaded) for (const job of this.#waiting.splice(0)) job.reject(fault);
        resume(returned);
      },
    });
    this.#threads.push(thread);
  }

  /** A thread keeps the memory that its jobs made it take, so a spare that has worked makes way for a new one. */
  #dropSurplus(): void {
    const spares = this.#threads.filter(({ isSlow }) => !isSlow).slice(this.#laneCount);
    const surplus = spares.filter(({ hasWorked, jobCount }, index) => jobCount === 0 && (hasWorked || index > 0));
    for (const thread of surplus) {
      this.#threads.splice(this.#threads.indexOf(thread), 1);
      void thread.stop();
    }
    if (surplus.length > 0) this.#fillTo(this.#leastThreads);
  }
}

function limitAsDiagnostic(error: unknown, { files }: Project): CheckResult {
  if (!(error instanceof CompilerLimitError)) throw error;
  const start = { line: 1, column: 1 };
  const path = Object.keys(files).find(isSource) ?? "";
  const hints = ["Look for a very large expression, or for a type that doubles in size with each definition."];
  const { code, message } = error;
  return {
    ok: false,
    bindings: [],
    diagnostics: [
      { severity: "error", code, path, range: { start, end: start }, message, hints, related: [], fixes: [] },
    ],
  };
}
