// A process that loads one script, and then calls its `work()` whenever it is asked to.
import type { ChildProcess } from "node:child_process";
import { once } from "node:events";

export interface Call {
  result: string;
  /** CPU time of the thread that made the call. */
  milliseconds: number;
}

type Work = () => Call | Promise<Call>;

/** The process's side. Every message holds the script, and the first one loads it. */
export function serveCalls(load: (script: string) => Work | Promise<Work>): void {
  let work: Work | undefined;
  const answer = async (script: string): Promise<unknown> => process.send?.(await (work ??= await load(script))());
  process.on("message", (script: string) => void answer(script));
}

export function workerIn(child: ChildProcess, script: string): Disposable & { call(): Promise<Call> } {
  const exit = new AbortController();
  child.on("exit", () => exit.abort());
  child.stderr?.pipe(process.stderr, { end: false });
  return {
    async call() {
      child.send(script);
      return (await once(child, "message", exit))[0] as Call;
    },
    [Symbol.dispose]: () => void child.kill("SIGKILL"),
  };
}
