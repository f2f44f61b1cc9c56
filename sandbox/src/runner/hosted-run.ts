import type { DatabaseCommand } from "../../../compiler/runtime/database-protocol.ts";
import type { HostMessage, ProgramMessage } from "../../../compiler/runtime/host-protocol.ts";
import { Allowance } from "../allowance.ts";
import { DatabaseUnavailableError, DataLimitError, type RunDatabase, type WorkMeter } from "../database/engine.ts";
import { storedSize } from "../database/stored-size.ts";
import { ProgramHost, type HostOptions } from "../host/program-host.ts";
import { burstBytes, limitError, recursionError, starvationError, type LimitName, type RunLimits } from "../limits.ts";
import { messageOf } from "../log.ts";
import { textResponse } from "../program-link.ts";
import type { RunError } from "../run-events.ts";
import { LONG_TURN_MILLISECONDS, type RunSpecification } from "../runner-protocol.ts";
import { charging } from "../thread-cpu.ts";
import { KB, MB } from "../units.ts";
import { abridge } from "./abridge.ts";
import { CommandQueue } from "./command-queue.ts";
import { isolateMessageSchema } from "./message-schema.ts";
import { threadStackBytes } from "./thread-stack.ts";
import type { Interruption, ProgramIsolate } from "./program-isolate.ts";
import { trafficBytes, UsageMeter } from "./usage-meter.ts";

export interface RunHost extends HostOptions {
  isolate: ProgramIsolate;
  database: RunDatabase;
  limits: RunLimits;
  /** Settles once the service has taken all that was reported so far. */
  drained(): Promise<void>;
  onIsolateLost(): void;
  /** Called again and again, ever more rarely, until the turn ends. */
  onLongTurn(): void;
}

/** The top level, or one request, call or timer. It goes on through the answers to its commands. */
interface Activity {
  cpuMilliseconds: number;
  /** Set when the database was out of reach, so that the failure that follows is not laid on the program. */
  outage?: string;
}

/** Commands, calls and values past this rate are carried out, but not shown. */
const TRACES_PER_MINUTE = 3000;
/** The service's work of passing bytes on cannot be told apart by run, so it is charged at this rate. */
const TRAFFIC_PER_MILLISECOND = 256 * KB;
/** After sending this much, a program waits for the service to take it. */
const MAX_BACKLOG = MB;

/** A program in its isolate. All that it does, and all that the host does for it, is metered. */
export class HostedRun extends ProgramHost {
  readonly #host: RunHost;
  readonly #meter: UsageMeter;
  readonly #traces = new Allowance(TRACES_PER_MINUTE);
  readonly #commands = new CommandQueue();
  readonly #askedBy = new Map<number, Activity>();
  #activity: Activity = { cpuMilliseconds: 0 };
  #backlog = 0;
  #longTurn: NodeJS.Timeout | undefined;

  constructor(host: RunHost) {
    super(host);
    this.#host = host;
    this.#meter = new UsageMeter(host.limits);
  }

  async start({ code, args, headHtml }: RunSpecification): Promise<void> {
    const listener = {
      onMessages: (messages: unknown[]) => this.#onOwnTime(() => messages.forEach((raw) => this.#receive(raw))),
      onLost: (reason: string) => {
        this.#exceed(/memory/i.test(reason) ? "heapBytes" : "cpuMilliseconds");
        this.#host.onIsolateLost();
      },
    };
    const interruption = await this.#host.isolate.load(code, listener, this.#host.limits.cpuMilliseconds);
    if (interruption) this.#interrupt(interruption);
    this.begin(args, headHtml);
  }

  override deliver(message: HostMessage): void {
    if (message.kind === "frame") this.#exceed(this.#meter.chargeFrame(message.text.length));
    super.deliver(message);
  }

