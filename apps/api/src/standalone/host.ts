// The entry point of a built app. It is bundled with all that it needs, and runs on Node 20.
import { isMainThread, parentPort, Worker } from "node:worker_threads";
import type { AppContents } from "./app-contents.ts";
import { runApp, type Terminal } from "./run-app.ts";

type Printed = [stream: "stdout" | "stderr", text: string];

/** The program gets a thread, because only a thread can be given a deep stack. */
const STACK_MB = 64;

export function launch(moduleUrl: string, contents: AppContents): void {
  if (isMainThread) return supervise(moduleUrl);
  const terminal: Terminal = {
    output: (text) => parentPort?.postMessage(["stdout", text] satisfies Printed),
    note: (text) => parentPort?.postMessage(["stderr", `${text}\n`] satisfies Printed),
    exit: (code) => process.exit(code),
  };
  const args = process.argv.slice(2);
  runApp({ ...contents, args: args.length > 0 ? args : contents.args }, process.env, terminal);
}

function supervise(moduleUrl: string): void {
  const worker = new Worker(new URL(moduleUrl), {
    argv: process.argv.slice(2),
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  worker.on("message", ([stream, text]: Printed) => process[stream].write(text));
  worker.on("error", (error: Error) => console.error(error.message));
  worker.on("exit", (code) => (process.exitCode = code));
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", () => process.exit());
  // In a container, process 1 has no default action for these.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit());
}
