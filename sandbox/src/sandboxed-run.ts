import type { CompiledProgram, Project } from "../../compiler/src/api.ts";
import { Allowance } from "./allowance.ts";
import { DatabaseUnavailableError, type Collections } from "./database/engine.ts";
import { FETCHED_BYTES_PER_MINUTE } from "./limits.ts";
import type { RunnerProcess } from "./pool/runner-process.ts";
import { ProgramLink } from "./program-link.ts";
import type { ProgramEvent, RunError, RunStatus } from "./run-events.ts";
import { SERVER_SCRIPT_NAME, type RunReport } from "./runner-protocol.ts";
import { createLocator, type Locator } from "./source-location.ts";

export interface RunOptions {
  program: CompiledProgram;
  project: Project;
  /** Goes into the head of every page. */
  headHtml?: string;
  /** What the database holds at the start. */
  data?: Collections;
  onEvent(event: ProgramEvent): void;
  onStatus?(): void;
}

const RUNNER_LOST =
  "The process that ran this program stopped unexpectedly. That is a fault of the playground: run the program again.";

/** The service's handle on a program that runs in a runner process. */
export class SandboxedRun {
  /** Settles once its runner is up, which for a new one takes a moment. */
  readonly runnerBooted: Promise<unknown>;
  readonly link: ProgramLink;
  status: RunStatus = "running";
  error: RunError | undefined;
  hasServer = false;

  readonly #name: string;
  readonly #runner: RunnerProcess;
  readonly #options: RunOptions;
  readonly #release: () => void;
  readonly #locate: Locator;
  readonly #started = Promise.withResolvers<void>();
  readonly #stopped = Promise.withResolvers<void>();
  readonly #dumps = new Map<number, PromiseWithResolvers<Collections | undefined>>();
  #lastDump = 0;
  #hasEnded = false;

  constructor(name: string, runner: RunnerProcess, options: RunOptions, release: () => void) {
    this.runnerBooted = runner.booted;
    const { program, project, headHtml = "", data, onEvent, onStatus } = options;
    this.#name = name;
    this.#runner = runner;
    this.#options = { program, project, onEvent, onStatus };
    this.#release = release;
    this.#locate = createLocator(program.server, SERVER_SCRIPT_NAME, project.files);
    this.link = new ProgramLink(
      (message) => runner.send({ kind: "deliver", run: name, message }),
      project.files,
      new Allowance(FETCHED_BYTES_PER_MINUTE),
    );

    runner.runs.set(name, { onReport: (report) => this.#receive(report), onRunnerLost: () => this.#lose() });
    const specification = { code: program.server.code, args: project.args ?? [], headHtml, data };
    runner.send({ kind: "start", run: name, specification });
  }

  /** Settles when the top level has ended, one way or another. */
  get started(): Promise<void> {
    return this.#started.promise;
  }

  /** Settles when the program has finished, failed or been ended. */
  get stopped(): Promise<void> {
    return this.#stopped.promise;
  }

  get isActive(): boolean {
    return this.status === "running" || this.status === "serving";
  }

  /** The database's contents; undefined when they went with the runner. */
  dump(maxDocumentsEach?: number): Promise<Collections | undefined> {
    if (this.#hasEnded) return Promise.resolve(undefined);
    const id = ++this.#lastDump;
    const dump = Promise.withResolvers<Collections | undefined>();
    this.#dumps.set(id, dump);
    this.#runner.send({ kind: "dump", run: this.#name, id, maxDocumentsEach });
    return dump.promise;
  }

  /** Stops the program and drops its database. */
  end(reason = "The run has ended."): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#stop(reason);
    for (const dump of this.#dumps.values()) dump.resolve(undefined);
    this.#dumps.clear();
    this.#release();
  }

  #receive(report: RunReport): void {
    switch (report.kind) {
      case "event":
        return this.#options.onEvent(report.event);
      case "serving":
        this.hasServer = true;
        return this.#setStatus("serving");
      case "started":
        return this.#started.resolve();
      case "finished":
        this.#stop("The program has finished, and has no server.");
        return this.#setStatus("finished");
      case "failure":
        return this.#fail({ ...report.error, ...this.#locate(report.stack) }, report.fatal);
      case "dumped": {
        const dump = this.#dumps.get(report.id);
        this.#dumps.delete(report.id);
        if (report.error === undefined) return dump?.resolve(report.collections);
        return dump?.reject(new DatabaseUnavailableError(report.error));
      }
      default:
        return this.link.receive(report);
    }
  }

  #lose(): void {
    if (this.isActive) this.#fail({ kind: "internal", message: RUNNER_LOST }, true);
    this.end();
  }

  #fail(error: RunError, fatal: boolean): void {
    this.#options.onEvent({ kind: "error", side: "server", error });
    if (!fatal) return;
    this.error = error;
    this.#stop(`The program has stopped. ${error.message}`);
    this.#setStatus("failed");
  }

  #stop(reason: string): void {
    this.link.close(reason);
    this.#started.resolve();
    this.#stopped.resolve();
  }

  #setStatus(status: RunStatus): void {
    if (status === this.status) return;
    this.status = status;
    this.#options.onStatus?.();
  }
}
