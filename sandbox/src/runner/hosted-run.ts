import { randomBytes } from "node:crypto";
import type { DatabaseCommand } from "../../../compiler/runtime/database-protocol.ts";
import type { Failure, HostMessage } from "../../../compiler/runtime/host-protocol.ts";
import { Allowance } from "../allowance.ts";
import { DatabaseUnavailableError, DataLimitError, type RunDatabase } from "../database/engine.ts";
import { limitError, type LimitName, type RunLimits } from "../limits.ts";
import { textResponse } from "../program-link.ts";
import type { ProgramEvent, RunError } from "../run-events.ts";
import type { RunReport, RunSpecification } from "../runner-protocol.ts";
import { abridge } from "./abridge.ts";
import type { IsolateMessage } from "./isolate-bootstrap.ts";
import { isolateMessageSchema } from "./message-schema.ts";
import type { Interruption, ProgramIsolate } from "./program-isolate.ts";
import { Timers } from "./timers.ts";
import { UsageMeter } from "./usage-meter.ts";

export interface RunHost {
  isolate: ProgramIsolate;
  database: RunDatabase;
  limits: RunLimits;
  report(report: RunReport): void;
  onIsolateLost(): void;
}

/** The top level, or one request, call or timer. It goes on through the answers to its commands. */
interface Activity {
  cpuMilliseconds: number;
  /** Set when the database was out of reach, so that the failure that follows is not laid on the program. */
  outage?: string;
}

/** Commands and calls past this rate are carried out, but not shown. */
const TRACES_PER_MINUTE = 3000;

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A program in its isolate: it gets one message at a time, and everything that it asks for is metered. */
export class HostedRun {
  readonly #host: RunHost;
  readonly #meter: UsageMeter;
  readonly #traces = new Allowance(TRACES_PER_MINUTE);
  readonly #timers = new Timers((id) => this.deliver({ kind: "timer", id }));
  readonly #awaitingReply = new Map<number, Activity>();
  #inbox: HostMessage[] = [];
  #activity: Activity = { cpuMilliseconds: 0 };
  #isBusy = true;
  #isServing = false;
  #hasStarted = false;
  #isHalted = false;

  constructor(host: RunHost) {
    this.#host = host;
    this.#meter = new UsageMeter(host.limits);
  }

