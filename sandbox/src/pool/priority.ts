// When the cores are full, an endless loop must slow neither checks nor other runs. So a runner's priority is only a
// little below the service's, and the thread of a turn that has gone on for long gets a low one. Where that cannot be
// done, the whole runner does.
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, constants, cpus, getPriority, setPriority } from "node:os";
import { LONG_TURN_MILLISECONDS } from "../runner-protocol.ts";
import { ifAllowed, threadsOf } from "./proc.ts";

/** Against one of the service's threads, these get a third and a tenth of a core. */
const NICENESS = { quick: 3, long: 10 };
/** A session yields to every other program on the machine, and not only to the service, so it yields less. */
const SESSION_NICENESS = 4;
/** Each core costs a runner a megabyte in `occupyThreadPool`, and with more of them a loop is hardly felt. */
const MAX_CORES = 16;

/** The size of isolated-vm's pool of threads, or 0 where single threads are not lowered. */
export function threadsToOccupy(): number {
  const cores = Math.max(cpus().length, availableParallelism());
  return process.platform === "linux" && cores <= MAX_CORES ? cores + 1 : 0;
}

export const runnerNiceness = (): number => (threadsToOccupy() > 0 ? NICENESS.quick : NICENESS.long);

/** On Linux, this lowers one thread and those that it starts later. */
export function lowerPriority(pid: number): void {
  ifAllowed(() => setPriority(pid, Math.min(getPriority() + NICENESS.long, constants.priority.PRIORITY_LOW)));
}

export function lowerLongTurns(runner: number): void {
  const threads = threadsOf(runner);
  // Node names its helper threads. Those of isolates keep the name of the main one, which starts them.
  const mainName = threads.find(({ id }) => id === runner)?.name;
  for (const { id, name, cpuMilliseconds } of threads) {
    if (id !== runner && name === mainName && cpuMilliseconds >= LONG_TURN_MILLISECONDS) lowerPriority(id);
  }
}

/** Where Linux shares the cores out by session, a jail that is one of its own has a priority of its own. */
export function lowerOwnSession(runner: number): void {
  const groupOf = (pid: number): string => readFileSync(`/proc/${pid}/autogroup`, "utf8");
  ifAllowed(() => {
    if (groupOf(runner) !== groupOf(process.pid)) writeFileSync(`/proc/${runner}/autogroup`, String(SESSION_NICENESS));
  });
}
