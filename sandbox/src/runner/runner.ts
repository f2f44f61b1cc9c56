import type { FetchReply, HostMessage } from "../../../compiler/runtime/host-protocol.ts";
import type { Engine, RunDatabase } from "../database/engine.ts";
import type { RunLimits } from "../limits.ts";
import type { FromRunner, RunReport, RunSpecification } from "../runner-protocol.ts";
import { HostedRun } from "./hosted-run.ts";
import { ProgramIsolate } from "./program-isolate.ts";

interface Entry {
  program: HostedRun;
  database: RunDatabase;
  /** Settles once the database holds its first data, or the run has failed for want of it. */
  restored: Promise<unknown>;
}

/** The runner's end of its channel to the service. */
export interface Channel {
  send(message: FromRunner): void;
  /** Settles once all that was sent so far has left. */
  drained(): Promise<void>;
}

const SPARE_ISOLATES = 2;
/** A new spare is made a little later, so that it does not compete with the run that took the last one. */
const REFILL_MILLISECONDS = 30;

/** The runs of one runner process. */
export class Runner {
  readonly #engine: Engine;
  readonly #limits: RunLimits;
  readonly #channel: Channel;
  readonly #runs = new Map<string, Entry>();
  readonly #spares: ProgramIsolate[] = [];
  readonly #refill: NodeJS.Timeout;

  constructor(engine: Engine, limits: RunLimits, channel: Channel) {
    this.#engine = engine;
    this.#limits = limits;
    this.#channel = channel;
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
      drained: this.#channel.drained,
      onIsolateLost: () => this.#channel.send({ kind: "damaged" }),
      onLongTurn: () => this.#channel.send({ kind: "longTurn" }),
    });
    const { data = {} } = specification;
    // A rerun that keeps nothing starts without the database, even while that is down.
    const restored = Object.keys(data).length > 0 ? database.restore(data) : Promise.resolve();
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

  /** A database in memory goes with its entry. The service drops one in MongoDB. */
  end(run: string): void {
    this.#runs.get(run)?.program.halt();
    this.#runs.delete(run);
  }

  #report(run: string, report: RunReport): void {
    this.#channel.send({ kind: "report", run, report });
  }
}

/**
 * Bytes from the service arrive as a view of the whole batch, other runs' messages included, and the copy that
 * goes into an isolate would take that buffer along. The only replies from the service are those to a fetch.
 */
function withOwnBytes(message: HostMessage): HostMessage {
  const own = <T extends { body: Uint8Array }>(part: T): T => ({ ...part, body: new Uint8Array(part.body) });
  if (message.kind === "request") return { ...message, request: own(message.request) };
  return message.kind === "reply" && message.value ? { ...message, value: own(message.value as FetchReply) } : message;
}
