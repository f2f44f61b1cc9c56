// Started as a runner is. It holds one program, whose every timer calls `work()` and prints the result.
import assert from "node:assert/strict";
import type { HostMessage, ProgramMessage } from "../../../compiler/runtime/host-protocol.ts";
import { defaultRunLimits } from "../../../sandbox/src/limits.ts";
import { ProgramIsolate } from "../../../sandbox/src/runner/program-isolate.ts";
import { serveCalls } from "../support/workers.ts";

serveCalls(async (script) => {
  const isolate = new ProgramIsolate(defaultRunLimits);
  const timeout = defaultRunLimits.cpuMilliseconds;
  let [result, timer] = ["", 0];
  const onMessages = (messages: unknown[]): void => {
    for (const message of messages as ProgramMessage[]) {
      if (message.kind === "output") result = message.text.trim();
      if (message.kind === "setTimer") timer = message.id;
      if (message.kind === "failure") assert.fail(message.failure.message);
    }
  };
  const deliver = async (message: HostMessage): Promise<void> =>
    assert.ifError(await isolate.deliver(message, timeout));
  assert.ifError(await isolate.load(script, { onMessages, onLost: assert.fail }, timeout));
  await deliver({ kind: "start", args: [], seed: new Uint8Array(32), headHtml: "" });
  return async () => {
    const before = isolate.cpuMilliseconds;
    await deliver({ kind: "timer", id: timer });
    return { result, milliseconds: isolate.cpuMilliseconds - before };
  };
});
