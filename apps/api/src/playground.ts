import { createServer, type Server } from "node:http";
import { pino, type Logger } from "pino";
import type { EngineName } from "../../../sandbox/src/database/engine.ts";
import type { Sandbox } from "../../../sandbox/src/sandbox.ts";
import { openSchool } from "./classes/school.ts";
import { CompilerPool } from "./compiler/compiler-pool.ts";
import { isLoopback, previewTarget } from "./http/addresses.ts";
import { createApp } from "./http/app.ts";
import { listen, stopListening } from "./http/listen.ts";
import { SocketServer } from "./http/socket-server.ts";
import { Metrics } from "./metrics.ts";
import { openSandbox, type SandboxParts } from "./open-sandbox.ts";
import { PreviewGateway } from "./preview/gateway.ts";
import { eventSocket } from "./runs/event-socket.ts";
import { RunRegistry } from "./runs/run-registry.ts";
import type { Services } from "./services.ts";
import type { Settings } from "./settings.ts";
import { openSnippetStore } from "./snippets/index.ts";
import { UserError } from "./user-error.ts";

export interface Playground {
  url: string;
  engine: EngineName;
  sandbox: Sandbox;
  /** Resolves when the compiler has its full speed. It answers before that too. */
  whenWarm(): Promise<void>;
  stop(): Promise<void>;
}

export interface PlaygroundParts extends Pick<SandboxParts, "bubblewrap"> {
  log?: Logger;
  /** Stands in for the compiler's thread. */
  compilerWorker?: string;
  warmsUp?: boolean;
}

/** Starts the whole service. When it cannot, what had been started is stopped again. */
export async function startPlayground(settings: Settings, parts: PlaygroundParts = {}): Promise<Playground> {
  const log = parts.log ?? pino({ level: settings.logLevel, base: { node: settings.nodeName } }, process.stderr);
  const resources = new AsyncDisposableStack();
  try {
    const services = await startServices(settings, { ...parts, log }, resources);
    const { sandbox, compiler } = services;
    const server = createPlaygroundServer(services, resources);
    const url = await listen(server, settings.host, settings.port);
    // Only now: a second service that was refused its port must not drop the first one's databases.
    sandbox.startSweeping();
    const engine = services.engine.config.name;
    log.info({ url, database: engine }, "listening");
    return { url, engine, sandbox, whenWarm: () => compiler.whenWarm(), stop: () => resources.disposeAsync() };
  } catch (error) {
    await resources.disposeAsync();
    throw error;
  }
}

async function startServices(
  settings: Settings,
  { log, compilerWorker, warmsUp, bubblewrap }: PlaygroundParts & { log: Logger },
  resources: AsyncDisposableStack,
): Promise<Services> {
  const { dataDir, mongodbUri, nodeName } = settings;
  const metrics = new Metrics();
  const compiler = new CompilerPool({
    ...settings.compiler,
    workerFile: compilerWorker,
    warmsUp,
    onThreadError: (err) => log.error({ err }, "a compiler thread failed"),
    onTask: (task, outcome, seconds) => metrics.compilerTasks.observe({ task, outcome }, seconds),
  });
  resources.defer(() => compiler.close());

  const refuseDataDir = (error: Error): never => {
    throw new UserError(`Cannot keep data in DATA_DIR (${dataDir}): ${error.message}`);
  };
  const snippets = await openSnippetStore({ dataDir, mongodbUri }).catch(refuseDataDir);
  resources.defer(() => snippets.close());
  const onSweepFailed = (err: unknown): void => log.warn({ err }, "expired classes could not be erased");
  const school = await openSchool(settings, onSweepFailed).catch(refuseDataDir);
  resources.defer(() => school.close());

  const onRunnerLost = (): void => metrics.lostRunners.inc();
  const { sandbox, engine, jail } = await openSandbox(settings, { log, onRunnerLost, bubblewrap }, resources);
  if (jail.command) log.info("runners are jailed");
  // One machine's own user runs their own programs. Anyone else's service should be told loudly.
  else log[isLoopback(settings.host) && !settings.publicUrl ? "info" : "warn"](jail, "runners are not jailed");

  const runs = new RunRegistry({ sandbox, nodeName, limits: settings.life, log, metrics });
  return { settings, log, metrics, compiler, engine, sandbox, runs, snippets, school };
}

/** One listener serves the playground and every preview; the request's host or path tells them apart. */
function createPlaygroundServer(services: Services, resources: AsyncDisposableStack): Server {
  const { settings, runs } = services;
  const sockets = new SocketServer(settings.run.frameBytes);
  const app = createApp(services);
  const gateway = new PreviewGateway(services, sockets);
  const upgradeEvents = eventSocket(runs, sockets);

  const server = createServer((request, response) => {
    const preview = previewTarget(settings, request);
    if (preview === undefined) app(request, response);
    else gateway.serve(preview, request, response);
  });
  server.on("upgrade", (request, socket, head) => {
    const preview = previewTarget(settings, request);
    if (preview === undefined) upgradeEvents(request, socket, head);
    else gateway.upgrade(preview, request, socket, head);
  });

  resources.defer(async () => {
    const stopped = stopListening(server);
    runs.close();
    // The runs' last events leave on the next turn of the event loop.
    await new Promise(setImmediate);
    sockets.close();
    await stopped;
    await gateway.close();
    // A request that was still compiling may have started one more.
    runs.close();
  });
  return server;
}
