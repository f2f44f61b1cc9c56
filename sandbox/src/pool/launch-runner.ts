// Starting a runner's process: its stack, its priority and its jail.
import { spawn, type ChildProcess } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { constants, getPriority, setPriority } from "node:os";
import { KB } from "../units.ts";

export interface LaunchOptions {
  /** The file of runner/main.ts, or of its bundle. */
  entry: string;
  stackBytes: number;
  /** From `prepareJail`. */
  jail?: string[];
}

/** When the cores are full, an endless loop must not slow everyone's checks. */
const NICENESS = 10;
/** A session yields to every other program on the machine, and not only to the service, so it yields less. */
const SESSION_NICENESS = 4;
/** Left alone, the runner's own grows by tens of megabytes. Isolates have another: see isolate-heap.ts. */
const YOUNG_GENERATION_FLAG = "--max-semi-space-size=1";

export function launchRunner({ entry, stackBytes, jail = [] }: LaunchOptions): ChildProcess {
  const node = [process.execPath, "--no-node-snapshot", YOUNG_GENERATION_FLAG, entry];
  // An isolate recurses as deep as its thread's stack, whose size only `ulimit` can set. Ctrl+C would end the jail.
  const limits = `ulimit -s ${Math.ceil(stackBytes / KB)} 2>/dev/null; ulimit -c 0; trap '' INT; unset PWD`;
  const script = `${limits}; command -v nice >/dev/null && exec nice -n ${NICENESS} "$@"; exec "$@"`;
  const isLinux = process.platform === "linux";
  const [command, ...args] = isLinux ? ["/bin/sh", "-c", script, "sh", ...jail, ...node] : node;
  const child = spawn(command, args, {
    env: {},
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    serialization: "advanced",
  });
  const priority = Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW);
  if (!isLinux && child.pid) ifAllowed(() => setPriority(child.pid!, priority));
  return child;
}

/** The Node process in the jail that `pid` started. */
export function prisonerOf(pid: number): number {
  const child = ifAllowed(() => Number.parseInt(readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8")));
  return child ? prisonerOf(child) : pid;
}

/** A jail is a session of its own, and where Linux shares the cores out by session, that has its own priority. */
export function lowerSessionPriority(prisoner: number): void {
  ifAllowed(() => writeFileSync(`/proc/${prisoner}/autogroup`, String(SESSION_NICENESS)));
}

/** The process may have exited, or the system may lack the feature. A runner works without. */
function ifAllowed<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
