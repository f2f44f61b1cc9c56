import type { ChildProcess } from "node:child_process";
import { batcher } from "../batcher.ts";
import type { Keeper } from "../database/engine.ts";
import type { RunLimits } from "../limits.ts";
import { messageOf } from "../log.ts";
import type { FromRunner, RunReport, ToRunner } from "../runner-protocol.ts";
import { KB } from "../units.ts";
import { launchRunner, type LaunchOptions } from "./launch-runner.ts";
import { lowerLongTurns, lowerOwnSession, threadsToOccupy } from "./priority.ts";
import { prisonerOf } from "./proc.ts";
import { inspectProcess, TICKS_BEFORE_KILL, Watchdog } from "./watchdog.ts";

export interface RunnerOptions extends Omit<LaunchOptions, "stackBytes"> {
  keeper: Keeper | undefined;
  limits: RunLimits;
  /** A runner that could have answered a ping for this long, and has not, is killed. */
  hangMilliseconds: number;
}

export interface RunnerObserver {
  onDamaged(): void;
  onExit(reason: string): void;
}

export interface RunSubscriber {
  onReport(report: RunReport): void;
  onRunnerLost(): void;
}

/** The service's handle on one runner process. */
export class RunnerProcess {
  readonly runs = new Map<string, RunSubscriber>();
  readonly exited: Promise<void>;
  /** Settles once the process answers, or has exited. */
  readonly booted: Promise<unknown>;
  readonly send: (message: ToRunner) => void;
  readonly #child: ChildProcess;
  readonly #keeper: Keeper | undefined;
  readonly #observer: RunnerObserver;
  readonly #watchdog: Watchdog;
  #lastWords = "";

  constructor({ entry, jail, keeper, limits, hangMilliseconds }: RunnerOptions, observer: RunnerObserver) {
    const child = launchRunner({ entry, jail, stackBytes: limits.stackBytes });
    this.#child = child;
    this.#keeper = keeper;
    this.#observer = observer;
    // A failed write means that the runner is gone, which its exit reports.
    this.send = batcher((messages) => child.connected && child.send(messages, () => {}));
    child.on("message", (messages: FromRunner[]) => this.#receiveAll(messages));
    if (jail) child.once("message", () => lowerOwnSession(this.pid!));
    child.stderr?.on("data", (text: Buffer) => (this.#lastWords = (this.#lastWords + String(text)).slice(-2 * KB)));

    const tick = hangMilliseconds / TICKS_BEFORE_KILL;
    this.#watchdog = new Watchdog(tick, () => inspectProcess(this.pid!));
    const heartbeat = setInterval(() => this.#ping(), tick);
    this.exited = new Promise<string>((resolve) => {
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on("error", (error) => resolve(error.message));
    }).then((reason) => {
      clearInterval(heartbeat);
      observer.onExit(`${reason} ${this.#lastWords}`.trim());
      for (const subscriber of [...this.runs.values()]) subscriber.onRunnerLost();
    });
    this.booted = Promise.race([new Promise((resolve) => child.once("message", resolve)), this.exited]);
    this.send({ kind: "configure", hasKeeper: keeper !== undefined, limits, threadsToOccupy: threadsToOccupy() });
    this.send({ kind: "ping" });
  }

  /** Of the Node process, and not of its jail. */
  get pid(): number | undefined {
    return this.#child.pid && prisonerOf(this.#child.pid);
  }

  /** A runner holds nothing that outlasts it, so it needs no time to end. */
  stop(): Promise<void> {
    this.#child.kill("SIGKILL");
    return this.exited;
  }

  #ping(): void {
    if (this.#watchdog.tick()) this.#giveUp("It had stopped answering.");
    else this.send({ kind: "ping" });
  }

  #giveUp(reason: string): void {
    this.#lastWords += reason;
    void this.stop();
  }

  #receiveAll(messages: FromRunner[]): void {
    this.#watchdog.hear();
    try {
      for (const message of messages) this.#receive(message);
    } catch (error) {
      this.#giveUp(`It sent a message that could not be handled: ${messageOf(error)}`);
    }
  }

  #receive(message: FromRunner): void {
    if (message.kind === "damaged") this.#observer.onDamaged();
    if (message.kind === "longTurn") lowerLongTurns(this.pid!);
    if (message.kind === "report") this.runs.get(message.run)?.onReport(message.report);
    if (message.kind !== "question") return;
    // A runner reaches the databases of its own live runs, and no other.
    const { run, id, bytes } = message;
    const answer = this.runs.has(run) ? this.#keeper?.ask(run, bytes) : undefined;
    void Promise.resolve(answer).then((bytes) => this.send({ kind: "answer", id, bytes }));
  }
}
