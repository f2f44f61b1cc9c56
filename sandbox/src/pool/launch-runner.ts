// Starting a runner's process: its stack, its priority and its jail.
import { spawn, type ChildProcess } from "node:child_process";
import { KB } from "../units.ts";
import { lowerPriority, runnerNiceness } from "./priority.ts";

export interface LaunchOptions {
  /** The file of runner/main.ts, or of its bundle. */
  entry: string;
  stackBytes: number;
  /** From `prepareJail`. */
  jail?: string[];
}

/** Left alone, the runner's own grows by tens of megabytes. Isolates have another: see isolate-heap.ts. */
const YOUNG_GENERATION_FLAG = "--max-semi-space-size=1";
/** Otherwise glibc keeps what isolates have freed, in a pool for each thread: half a megabyte for each live run. */
const MALLOC_SETTINGS = { MALLOC_ARENA_MAX: "2", MALLOC_MMAP_THRESHOLD_: String(64 * KB) };

export function launchRunner({ entry, stackBytes, jail = [] }: LaunchOptions): ChildProcess {
  const node = [process.execPath, "--no-node-snapshot", YOUNG_GENERATION_FLAG, entry];
  // An isolate recurses as deep as its thread's stack, whose size only `ulimit` can set. Ctrl+C would end the jail.
  const limits = `ulimit -s ${Math.ceil(stackBytes / KB)} 2>/dev/null; ulimit -c 0; trap '' INT; unset PWD`;
  const script = `${limits}; command -v nice >/dev/null && exec nice -n ${runnerNiceness()} "$@"; exec "$@"`;
  const isLinux = process.platform === "linux";
  const [command, ...args] = isLinux ? ["/bin/sh", "-c", script, "sh", ...jail, ...node] : node;
  const child = spawn(command, args, {
    env: MALLOC_SETTINGS,
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
  if (!isLinux && child.pid) lowerPriority(child.pid);
  return child;
}
