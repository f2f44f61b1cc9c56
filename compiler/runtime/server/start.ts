import { spawn } from "../core/fibers.ts";
import type { HostMessage, ProgramMessage } from "../host-protocol.ts";
import type { ServerProgram } from "../program.ts";
import { contextOf, reportFailure } from "./context.ts";
import { host, receivers } from "./host.ts";

/** Set by `startServer`. */
export const running = {} as { program: ServerProgram };

export function startServer(
  send: (message: ProgramMessage) => void,
  program: ServerProgram,
): (message: HostMessage) => void {
  host.send = send;
  running.program = program;
  let hasJustEnded = false;

  receivers.start = (message): void => {
    host.start = message;
    // What the top level starts inherits its context, and a failure there is not fatal.
    let hasFailed = false;
    const onError = (error: unknown): void => {
      reportFailure(error, hasFailed);
      hasFailed = false;
    };
    spawn(
      { ...contextOf(null), onError },
      program.main,
      () => (hasJustEnded = true),
      () => (hasFailed = true),
    );
  };

  return (message) => {
    (receivers[message.kind] as ((message: HostMessage) => void) | undefined)?.(message);
    // Only now have the sessions handled what the top level sent them.
    if (hasJustEnded) send({ kind: "started" });
    hasJustEnded = false;
  };
}
