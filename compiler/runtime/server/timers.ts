import { currentContext, spawn, type OpaFunction } from "../core/fibers.ts";
import type { ServerContext } from "./context.ts";
import { host, receivers } from "./host.ts";

const timers = new Map<number, () => void>();
let lastTimer = 0;

function fire({ id }: { id: number }): void {
  const task = timers.get(id);
  timers.delete(id);
  task?.();
}

export function startTimer(milliseconds: number, task: OpaFunction): number {
  const context = currentContext() as ServerContext;
  const id = ++lastTimer;
  // A timer that updates a page ends with it.
  if (context.visit?.page.wasMissed) return id;
  context.keep?.();
  receivers.timer = fire;
  timers.set(id, () => spawn(context, task));
  host.send({ kind: "setTimer", id, milliseconds: Math.max(milliseconds, 0) });
  return id;
}

export function stopTimer(id: number): void {
  if (timers.delete(id)) host.send({ kind: "clearTimer", id });
}

export function stopAllTimers(): void {
  for (const id of timers.keys()) stopTimer(id);
}