  override halt(): void {
    super.halt();
    this.#commands.clear();
    clearTimeout(this.#longTurn);
    this.#host.isolate.dispose();
  }

  protected async runTurn(message: HostMessage): Promise<void> {
    const { isolate } = this.#host;
    const activity = (this.#activity = this.#activityOf(message));
    const before = isolate.cpuMilliseconds;
    const timeLeft = Math.max(Math.ceil(this.#timeLeft(activity)), 1);
    this.#watchTurn(LONG_TURN_MILLISECONDS);
    const interruption = await this.#onOwnTime(() => isolate.deliver(message, timeLeft));
    clearTimeout(this.#longTurn);
    const used = isolate.cpuMilliseconds - before;
    const starved = interruption?.cause === "time" && starvationError(used, timeLeft, this.#host.limits);
    if (starved) return this.fail(starved, interruption.stack);
    if (interruption) return this.#interrupt(interruption);
    this.#chargeCpu(activity, used);
    if (message.kind === "reply") this.#commands.finish(message.id);
    if (this.#backlog < MAX_BACKLOG) return;
    this.#backlog = 0;
    await this.#host.drained();
  }

  protected async execute(command: DatabaseCommand, id: number): Promise<unknown> {
    const activity = this.#activity;
    const turn = this.#commands.enter(id, storedSize(command));
    if (this.#commands.bytes > burstBytes(this.#host.limits)) this.#exceed("pendingBytes");
    await turn;

    const startedAt = performance.now();
    const meter: WorkMeter = {
      charge: (milliseconds) => this.#chargeCpu(activity, milliseconds),
      left: () => (this.isHalted ? 0 : this.#timeLeft(activity)),
    };
    let failure: string | undefined;
    try {
      return await this.#host.database.execute(command, meter);
    } catch (error) {
      if (error instanceof DataLimitError) this.#exceed("dataBytes");
      if (error instanceof DatabaseUnavailableError) activity.outage = error.message;
      failure = messageOf(error);
      throw error;
    } finally {
      if (!this.isHalted && this.#traces.take()) {
        const milliseconds = performance.now() - startedAt;
        const shown = charging(meter.charge, () => abridge(command));
        this.emit({ kind: "database", command: shown, milliseconds, error: failure });
      }
    }
  }

  protected heapBytes(): Promise<number> {
    return this.#host.isolate.heapBytes();
  }

  /** Some limits are V8's own, and arrive as its exceptions. */
  protected override explain(message: string): RunError {
    const { limits } = this.#host;
    if (this.#activity.outage) return { kind: "internal", message: this.#activity.outage };
    if (message.includes("Maximum call stack size exceeded")) return recursionError(threadStackBytes());
    if (/Invalid (string|array) length|Array buffer allocation failed/.test(message)) {
      return limitError("heapBytes", limits);
    }
    return super.explain(message);
  }

  #watchTurn(milliseconds: number): void {
    this.#longTurn = setTimeout(() => {
      this.#host.onLongTurn();
      this.#watchTurn(milliseconds * 1.5);
    }, milliseconds);
  }

  #activityOf(message: HostMessage): Activity {
    const resumed = message.kind === "reply" ? this.#askedBy.get(message.id) : undefined;
    if (message.kind === "reply") this.#askedBy.delete(message.id);
    return resumed ?? { cpuMilliseconds: 0 };
  }

  #receive(raw: unknown): void {
    if (this.isHalted) return;
    const { data: message, error } = isolateMessageSchema.safeParse(raw);
    if (!message) return this.failInternally(`its runtime sent a malformed message (${error.issues[0].message}).`);
    if (message.kind === "burst") return this.#exceed("burstBytes");
    if (message.kind === "output") this.carryOut({ ...message, text: this.#meter.fittingOutput(message.text) });
    this.#exceed(this.#meter.charge(message));
    const bytes = trafficBytes(message);
    this.#backlog += bytes;
    if (bytes > 0) this.#chargeCpu(this.#activity, bytes / TRAFFIC_PER_MILLISECOND);
    if (!this.isHalted && message.kind !== "output") this.#admit(message);
  }

  #admit(message: ProgramMessage): void {
    const { limits } = this.#host;
    const { outage } = this.#activity;
    if ((message.kind === "call" || message.kind === "value") && !this.#traces.take()) return;
    if (message.kind === "response" && outage && message.status === 500) {
      return this.carryOut({ ...message, ...textResponse(503, outage) });
    }
    if (
      message.kind === "database" ||
      message.kind === "mail" ||
      message.kind === "fetch" ||
      message.kind === "memory"
    ) {
      if (this.unanswered.size >= limits.pendingOperations) return this.#exceed("pendingOperations");
      this.#askedBy.set(message.id, this.#activity);
    }
    this.carryOut(message);
    if (this.timers.size > limits.timers) this.#exceed("timers");
  }

  /** Work on the runner's own thread, which is the program's too. */
  #onOwnTime<T>(work: () => T): T {
    const activity = this.#activity;
    return charging((milliseconds) => this.#chargeCpu(activity, milliseconds), work);
  }

  #timeLeft(activity: Activity): number {
    return this.#host.limits.cpuMilliseconds - activity.cpuMilliseconds;
  }

  #chargeCpu(activity: Activity, milliseconds: number): void {
    activity.cpuMilliseconds += milliseconds;
    this.#exceed(this.#timeLeft(activity) <= 0 ? "cpuMilliseconds" : this.#meter.chargeCpu(milliseconds));
  }

  #interrupt(interruption: Interruption): void {
    if (interruption.cause === "exception") this.reportFailure(interruption, true);
    else this.#exceed(interruption.cause === "time" ? "cpuMilliseconds" : "heapBytes", interruption.stack);
  }

  #exceed(limit: LimitName | undefined, stack?: string): void {
    if (limit) this.fail(limitError(limit, this.#host.limits), stack);
  }
}
