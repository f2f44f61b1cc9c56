import { spawn, type ChildProcess } from "node:child_process";
import { constants, getPriority, setPriority } from "node:os";
import { batcher } from "../batcher.ts";
import type { EngineConfig } from "../database/engine.ts";
import type { RunLimits } from "../limits.ts";
import type { FromRunner, RunReport, ToRunner } from "../runner-protocol.ts";
import { KB } from "../units.ts";

export interface RunnerOptions {
  /** The file of runner/main.ts, or of its bundle. */
  entry: string;
  engine: EngineConfig;
  limits: RunLimits;
  /** A runner that answers no ping for this long is killed. */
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

/** Counting pings, and not time, keeps a stall of the service itself from being laid on the runner. */
const PINGS_BEFORE_KILL = 10;
const PINGS_WHILE_STARTING = 200;
const NICENESS = 10;
/** Left alone, the runner's own grows by tens of megabytes. The flag also binds isolates, whose default this is. */
const YOUNG_GENERATION_FLAG = "--max-semi-space-size=1";

/** The service's handle on one runner process. */
export class RunnerProcess {
  readonly runs = new Map<string, RunSubscriber>();
  readonly exited: Promise<void>;
  /** Settles once the process answers, or has exited. */
  readonly booted: Promise<unknown>;
  readonly send: (message: ToRunner) => void;
  readonly #child: ChildProcess;
  readonly #observer: RunnerObserver;
  #pingsLeft = PINGS_WHILE_STARTING;
  #lastWords = "";

  constructor({ entry, engine, limits, hangMilliseconds }: RunnerOptions, observer: RunnerObserver) {
    this.#observer = observer;
    const [command, ...args] = commandLine(entry, limits.stackBytes);
    const child = spawn(command, args, {
      env: {},
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      serialization: "advanced",
    });
    this.#child = child;
    if (child.pid) yieldToService(child.pid);
    // A failed write means that the runner is gone, which its exit reports.
    this.send = batcher((messages) => child.connected && child.send(messages, () => {}));
    child.on("message", (messages: FromRunner[]) => messages.forEach((message) => this.#receive(message)));
    child.stderr?.on("data", (text: Buffer) => (this.#lastWords = (this.#lastWords + String(text)).slice(-2 * KB)));

    const heartbeat = setInterval(() => this.#ping(), hangMilliseconds / PINGS_BEFORE_KILL);
    this.exited = new Promise<string>((resolve) => {
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on("error", (error) => resolve(error.message));
    }).then((reason) => {
      clearInterval(heartbeat);
      observer.onExit(`${reason} ${this.#lastWords}`.trim());
      for (const subscriber of [...this.runs.values()]) subscriber.onRunnerLost();
    });
    this.booted = Promise.race([new Promise((resolve) => child.once("message", resolve)), this.exited]);
    this.send({ kind: "configure", engine, limits });
    this.send({ kind: "ping" });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Lets the runner drop its databases first. If it hangs, the heartbeat kills it. */
  stop(): Promise<void> {
    setImmediate(() => this.#child.connected && this.#child.disconnect());
    return this.exited;
  }

  kill(): void {
    this.#child.kill("SIGKILL");
  }

  #ping(): void {
    if (this.#pingsLeft-- > 0) return this.send({ kind: "ping" });
    this.#lastWords += "It had stopped answering.";
    this.kill();
  }

  #receive(message: FromRunner): void {
    this.#pingsLeft = PINGS_BEFORE_KILL;
    if (message.kind === "damaged") this.#observer.onDamaged();
    if (message.kind === "report") this.runs.get(message.run)?.onReport(message.report);
  }
}

/** An isolate recurses as deep as its thread's stack, whose size only `ulimit` can set. */
function commandLine(entry: string, stackBytes: number): string[] {
  const node = [process.execPath, "--no-node-snapshot", YOUNG_GENERATION_FLAG, entry];
  if (process.platform !== "linux") return node;
  const script = `ulimit -s ${Math.ceil(stackBytes / KB)} 2>/dev/null; ulimit -c 0; unset PWD; exec "$@"`;
  return ["/bin/sh", "-c", script, "sh", ...node];
}

/** When the cores are full, an endless loop must not slow everyone's checks. The runner's threads inherit this. */
function yieldToService(pid: number): void {
  try {
    setPriority(pid, Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // The runner has already exited, or the system forbids it; it works at any priority.
  }
}
