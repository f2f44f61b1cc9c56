// A playground that one test has to itself, so that it can kill it and start it again.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const SETTINGS = { NODE_NAME: "own", RUNNERS: "1", LOG_LEVEL: "error", MAX_COMPILE_SECONDS: "60" };

export async function startOwnPlayground() {
  const dataDir = mkdtempSync(join(tmpdir(), "opa-own-"));
  let child: ChildProcess;
  let exited: Promise<unknown>;
  let port = "0";

  async function start() {
    child = spawn(process.execPath, [join(import.meta.dirname, "../../dist/server/cli.js")], {
      env: { ...process.env, ...SETTINGS, PORT: port, DATA_DIR: dataDir },
      stdio: ["ignore", "pipe", "inherit"],
    });
    exited = once(child, "exit");
    const ready = /http:\S+/.exec(String(await Promise.race([once(child.stdout!, "data"), exited])));
    if (!ready) throw new Error("The playground did not start.");
    port = new URL(ready[0]).port;
  }

  async function end(signal: NodeJS.Signals) {
    child.kill(signal);
    await exited;
  }

  await start();
  return {
    port,
    start,
    kill: () => end("SIGKILL"),
    async remove() {
      await end("SIGTERM");
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
