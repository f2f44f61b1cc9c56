// The loop around a compiled program, wherever it runs: in a runner's isolate, in a built app or in a test.
import { randomBytes } from "node:crypto";
import type { DatabaseCommand } from "../../../compiler/runtime/database-protocol.ts";
import type { Failure, HostMessage, ProgramMessage } from "../../../compiler/runtime/host-protocol.ts";
import { messageOf } from "../log.ts";
import type { ProgramEvent, RunError } from "../run-events.ts";
import type { HostReport } from "../runner-protocol.ts";
import { Timers, type ProgramTimers } from "./timers.ts";

export interface HostOptions {
  report(report: HostReport): void;
  /** Real ones, by default. */
  createTimers?(onDue: (id: number) => void): ProgramTimers;
  /** Called whenever the program becomes idle, unless it has finished. */
  onIdle?(): void;
  /** Whether the database may hold what an earlier version of the program stored, with other types. */
  hasOlderData?: boolean;
}

/**
 * Gives a program one message at a time, which is a turn; keeps its timers; answers its commands and mail; and
 * reports the rest. A subclass says where the program's code runs and where its commands go.
 */
export abstract class ProgramHost {
  protected readonly timers: ProgramTimers;
  /** The commands, mails and web requests that have no answer yet. */
  protected readonly unanswered = new Set<number>();
  readonly #options: HostOptions;
  #inbox: HostMessage[] = [];
  #answersComing = 0;
  #isBusy = true;
  #isServing = false;
  #hasStarted = false;
  #isHalted = false;

  constructor(options: HostOptions) {
    const onDue = (id: number): void => this.deliver({ kind: "timer", id });
    this.#options = options;
    this.timers = options.createTimers?.(onDue) ?? new Timers(onDue);
  }

  /** Runs the program on one message. What it sends meanwhile must be given to `carryOut`. */
  protected abstract runTurn(message: HostMessage): Promise<void>;
  protected abstract execute(command: DatabaseCommand, id: number): Promise<unknown>;
  protected abstract heapBytes(): Promise<number>;

  get isHalted(): boolean {
    return this.#isHalted;
  }

  /** Whether only a timer or a message from outside can make the program go on. */
  get isIdle(): boolean {
    return !this.#isBusy && this.#answersComing === 0;
  }

  deliver(message: HostMessage): void {
    if (this.#isHalted) return;
    this.#inbox.push(message);
    if (!this.#isBusy) void this.#work();
  }

  /** Stops the program. Its database stays, to be looked at. */
  halt(): void {
    this.#isHalted = true;
    this.#inbox = [];
    this.timers.clear();
  }

  failInternally(error: unknown): void {
    this.fail({ kind: "internal", message: `The playground could not run the program: ${messageOf(error)}` });
  }

  /** Runs the top level, and then whatever was delivered before. */
  protected begin(args: string[], headHtml: string): void {
    if (this.#isHalted) return;
    const { hasOlderData } = this.#options;
    this.#inbox.unshift({ kind: "start", args, headHtml, hasOlderData, seed: new Uint8Array(randomBytes(32)) });
    void this.#work();
  }

  protected carryOut(message: ProgramMessage): void {
    switch (message.kind) {
      case "serving":
        this.#isServing = true;
        return this.#options.report(message);
      case "started":
        this.#hasStarted = true;
        return;
      case "output":
      case "value":
      case "call":
        return this.emit(message);
      case "log":
        return this.emit({ ...message, side: "server" });
      case "failure":
        return this.reportFailure(message.failure, message.fatal);
      case "response":
      case "frame":
      case "close":
        return this.#options.report(message);
      case "setTimer":
        return this.timers.set(message.id, message.milliseconds);
      case "clearTimer":
        return void this.timers.take(message.id);
      case "mail":
        this.unanswered.add(message.id);
        this.emit({ kind: "mail", mail: message.mail });
        return this.deliver({ kind: "reply", id: message.id });
      case "fetch":
        this.unanswered.add(message.id);
        return this.#options.report(message);
      case "memory":
        return this.#answer(message.id, this.heapBytes());
      case "database":
        return this.#answer(message.id, this.execute(message.command, message.id));
      default:
        return message satisfies never;
    }
  }

  /** The error to show for a failure of the program. */
  protected explain(message: string): RunError {
    return { kind: "runtime", message };
  }

  protected reportFailure({ message, stack }: Failure, fatal: boolean): void {
    const error = this.explain(message);
    if (fatal) this.fail(error, stack);
    else this.#options.report({ kind: "failure", fatal, error, stack });
  }

  protected fail(error: RunError, stack = ""): void {
    if (this.#isHalted) return;
    this.halt();
    this.#options.report({ kind: "failure", fatal: true, error, stack });
  }

  protected emit(event: ProgramEvent): void {
    this.#options.report({ kind: "event", event });
  }

  #answer(id: number, result: Promise<unknown>): void {
    const reply = (outcome: { value?: unknown; error?: string }): void => {
      this.#answersComing -= 1;
      this.deliver({ kind: "reply", id, ...outcome });
    };
    this.unanswered.add(id);
    this.#answersComing += 1;
    result.then(
      (value) => reply({ value }),
      (error: unknown) => reply({ error: messageOf(error) }),
    );
  }

  async #work(): Promise<void> {
    this.#isBusy = true;
    try {
      while (this.#inbox.length > 0) {
        for (const message of this.#inbox.splice(0)) if (!this.#isHalted) await this.#takeTurn(message);
      }
    } catch (error) {
      this.failInternally(error);
    }
    this.#isBusy = false;
    if (this.#isHalted || !this.isIdle) return;
    const isWaiting = this.timers.size > 0 || this.unanswered.size > 0;
    if (!this.#hasStarted || this.#isServing || isWaiting) return this.#options.onIdle?.();
    this.halt();
    this.#options.report({ kind: "finished" });
  }

  async #takeTurn(message: HostMessage): Promise<void> {
    if (message.kind === "timer" && !this.timers.take(message.id)) return;
    if (message.kind === "reply") this.unanswered.delete(message.id);
    const hadStarted = this.#hasStarted;
    await this.runTurn(message);
    // Told after the turn, so that a program that is also finished by then says both in one batch.
    if (this.#hasStarted && !hadStarted) this.#options.report({ kind: "started" });
  }
}