  async start({ code, args, headHtml }: RunSpecification): Promise<void> {
    this.#inbox.unshift({ kind: "start", args, headHtml, seed: new Uint8Array(randomBytes(32)) });
    const listener = {
      onMessages: (messages: unknown[]) => messages.forEach((message) => this.#receive(message)),
      onLost: (reason: string) => {
        this.#exceed(/memory/i.test(reason) ? "heapBytes" : "cpuMilliseconds");
        this.#host.onIsolateLost();
      },
    };
    const interruption = await this.#host.isolate.load(code, listener, this.#host.limits.cpuMilliseconds);
    if (interruption) this.#interrupt(interruption);
    await this.#work();
  }

  deliver(message: HostMessage): void {
    if (message.kind === "frame") this.#exceed(this.#meter.chargeFrame(message.text));
    if (this.#isHalted) return;
    this.#inbox.push(message);
    if (!this.#isBusy) this.#work().catch((error: unknown) => this.failInternally(error));
  }

  /** Stops the program. Its database stays, to be looked at. */
  halt(): void {
    this.#isHalted = true;
    this.#inbox = [];
    this.#timers.clear();
    this.#host.isolate.dispose();
  }

  failInternally(error: unknown): void {
    this.#fail({ kind: "internal", message: `The playground could not run the program: ${messageOf(error)}` });
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    while (this.#inbox.length > 0) {
      for (const message of this.#inbox.splice(0)) if (!this.#isHalted) await this.#takeTurn(message);
    }
    this.#isBusy = false;
    const isWaiting = this.#timers.size > 0 || this.#awaitingReply.size > 0;
    if (this.#hasStarted && !this.#isServing && !isWaiting && !this.#isHalted) {
      this.halt();
      this.#host.report({ kind: "finished" });
    }
  }

  async #takeTurn(message: HostMessage): Promise<void> {
    const { isolate, limits } = this.#host;
    if (message.kind === "timer" && !this.#timers.take(message.id)) return;
    const resumed = message.kind === "reply" ? this.#awaitingReply.get(message.id) : undefined;
    if (message.kind === "reply") this.#awaitingReply.delete(message.id);
    const activity = (this.#activity = resumed ?? { cpuMilliseconds: 0 });

    const hadStarted = this.#hasStarted;
    const before = isolate.cpuMilliseconds;
    const timeLeft = Math.max(Math.ceil(limits.cpuMilliseconds - activity.cpuMilliseconds), 1);
    const interruption = await isolate.deliver(message, timeLeft);
    if (interruption) this.#interrupt(interruption);
    else this.#chargeCpu(activity, isolate.cpuMilliseconds - before);
    // Told after the turn, so that a program that is also finished by then says both in one batch.
    if (this.#hasStarted && !hadStarted) this.#host.report({ kind: "started" });
  }

  #chargeCpu(activity: Activity, milliseconds: number): void {
    activity.cpuMilliseconds += milliseconds;
    if (activity.cpuMilliseconds > this.#host.limits.cpuMilliseconds) this.#exceed("cpuMilliseconds");
    else this.#exceed(this.#meter.chargeCpu(milliseconds));
  }

  #receive(raw: unknown): void {
    if (this.#isHalted) return;
    const { data: message, error } = isolateMessageSchema.safeParse(raw);
    if (!message) return this.failInternally(`its runtime sent a malformed message (${error.issues[0].message}).`);
    if (message.kind === "burst") return this.#exceed("burstBytes");
    if (message.kind === "output") this.#emit({ kind: "output", text: this.#meter.fittingOutput(message.text) });
    this.#exceed(this.#meter.charge(message));
    if (!this.#isHalted) this.#carryOut(message);
  }

  #carryOut(message: IsolateMessage): void {
    const { report, limits } = this.#host;
    switch (message.kind) {
      case "serving":
        this.#isServing = true;
        return report(message);
      case "started":
        this.#hasStarted = true;
        return;
      case "log":
        return this.#emit({ ...message, side: "server" });
      case "call":
        return this.#traces.take() ? this.#emit(message) : undefined;
      case "failure":
        return this.#reportFailure(message.failure, message.fatal);
      case "response": {
        const { outage } = this.#activity;
        return report(outage && message.status === 500 ? { ...message, ...textResponse(503, outage) } : message);
      }
      case "frame":
      case "close":
        return report(message);
      case "setTimer":
        this.#timers.set(message.id, message.milliseconds);
        return this.#exceed(this.#timers.size > limits.timers ? "timers" : undefined);
      case "clearTimer":
        return void this.#timers.take(message.id);
      case "mail":
        this.#emit({ kind: "mail", mail: message.mail });
        return this.#expectReply(message.id, () => this.deliver({ kind: "reply", id: message.id }));
      case "fetch":
        return this.#expectReply(message.id, () => report(message));
      case "memory":
        return this.#expectReply(message.id, () => {
          this.#host.isolate.heapBytes().then(
            (value) => this.deliver({ kind: "reply", id: message.id, value }),
            (error: unknown) => this.failInternally(error),
          );
        });
      case "database":
        return this.#expectReply(message.id, () => {
          this.#execute(message.id, message.command).catch((error: unknown) => this.failInternally(error));
        });
    }
  }

  #expectReply(id: number, begin: () => void): void {
    if (this.#awaitingReply.size >= this.#host.limits.pendingOperations) return this.#exceed("pendingOperations");
    this.#awaitingReply.set(id, this.#activity);
    begin();
  }

  async #execute(id: number, command: DatabaseCommand): Promise<void> {
    const activity = this.#activity;
    const startedAt = performance.now();
    const cpuBefore = process.threadCpuUsage();
    const result = this.#host.database.execute(command);
    // The in-memory engine works on the runner's own thread, and that time is the program's too.
    const { user, system } = process.threadCpuUsage(cpuBefore);
    this.#chargeCpu(activity, (user + system) / 1000);

    let outcome: { value?: unknown; error?: string };
    try {
      outcome = { value: await result };
    } catch (error) {
      if (error instanceof DataLimitError) return this.#exceed("dataBytes");
      if (error instanceof DatabaseUnavailableError) activity.outage = error.message;
      outcome = { error: messageOf(error) };
    }
    if (this.#traces.take()) {
      const milliseconds = performance.now() - startedAt;
      this.#emit({ kind: "database", command: abridge(command), milliseconds, error: outcome.error });
    }
    this.deliver({ kind: "reply", id, ...outcome });
  }

  #interrupt(interruption: Interruption): void {
    if (interruption.cause === "exception") this.#reportFailure(interruption, true);
    else this.#exceed(interruption.cause === "time" ? "cpuMilliseconds" : "heapBytes", interruption.stack);
  }

  #reportFailure({ message, stack }: Failure, fatal: boolean): void {
    const error = this.#explain(message);
    if (fatal) this.#fail(error, stack);
    else this.#host.report({ kind: "failure", fatal, error, stack });
  }

  /** Some limits are V8's own, and arrive as its exceptions. */
  #explain(message: string): RunError {
    const { limits } = this.#host;
    if (this.#activity.outage) return { kind: "internal", message: this.#activity.outage };
    if (message.includes("Maximum call stack size exceeded")) return limitError("stackBytes", limits);
    if (/Invalid (string|array) length|Array buffer allocation failed/.test(message)) {
      return limitError("heapBytes", limits);
    }
    return { kind: "runtime", message };
  }

  #exceed(limit: LimitName | undefined, stack?: string): void {
    if (limit) this.#fail(limitError(limit, this.#host.limits), stack);
  }

  #fail(error: RunError, stack = ""): void {
    if (this.#isHalted) return;
    this.halt();
    this.#host.report({ kind: "failure", fatal: true, error, stack });
  }

  #emit(event: ProgramEvent): void {
    this.#host.report({ kind: "event", event });
  }
}
