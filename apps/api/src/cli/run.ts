import type { Log } from "../../../../sandbox/src/log.ts";
import type { ProgramEvent } from "../../../../sandbox/src/run-events.ts";
import { themeAsset } from "../preview/theme-assets.ts";
import { openSandbox } from "../open-sandbox.ts";
import { readSettings } from "../settings.ts";
import { startCookieServer } from "../standalone/cookie-server.ts";
import { compileAloud, displayPath, loadProject, type ProjectOptions } from "./compile-paths.ts";
import { describeError, printEvent } from "./describe.ts";
import type { ProjectOnDisk } from "./read-project.ts";
import { requireSandboxBinary } from "./sandbox-binary.ts";
import { stopSignal } from "./stop-signal.ts";

const terminal = {
  output: (text: string): void => void process.stdout.write(text),
  note: (text: string): void => console.error(text),
};
const complain: Log["error"] = ({ reason }, message) => terminal.note(`opa-playground: ${message}: ${reason}`);

/** Runs a program in the sandbox, under the playground's limits. Returns the exit code. */
export async function run(paths: string[], options: ProjectOptions & { port?: string }): Promise<number> {
  await requireSandboxBinary();
  const settings = readSettings({ ...process.env, PORT: options.port ?? process.env.PORT });
  const source = loadProject(paths, options);
  const program = await compileAloud(settings, source);
  if (!program) return 1;

  const resources = new AsyncDisposableStack();
  try {
    const interrupted = stopSignal();
    const databaseEngine = program.paths.length > 0 ? settings.databaseEngine : "mingo";
    const { sandbox } = await openSandbox(
      { ...settings, databaseEngine, nodeName: "command-line", runners: 1 },
      { log: { warn: complain, error: complain } },
      resources,
    );

    const leftTopLevel = Promise.withResolvers<void>();
    const running = sandbox.start({
      program,
      project: source.project,
      onEvent: (event) => print(event, source),
      onStatus: leftTopLevel.resolve,
    });
    resources.defer(() => running.end());

    await Promise.race([leftTopLevel.promise, interrupted]);
    if (running.status === "serving") {
      const { host, port } = settings;
      const site = { link: running.link, client: program.client, asset: themeAsset };
      const server = await startCookieServer({ host, port, ready: running.started, note: terminal.note, ...site });
      resources.defer(server.stop);
      console.log(`${server.url}/`);
    }
    await Promise.race([running.stopped, interrupted]);
    return running.error ? 1 : 0;
  } finally {
    await resources.disposeAsync();
  }
}

function print(event: ProgramEvent, source: ProjectOnDisk): void {
  if (event.kind !== "error") return printEvent(event, terminal);
  const { path } = event.error;
  terminal.note(describeError({ ...event.error, path: path && displayPath(source, path) }));
}
