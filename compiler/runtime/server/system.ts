// What `System` knows of the running program.
import { wait, type Waiting } from "../core/fibers.ts";
import { OpaError } from "../core/values.ts";
import { reportFailure } from "./context.ts";
import { askHost, host, receivers } from "./host.ts";
import { stopAllTimers } from "./timers.ts";

/** The library's values are computed before the program's own. */
export function launchTime(): number {
  return Date.now();
}

export function memoryUsage(): Waiting<unknown> {
  return askHost({ kind: "memory" });
}

export function exitProgram(code: number): Waiting<never> {
  const isServing = receivers.request !== undefined;
  if (code !== 0 || isServing) reportFailure(new OpaError(`The program ended itself with System.exit(${code}).`), true);
  stopAllTimers();
  host.send({ kind: "started" });
  // What is already under way in this turn must leave no trace.
  host.send = (): void => undefined;
  return wait(() => undefined);
}
