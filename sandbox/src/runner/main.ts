// The entry point of a runner process. It lives as long as its channel to the service.
import { setImmediate as nextLoop } from "node:timers/promises";
import { batcher } from "../batcher.ts";
import { RemoteEngine } from "../database/keeper/remote-engine.ts";
import { createMemoryEngine } from "../database/memory-engine.ts";
import type { FromRunner, ToRunner } from "../runner-protocol.ts";
import { Runner } from "./runner.ts";
import { occupyThreadPool } from "./thread-pool.ts";

let runner: Runner | undefined;
let lastWrite: Promise<unknown> = Promise.resolve();
const send = batcher<FromRunner>((messages) => {
  // A failed write means that the service is gone, and this process goes with it.
  lastWrite = new Promise((resolve) => process.send?.(messages, undefined, undefined, resolve));
});
const remote = new RemoteEngine((run, id, bytes) => send({ kind: "question", run, id, bytes }));

async function drained(): Promise<void> {
  await nextLoop();
  await lastWrite;
}

function handle(message: ToRunner): void {
  switch (message.kind) {
    case "configure":
      occupyThreadPool(message.threadsToOccupy);
      runner = new Runner(message.hasKeeper ? remote : createMemoryEngine(), message.limits, { send, drained });
      return;
    case "ping":
      return send({ kind: "pong" });
    case "start":
      return runner?.start(message.run, message.specification);
    case "deliver":
      return runner?.deliver(message.run, message.message);
    case "dump":
      return void runner?.dump(message.run, message.id, message.maxDocumentsEach);
    case "answer":
      return remote.receive(message.id, message.bytes);
    case "end":
      return runner?.end(message.run);
  }
}

/** An ordinary exit waits for every isolate's thread, and a lost one never returns. */
const exit = (): void => void process.kill(process.pid, "SIGKILL");

// Started without a channel, it only shows that it can be loaded.
if (process.send) {
  process.on("message", (messages: ToRunner[]) => messages.forEach(handle));
  process.on("disconnect", exit);
  // Ctrl+C reaches the whole process group; the service ends its runners itself, in order.
  process.on("SIGINT", () => {});
  if (!process.connected) exit();
}
