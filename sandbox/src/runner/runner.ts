import type { FetchReply, HostMessage } from "../../../compiler/runtime/host-protocol.ts";
import { connectEngine } from "../database/connect-engine.ts";
import type { Engine, EngineConfig, RunDatabase } from "../database/engine.ts";
import type { RunLimits } from "../limits.ts";
import type { FromRunner, RunReport, RunSpecification } from "../runner-protocol.ts";
import { HostedRun } from "./hosted-run.ts";
import { ProgramIsolate } from "./program-isolate.ts";

interface Entry {
  program: HostedRun;
  database: RunDatabase;
  /** Settles once the database holds its first data. */
  restored: Promise<unknown>;
}

const SPARE_ISOLATES = 2;
/** A new spare is made a little later, so that it does not compete with the run that took the last one. */
const REFILL_MILLISECONDS = 30;

/** The runs of one runner process. */
export class Runner {
  readonly #engine: Engine;
  readonly #limits: RunLimits;
  readonly #send: (message: FromRunner) => void;
  readonly #runs = new Map<string, Entry>();
  readonly #spares: ProgramIsolate[] = [];
  readonly #refill: NodeJS.Timeout;

  constructor(engine: EngineConfig, limits: RunLimits, send: (message: FromRunner) => void) {
    this.#engine = connectEngine(engine);
    this.#limits = limits;
    this.#send = send;
    this.#refill = setTimeout(() => {
      while (this.#spares.length < SPARE_ISOLATES) this.#spares.push(new ProgramIsolate(limits));
    }, REFILL_MILLISECONDS);
  }

  start(run: string, specification: RunSpecification): void {
    const database = this.#engine.open(run, { maxBytes: this.#limits.dataBytes });
    const program = new HostedRun({
      isolate: this.#spares.shift() ?? new ProgramIsolate(this.#limits),
      database,
      limits: this.#limits,
      report: (report) => this.#report(run, report),
      onIsolateLost: () => this.#send({ kind: "damaged" }),
    });
    const restored = specification.data ? database.restore(specification.data) : Promise.resolve();
    this.#runs.set(run, { program, database, restored: restored.catch(() => {}) });
    restored.then(() => program.start(specification)).catch((error: unknown) => program.failInternally(error));
    this.#refill.refresh();
  }

  deliver(run: string, message: HostMessage): void {
    this.#runs.get(run)?.program.deliver(withOwnBytes(message));
  }

  async dump(run: string, id: number, maxDocumentsEach?: number): Promise<void> {
    const entry = this.#runs.get(run);
    try {
      await entry?.restored;
      this.#report(run, { kind: "dumped", id, collections: await entry?.database.dump(maxDocumentsEach) });
    } catch (error) {
      this.#report(run, { kind: "dumped", id, error: (error as Error).message });
    }
  }

  async end(run: string): Promise<void> {
    const entry = this.#runs.get(run);
    if (!entry) return;
    this.#runs.delete(run);
    entry.program.halt();
    await entry.restored;
    // A database that cannot be dropped now is found by the service's next sweep.
    await entry.database.drop().catch(() => {});
  }

  async endAll(): Promise<void> {
    await Promise.all([...this.#runs.keys()].map((run) => this.end(run)));
  }

  #report(run: string, report: RunReport): void {
    this.#send({ kind: "report", run, report });
  }
}

/**
 * Bytes from the service arrive as a view of the whole batch, other runs' messages included, and the copy that
 * goes into an isolate would take that buffer along. The only replies from the service are those to a fetch.
 */
function withOwnBytes(message: HostMessage): HostMessage {
  const own = <T extends { body: Uint8Array }>(part: T): T => ({ ...part, body: new Uint8Array(part.body) });
  if (message.kind === "request") return { ...message, request: own(message.request) };
  return message.kind === "reply" ? { ...message, value: own(message.value as FetchReply) } : message;
}
