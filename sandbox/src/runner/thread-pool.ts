import ivm from "isolated-vm";

/** The least that isolated-vm allows. */
const HEAP_MB = 8;
const waiters: unknown[] = [];

/**
 * A thread whose priority was lowered can never get it back, so it must not serve another turn. isolated-vm reuses
 * the threads of its pool, but while those are all busy it starts a new one for each turn. This keeps them waiting.
 */
export function occupyThreadPool(threads: number): void {
  const never = new Promise(() => {});
  const wait = new ivm.Reference(() => never);
  for (let count = 0; count < threads; count++) {
    const isolate = new ivm.Isolate({ memoryLimit: HEAP_MB });
    void isolate.createContextSync().evalClosure("$0.applySyncPromise()", [wait]);
    waiters.push(isolate, never);
  }
}
