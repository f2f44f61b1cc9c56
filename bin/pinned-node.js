// The playground runs on the Node that it depends on, whichever Node (20 or later) started it.
import { spawn } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** isolated-vm ships a binary for this version. */
const PINNED_MAJOR = 24;

/**
 * The binary of the `node` package, or this one if it will do; undefined when neither is there.
 * @returns {string | undefined}
 */
export function findPinnedNode() {
  if (Number.parseInt(process.versions.node) === PINNED_MAJOR) return process.execPath;
  try {
    const folder = dirname(createRequire(import.meta.url).resolve("node/package.json"));
    const binary = join(folder, "bin", process.platform === "win32" ? "node.exe" : "node");
    return existsSync(binary) ? realpathSync(binary) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Runs a module as if it had been started with this process's arguments, on `node`.
 * @param {string} node
 * @param {URL} module
 */
export async function runOn(node, module) {
  if (node === process.execPath) return void (await import(module.href));
  // The channel closes if this process is killed outright, which tells the child to stop too.
  const stdio = ["inherit", "inherit", "inherit", "ipc"];
  const child = spawn(node, [fileURLToPath(module), ...process.argv.slice(2)], { stdio });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => process.exit(code ?? 128 + constants.signals[signal]));
}
