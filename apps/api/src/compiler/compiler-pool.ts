import type { ResourceLimits } from "node:worker_threads";
import { Piscina } from "piscina";
import type { CheckResult, CompileResult, EmitOptions, Project } from "../../../../compiler/src/api.ts";
import { isSource } from "../../../../compiler/src/source/file-kinds.ts";
import { formatBytes, formatDuration, MB, SECOND } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";
import { installation } from "../installation.ts";
import type { CompilerSettings } from "../settings.ts";
import { Lanes } from "./lanes.ts";
import type { CompilerTask, TaskEnvelope, TaskResults, WorkerSetup } from "./tasks.ts";

export interface CompilerPoolOptions extends CompilerSettings {
  /** For a single task: no spare thread, and no warming up. */
  oneShot?: boolean;
  /** Loads a library that can only check, which is quicker. */
  onlyChecks?: boolean;
  workerFile?: string;
  onThreadError?(error: unknown): void;
  onTask?(kind: CompilerTask["kind"], outcome: "done" | "limit" | "error", seconds: number): void;
}

class CompilerLimitError extends ApiError {
  constructor(message: string) {
    super(422, "compile-limit", message);
  }
}

/** A task that takes longer gives up its lane, and runs on beside the quick ones. */
const SLOW_TASK_MILLISECONDS = 200;
const MAX_SLOW_TASKS = 6;
/** Room for what a class of 100 sends while a service that has just started is still slow. */
const MAX_QUEUE = 3000;
/** Enough for the deepest nesting allowed, and for long chains of operators or list items. */
const STACK_MB = 128;
/** Most of what a check makes lives until its end, so it is cheapest when no collection falls inside it. */
const YOUNG_GENERATION_MB = 192;

export function threadLimits(heapBytes: number): ResourceLimits {
  return {
    stackSizeMb: STACK_MB,
    maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
    maxOldGenerationSizeMb: heapBytes / MB,
  };
}

/** The compiler, in worker threads. A task that passes a limit costs its thread, which is replaced. */
export class CompilerPool {
  readonly #options: CompilerPoolOptions;
  readonly #threads: Piscina<TaskEnvelope, unknown>;
  readonly #lanes: Lanes;
  readonly #onBegin = new Map<number, () => void>();
  #lastId = 0;

  constructor(options: CompilerPoolOptions) {
    const { threads, heapBytes, maxNesting, maxTypeSize, serverPlugins, oneShot = false } = options;
    const workerData: WorkerSetup = {
      libraryFile: options.onlyChecks ? installation.checkingLibrary : installation.library,
      options: { maxNesting, maxTypeSize, serverPlugins },
      warmUp: !oneShot,
    };
    this.#options = options;
    this.#lanes = new Lanes(threads);
    this.#threads = new Piscina({
      filename: options.workerFile ?? installation.compilerWorker,
      workerData,
      minThreads: oneShot ? 1 : threads + 1,
      maxThreads: oneShot ? 1 : threads + MAX_SLOW_TASKS,
      idleTimeout: 30 * SECOND,
      recordTiming: false,
      resourceLimits: threadLimits(heapBytes),
    });
    this.#threads.on("message", ({ began }: { began: number }) => this.#onBegin.get(began)?.());
    this.#threads.on("error", (error) => options.onThreadError?.(error));
  }

  /** A limit of the compiler comes back as a diagnostic. */
  check(project: Project, signal?: AbortSignal): Promise<CheckResult> {
    return this.perform({ kind: "check", project }, signal).catch((error) => limitAsDiagnostic(error, project));
  }

  compile(project: Project, signal?: AbortSignal, emit?: EmitOptions): Promise<CompileResult> {
    return this.perform({ kind: "compile", project, emit }, signal).catch((error) => ({
      ...limitAsDiagnostic(error, project),
      program: null,
    }));
  }

  /** With `signal`, a task that nobody waits for any more is not begun. */
  async perform<Kind extends CompilerTask["kind"]>(
    task: CompilerTask & { kind: Kind },
    signal?: AbortSignal,
  ): Promise<TaskResults[Kind]> {
    if (this.#lanes.queueLength >= MAX_QUEUE) {
      throw new ApiError(503, "busy", `The compiler is at its limit of ${MAX_QUEUE} waiting requests.`);
    }
    const askedAt = performance.now();
    const leave = await this.#lanes.enter();
    const finish = (outcome: "done" | "limit" | "error"): void =>
      this.#options.onTask?.(task.kind, outcome, (performance.now() - askedAt) / SECOND);
    try {
      signal?.throwIfAborted();
      const result = await this.#runTimed(task, leave);
      finish("done");
      return result as TaskResults[Kind];
    } catch (error) {
      if (error !== signal?.reason) finish(error instanceof CompilerLimitError ? "limit" : "error");
      throw error;
    } finally {
      leave();
    }
  }

  close(): Promise<void> {
    return this.#threads.destroy();
  }

  async #runTimed(task: CompilerTask, leaveLane: () => void): Promise<unknown> {
    const { milliseconds, heapBytes } = this.#options;
    const id = ++this.#lastId;
    const deadline = new AbortController();
    const timers: NodeJS.Timeout[] = [];
    this.#onBegin.set(id, () => {
      timers.push(setTimeout(leaveLane, SLOW_TASK_MILLISECONDS));
      timers.push(setTimeout(() => deadline.abort(), milliseconds));
    });
    try {
      return await this.#threads.run({ id, task }, { signal: deadline.signal });
    } catch (error) {
      if (deadline.signal.aborted) {
        throw new CompilerLimitError(
          `Checking this project reached the time limit of ${formatDuration(milliseconds)}.`,
        );
      }
      if ((error as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY") {
        throw new CompilerLimitError(`Checking this project reached the memory limit of ${formatBytes(heapBytes)}.`);
      }
      throw error;
    } finally {
      this.#onBegin.delete(id);
      timers.forEach(clearTimeout);
    }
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
