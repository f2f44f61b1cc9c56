import { randomBytes } from "node:crypto";
import { runInThisContext } from "node:vm";
import type { DatabaseCommand } from "../../../../compiler/runtime/database-protocol.ts";
import type { HostMessage, ProgramMessage, ServerEntry } from "../../../../compiler/runtime/host-protocol.ts";
import { connectEngine } from "../../../../sandbox/src/database/connect-engine.ts";
import { ProgramLink } from "../../../../sandbox/src/program-link.ts";
import { SERVER_SCRIPT_NAME } from "../../../../sandbox/src/runner-protocol.ts";
import { Timers } from "../../../../sandbox/src/runner/timers.ts";
import { createLocator } from "../../../../sandbox/src/source-location.ts";
import { describeError, describeMail } from "../cli/describe.ts";
import { FixedFile } from "../preview/fixed-file.ts";
import type { AppContents } from "./app-contents.ts";
import { startCookieServer } from "./cookie-server.ts";

export interface Terminal {
  output(text: string): void;
  /** A line for standard error. */
  note(text: string): void;
  exit(code: number): void;
}

type Environment = Record<string, string | undefined>;

const DEFAULT_DATABASE = "opa_app";

/** Hosts a program in this process, with no sandbox and no limits: it is its owner's own. */
export function runApp(app: AppContents, environment: Environment, terminal: Terminal): void {
  const uri = environment.MONGODB_URI;
  const engine = connectEngine(uri ? { name: "mongodb", uri } : { name: "mingo" });
  const database = engine.open(/\/\/[^/]+\/([\w-]+)/.exec(uri ?? "")?.[1] ?? DEFAULT_DATABASE, { maxBytes: Infinity });
  const locate = createLocator(app.server, SERVER_SCRIPT_NAME, {});
  const link = new ProgramLink(deliver, app.files);
  const timers = new Timers((id) => deliver({ kind: "timer", id }));
  let unfinishedWork = 0;
  let isServing = false;
  let hasStarted = false;
  let markStarted = (): void => {};

  /** Never at once: the program may be in the middle of a turn. */
  function deliver(message: HostMessage): void {
    unfinishedWork += 1;
    setImmediate(() => {
      if (message.kind !== "timer" || timers.take(message.id)) receive(message);
      unfinishedWork -= 1;
      if (hasStarted && !isServing && unfinishedWork === 0 && timers.size === 0) terminal.exit(0);
    });
  }

  async function execute(id: number, command: DatabaseCommand): Promise<void> {
    unfinishedWork += 1;
    const outcome = await database.execute(command).then(
      (value) => ({ value }),
      (error: Error) => ({ error: error.message }),
    );
    deliver({ kind: "reply", id, ...outcome });
    unfinishedWork -= 1;
  }

  async function serve(): Promise<void> {
    isServing = true;
    const assets = new Map(
      Object.entries(app.assets).map(([name, data]) => [name, new FixedFile(name, Buffer.from(data, "base64"), true)]),
    );
    const { url } = await startCookieServer({
      host: environment.HOST || "127.0.0.1",
      port: Number(environment.PORT || 8080),
      ready: new Promise((resolve) => (markStarted = resolve)),
      link,
      client: app.client,
      asset: (name) => assets.get(name),
    });
    terminal.output(`${url}/\n`);
  }

  function fail(message: string): void {
    terminal.note(message);
    terminal.exit(1);
  }

  function handle(message: ProgramMessage): void {
    switch (message.kind) {
      case "output":
        return terminal.output(message.text);
      case "log":
        return terminal.note(`[${message.level}] ${message.text}`);
      case "serving":
        return isServing ? undefined : void serve().catch((error: Error) => fail(error.message));
      case "started":
        hasStarted = true;
        return markStarted();
      case "failure": {
        const text = describeError({ message: message.failure.message, ...locate(message.failure.stack) });
        return message.fatal ? fail(text) : terminal.note(text);
      }
      case "setTimer":
        return timers.set(message.id, message.milliseconds);
      case "clearTimer":
        return void timers.take(message.id);
      case "database":
        return void execute(message.id, message.command);
      case "mail":
        terminal.note(describeMail(message.mail));
        return deliver({ kind: "reply", id: message.id });
      case "memory":
        return deliver({ kind: "reply", id: message.id, value: process.memoryUsage().heapUsed });
      case "call":
        return;
      default:
        return link.receive(message);
    }
  }

  Error.stackTraceLimit = 100;
  const receive = (runInThisContext(app.server.code, { filename: SERVER_SCRIPT_NAME }) as ServerEntry)(handle);
  deliver({ kind: "start", args: app.args, seed: new Uint8Array(randomBytes(32)), headHtml: "" });
}
