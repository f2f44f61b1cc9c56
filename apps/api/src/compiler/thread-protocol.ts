// What passes between the pool and a compiler thread, and the thread's side of it.
import { parentPort, workerData } from "node:worker_threads";
import type { CompilerTask, WorkerSetup } from "./tasks.ts";

export interface ThreadData extends WorkerSetup {
  /**
   * The number of the last task that was taken, in memory that both sides share. The thread takes a task to begin it,
   * and the pool takes back those that wait behind a slow one.
   */
  lastTaken: Int32Array;
  /** The thread's CPU time in milliseconds when it began its last task, in shared memory too. */
  cpuAtStart: Float64Array;
}

export interface NumberedTask {
  number: number;
  task: CompilerTask;
}

export type ThreadMessage = "loaded" | "warm" | { result: unknown } | { fault: unknown };

/** Real tasks warm a thread up too, and come first. */
const REST_AFTER_TASK_MILLISECONDS = 250;

export const millisecondsOf = ({ user, system }: NodeJS.CpuUsage): number => (user + system) / 1000;
export const nextNumber = (number: number): number => (number + 1) | 0;

/** Answers the pool's tasks in order. While there is none, it takes the steps of `warmUp`. */
export function serveTasks(perform: (task: CompilerTask) => unknown, warmUp: Iterator<void> = [].values()): void {
  const { lastTaken, cpuAtStart } = workerData as ThreadData;
  const post = (message: ThreadMessage): void => parentPort!.postMessage(message);
  let lastTaskAt = -Infinity;
  let answered = Promise.resolve();

  async function answer({ number, task }: NumberedTask): Promise<void> {
    cpuAtStart[0] = millisecondsOf(process.threadCpuUsage());
    const last = Atomics.load(lastTaken, 0);
    if (nextNumber(last) !== number || Atomics.compareExchange(lastTaken, 0, last, number) !== last) return;
    try {
      post({ result: await perform(task) });
    } catch (fault) {
      post({ fault });
    }
    lastTaskAt = performance.now();
  }

  function practise(): void {
    if (performance.now() - lastTaskAt < REST_AFTER_TASK_MILLISECONDS)
      setTimeout(practise, REST_AFTER_TASK_MILLISECONDS);
    else if (warmUp.next().done) post("warm");
    else setImmediate(practise);
  }

  parentPort!.on("message", (task: NumberedTask) => (answered = answered.then(() => answer(task))));
  post("loaded");
  setImmediate(practise);
}
