import { chooseEngine } from "../../../../sandbox/src/database/choose-engine.ts";
import type { ProgramEvent } from "../../../../sandbox/src/run-events.ts";
import { Sandbox } from "../../../../sandbox/src/sandbox.ts";
import { installation } from "../installation.ts";
import { themeAsset } from "../preview/theme-assets.ts";
import { readSettings } from "../settings.ts";
import { startCookieServer } from "../standalone/cookie-server.ts";
import { compileAloud, displayPath, loadProject, type ProjectOptions } from "./compile-paths.ts";
import { describeError, describeMail } from "./describe.ts";
import type { ProjectOnDisk } from "./read-project.ts";
import { stopSignal } from "./stop-signal.ts";

/** Runs a program in the sandbox, under the playground's limits. Returns the exit code. */
export async function run(paths: string[], options: ProjectOptions & { port?: string }): Promise<number> {
  const settings = readSettings({ ...process.env, PORT: options.port ?? process.env.PORT });
  const source = loadProject(paths, options);
  const program = await compileAloud(settings, source);
  if (!program) return 1;

  const resources = new AsyncDisposableStack();
  try {
    const interrupted = stopSignal();
    const engine = await chooseEngine({ mongodbUri: settings.mongodbUri });
    resources.defer(() => engine.stop());
    const sandbox = new Sandbox({
      engine,
      name: "command-line",
      limits: settings.run,
      runners: 1,
      runnerEntry: installation.runner,
      hangMilliseconds: settings.runnerHangMilliseconds,
    });
    resources.defer(() => sandbox.stop());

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
      const server = await startCookieServer({ host, port, ready: running.started, ...site });
      resources.defer(server.stop);
      console.log(`${server.url}/`);
    }
    await Promise.race([running.stopped, interrupted]);
    return running.error ? 1 : 0;
  } finally {
    await resources.disposeAsync();
  }
}

/** Only the program's own output goes to standard output. */
function print(event: ProgramEvent, source: ProjectOnDisk): void {
  if (event.kind === "output") process.stdout.write(event.text);
  if (event.kind === "log") console.error(`[${event.level}] ${event.text}`);
  if (event.kind === "mail") console.error(describeMail(event.mail));
  if (event.kind === "error") {
    const { path } = event.error;
    console.error(describeError({ ...event.error, path: path && displayPath(source, path) }));
  }
}
