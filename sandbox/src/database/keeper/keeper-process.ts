import { spawn, type ChildProcess } from "node:child_process";
import { dirname, resolve } from "node:path";
import { batcher } from "../../batcher.ts";
import type { Log } from "../../log.ts";
import { KB, SECOND } from "../../units.ts";
import type { Keeper } from "../engine.ts";
import type { FromKeeper, KeeperConfiguration, KeeperRequest, ToKeeper } from "./protocol.ts";

export interface KeeperOptions extends Omit<KeeperConfiguration, "inherited"> {
  /** The file of keeper/main.ts, or of its bundle. */
  entry: string;
  log: Log;
}

type Greeting = Extract<FromKeeper, { kind: "ready" | "absent" }>;

const RESPAWN = SECOND;

/** The service's handle on the keeper. One that dies is replaced. */
export class KeeperProcess implements Keeper {
  readonly #options: KeeperOptions;
  readonly #greeting = Promise.withResolvers<Greeting>();
  readonly #waiting = new Map<number, (bytes: Uint8Array | undefined) => void>();
  // A failed write means that the keeper is gone, which its exit reports.
  readonly #send = batcher<ToKeeper>((messages) => this.#child?.connected && this.#child.send(messages, () => {}));
  readonly #runsWithData = new Set<string>();
  #child: ChildProcess | undefined;
  #exited: Promise<void> = Promise.resolve();
  #respawn: NodeJS.Timeout | undefined;
  #lastId = 0;
  #isStopped = false;

  constructor(options: KeeperOptions) {
    this.#options = options;
    this.#spawn();
  }

  /** Settles once the keeper can take questions, or knows that it has no server. */
  get greeting(): Promise<Greeting> {
    return this.#greeting.promise;
  }

  async isReachable(): Promise<boolean> {
    return (await this.#request({ kind: "ping" })) !== undefined;
  }

  ask(run: string, bytes: Uint8Array): Promise<Uint8Array | undefined> {
    this.#runsWithData.add(run);
    return this.#request({ kind: "question", run, bytes });
  }

  drop(run: string): void {
    if (this.#runsWithData.delete(run)) this.#send({ kind: "drop", run });
  }

  sweep(keep: string[]): void {
    this.#send({ kind: "sweep", keep });
  }

  stop(): Promise<void> {
    this.#isStopped = true;
    clearTimeout(this.#respawn);
    if (this.#child?.connected) this.#child.disconnect();
    return this.#exited;
  }

  #request(request: KeeperRequest): Promise<Uint8Array | undefined> {
    if (!this.#child) return Promise.resolve(undefined);
    const id = ++this.#lastId;
    this.#send({ ...request, id });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  #spawn(inherited?: string[]): void {
    const { entry, log, ...configuration } = this.#options;
    const child = spawn(process.execPath, ["--max-semi-space-size=2", entry], {
      ...("folder" in configuration.server && awayFromProjects(dirname(entry))),
      stdio: ["ignore", "ignore", "pipe", "ipc"],
      serialization: "advanced",
      // Out of the reach of Ctrl+C, which would stop the mongod under the runs.
      detached: true,
      windowsHide: true,
    });
    this.#child = child;
    let lastWords = "";
    child.stderr?.on("data", (text: Buffer) => (lastWords = (lastWords + String(text)).slice(-2 * KB)));
    child.on("message", (messages: FromKeeper[]) => messages.forEach((message) => this.#receive(message)));
    this.#exited = new Promise<string>((resolve) => {
      child.on("exit", (code, signal) => resolve(signal ?? `exit code ${code}`));
      child.on("error", (error) => resolve(error.message));
    }).then((reason) => this.#onExit(`${reason} ${lastWords}`.trim()));
    child.send([{ kind: "configure", configuration: { ...configuration, inherited } }] satisfies ToKeeper[], () => {});
  }

  #receive(message: FromKeeper): void {
    if (message.kind === "log") return this.#options.log[message.level]({ reason: message.reason }, message.message);
    if (message.kind !== "answer") return this.#greeting.resolve(message);
    this.#waiting.get(message.id)?.(message.bytes);
    this.#waiting.delete(message.id);
  }

  #onExit(reason: string): void {
    this.#child = undefined;
    this.#greeting.resolve({ kind: "absent", reason });
    for (const answer of this.#waiting.values()) answer(undefined);
    this.#waiting.clear();
    if (this.#isStopped) return;
    this.#options.log.error({ reason }, "the database keeper stopped, and is started again");
    this.#respawn = setTimeout(() => this.#spawn([...this.#runsWithData]), RESPAWN);
  }
}

/**
 * mongodb-memory-server runs whatever binary the package.json of the working folder names, or that it finds in a
 * cache below that folder or `INIT_CWD`. The folder that a command is run in may be a stranger's project.
 */
function awayFromProjects(home: string): { cwd: string; env: NodeJS.ProcessEnv } {
  const env: NodeJS.ProcessEnv = { ...process.env, INIT_CWD: home };
  for (const name of ["MONGOMS_SYSTEM_BINARY", "MONGOMS_DOWNLOAD_DIR"]) {
    if (env[name]) env[name] = resolve(env[name]);
  }
  return { cwd: home, env };
}
