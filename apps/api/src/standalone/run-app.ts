import { runInThisContext } from "node:vm";
import type { ServerEntry } from "../../../../compiler/runtime/host-protocol.ts";
import { DatabaseUnavailableError, type RunDatabase } from "../../../../sandbox/src/database/engine.ts";
import { createMemoryEngine } from "../../../../sandbox/src/database/memory-engine.ts";
import { MongoConnection, type UseClient } from "../../../../sandbox/src/database/mongo-connection.ts";
import { DriverDatabase } from "../../../../sandbox/src/database/mongo/driver-database.ts";
import { plainLayout } from "../../../../sandbox/src/database/mongo/layout.ts";
import { LocalHost } from "../../../../sandbox/src/host/local-host.ts";
import { reasonOf } from "../../../../sandbox/src/log.ts";
import { ProgramLink } from "../../../../sandbox/src/program-link.ts";
import { SERVER_SCRIPT_NAME, type HostReport } from "../../../../sandbox/src/runner-protocol.ts";
import { createLocator } from "../../../../sandbox/src/source-location.ts";
import { describeError, printEvent } from "../cli/describe.ts";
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
  const mistake = mistakeIn(environment);
  if (mistake) {
    terminal.note(mistake);
    return terminal.exit(2);
  }
  Error.stackTraceLimit = 100;
  const locate = createLocator(app.server, SERVER_SCRIPT_NAME, {});
  const link = new ProgramLink((message) => host.deliver(message), app.files);
  const host = new LocalHost({
    entry: runInThisContext(app.server.code, { filename: SERVER_SCRIPT_NAME }) as ServerEntry,
    database: openDatabase(environment.MONGODB_URI, terminal),
    hasOlderData: Boolean(environment.MONGODB_URI),
    report,
  });
  let isServing = false;
  let markStarted = (): void => {};

  async function serve(): Promise<void> {
    isServing = true;
    const assets = new Map(
      Object.entries(app.assets).map(([name, data]) => [name, new FixedFile(name, Buffer.from(data, "base64"), true)]),
    );
    const { url } = await startCookieServer({
      host: environment.HOST || "127.0.0.1",
      port: Number(environment.PORT || 8080),
      ready: new Promise((resolve) => (markStarted = resolve)),
      note: terminal.note,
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

  function report(message: HostReport): void {
    switch (message.kind) {
      case "event":
        return printEvent(message.event, terminal);
      case "serving":
        return isServing ? undefined : void serve().catch((error: Error) => fail(error.message));
      case "started":
        return markStarted();
      case "finished":
        return terminal.exit(0);
      case "failure": {
        const text = describeError({ ...message.error, ...locate(message.stack) });
        return message.fatal ? fail(text) : terminal.note(text);
      }
      default:
        return link.receive(message);
    }
  }

  host.start(app.args);
}

function mistakeIn({ PORT, MONGODB_URI }: Environment): string | null {
  if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535))
    return `PORT must be a whole number from 0 to 65535, but it is ${JSON.stringify(PORT)}.`;
  if (MONGODB_URI && !/^mongodb(\+srv)?:\/\/./.test(MONGODB_URI))
    return "MONGODB_URI must be a URI that starts with mongodb:// or mongodb+srv://.";
  return null;
}

function openDatabase(uri: string | undefined, terminal: Terminal): RunDatabase {
  if (!uri) return createMemoryEngine().open(DEFAULT_DATABASE, { maxBytes: Infinity });
  const connection = new MongoConnection(uri);
  const use: UseClient = (task) =>
    connection.use(task).catch((error: unknown) => {
      // The program is told only that MongoDB is away.
      if (error instanceof DatabaseUnavailableError) terminal.note(`error: ${reasonOf(error)}`);
      throw error;
    });
  return new DriverDatabase(use, plainLayout(/\/\/[^/]+\/([\w-]+)/.exec(uri)?.[1] ?? DEFAULT_DATABASE));
}
