import type { CompiledProgram, Project } from "../../../../compiler/src/api.ts";
import type { Mail } from "../../../../compiler/runtime/host-protocol.ts";
import type { ProgramEvent, RunError } from "../../../../sandbox/src/run-events.ts";
import type { Sandbox } from "../../../../sandbox/src/sandbox.ts";
import type { SandboxedRun } from "../../../../sandbox/src/sandboxed-run.ts";
import { SECOND } from "../../../../sandbox/src/units.ts";
import type { Run, ShownValue } from "../contract.ts";
import { BRIDGE_TAG, ClientReports } from "../preview/client-reports.ts";
import type { Audience } from "./audience.ts";
import { EventLog } from "./event-log.ts";
import type { KeptData } from "./kept-data.ts";
import { Transcript } from "./transcript.ts";

export interface LiveRunOptions {
  id: string;
  project: Project;
  program: CompiledProgram;
  audience: Audience;
  version: number;
  /** The first visitor's. */
  previewUrl: string;
  data?: KeptData;
  /** Keep a transcript. */
  record?: boolean;
  onFailure(error: RunError): void;
}

/** How long a reply, or a first request, waits for the top level. */
const START_PATIENCE = 2 * SECOND;

/** A run as the API sees it: the program in the sandbox, and what it has printed, sent and logged. */
export class LiveRun {
  readonly id: string;
  readonly project: Project;
  readonly program: CompiledProgram;
  readonly audience: Audience;
  /** 1, and one more for each rerun. */
  readonly version: number;
  readonly sandboxed: SandboxedRun;
  readonly events = new EventLog();
  readonly clientReports: ClientReports;
  readonly outbox: Mail[] = [];
  readonly transcript: Transcript | undefined;
  /** Settles once the top level has ended, or has had its time. */
  readonly ready: Promise<void>;
  readonly startedAt = performance.now();
  lastUsedAt = this.startedAt;
  /** When its IDE said that the page was being closed or reloaded. */
  leftAt: number | undefined;

  readonly #previewUrl: string;
  readonly #data: Run["data"];
  readonly #values = new Map<number, ShownValue>();
  #starting: true | undefined = true;
  #output = "";
  /** Output that is not yet an event: many small prints make one. */
  #freshOutput = "";

  constructor(sandbox: Sandbox, options: LiveRunOptions) {
    const { id, project, program, audience, version, previewUrl, data, onFailure } = options;
    this.id = id;
    this.project = project;
    this.program = program;
    this.audience = audience;
    this.version = version;
    this.#previewUrl = previewUrl;
    this.#data = data && { kept: data.kept, dropped: data.dropped, lost: data.lost };
    this.clientReports = new ClientReports(program.client, project, (event) => this.#record(event));
    this.sandboxed = sandbox.start({
      program,
      project,
      headHtml: BRIDGE_TAG,
      data: data?.collections,
      onEvent: (event) => this.#record(event),
      onStatus: () => {
        this.#announceStatus();
        if (this.sandboxed.error) onFailure(this.sandboxed.error);
      },
    });
    if (options.record) {
      const transcript = (this.transcript = new Transcript());
      this.sandboxed.link.onSent = (visitor, text) => transcript.add(visitor, text);
    }
    void this.sandboxed.started.then(() => (this.#starting = undefined));
    this.ready = this.sandboxed.runnerBooted.then(
      () =>
        new Promise((resolve) => {
          const patience = setTimeout(resolve, START_PATIENCE);
          void this.sandboxed.started.then(resolve).then(() => clearTimeout(patience));
        }),
    );
    this.#announceStatus();
  }

  touch(): void {
    this.lastUsedAt = performance.now();
  }

  describe(): Run {
    const { status, error, hasServer } = this.sandboxed;
    const previewUrl = hasServer ? this.#previewUrl : null;
    const values = this.#values.size > 0 ? [...this.#values.values()] : undefined;
    return {
      id: this.id,
      status,
      starting: this.#starting,
      output: this.#output,
      previewUrl,
      error,
      values,
      data: this.#data,
    };
  }

  end(reason: string, shutdown?: true): void {
    this.sandboxed.end(reason);
    this.#flushOutput();
    this.events.close(reason, shutdown);
  }

  #record(event: ProgramEvent): void {
    if (event.kind === "output") {
      if (this.#freshOutput === "") queueMicrotask(() => this.#flushOutput());
      this.#output += event.text;
      this.#freshOutput += event.text;
      return;
    }
    if (event.kind === "value") return this.#recordValue(event);
    if (event.kind === "mail") this.outbox.push(event.mail);
    this.#flushOutput();
    this.events.add(event);
  }

  #recordValue({ site, text, html }: Extract<ProgramEvent, { kind: "value" }>): void {
    const place = this.program.valueSites?.[site];
    if (!place || this.#values.has(site)) return;
    const value = { site, ...place, text, html };
    this.#values.set(site, value);
    this.events.add({ kind: "value", value });
  }

  #flushOutput(): void {
    if (this.#freshOutput !== "") this.events.add({ kind: "output", text: this.#freshOutput });
    this.#freshOutput = "";
  }

  #announceStatus(): void {
    const { output, values, starting, ...run } = this.describe();
    this.#flushOutput();
    this.events.add({ kind: "status", run });
  }
}
