// The entry point of a runner process. It lives as long as its channel to the service.
import { setTimeout as sleep } from "node:timers/promises";
import { batcher } from "../batcher.ts";
import type { FromRunner, ToRunner } from "../runner-protocol.ts";
import { Runner } from "./runner.ts";

const CLEAN_UP_MILLISECONDS = 2000;

let runner: Runner | undefined;
const send = batcher<FromRunner>((messages) => process.send?.(messages, undefined, undefined, () => {}));

function handle(message: ToRunner): void {
  switch (message.kind) {
    case "configure":
      runner = new Runner(message.engine, message.limits, send);
      return;
    case "ping":
      return send({ kind: "pong" });
    case "start":
      return runner?.start(message.run, message.specification);
    case "deliver":
      return runner?.deliver(message.run, message.message);
    case "dump":
      return void runner?.dump(message.run, message.id, message.maxDocumentsEach);
    case "end":
      return void runner?.end(message.run);
  }
}

async function exit(): Promise<void> {
  await Promise.race([runner?.endAll(), sleep(CLEAN_UP_MILLISECONDS)]);
  // An ordinary exit waits for every isolate's thread, and a lost one never returns.
  process.kill(process.pid, "SIGKILL");
}

process.on("message", (messages: ToRunner[]) => messages.forEach(handle));
process.on("disconnect", () => void exit());
// Ctrl+C reaches the whole process group; the service ends its runners itself, in order.
process.on("SIGINT", () => {});
if (!process.connected) void exit();
