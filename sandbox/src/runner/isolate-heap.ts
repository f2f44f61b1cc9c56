// V8 makes new objects in a heap's young generation. isolated-vm's is so small that code which allocates runs at a
// third of its speed. So ours may grow while a program works, and is given back when it rests.
import { setFlagsFromString } from "node:v8";
import type ivm from "isolated-vm";
import { MB, SECOND } from "../units.ts";

const MAX_SEMI_SPACE_MB = 16;
/** V8 adds three semi-spaces to the limit that it is given. */
const SEMI_SPACES = 3;
const REST_MILLISECONDS = SECOND;
/** A program that takes less than this share of a core is at rest. */
const RESTING_SHARE = 0.1;
/** Less growth than this is not worth a collection, so the run of a small app never has one. */
const SLACK_BYTES = 4 * MB;
/** Collections are not charged to the program, so each is followed by a pause this many times as long. */
const PAUSE_FACTOR = 50;

let currentFlags = "";

/**
 * Sets the flags that the next isolates are made with. The young generation would raise their memory limit, so this
 * gives the bytes that each must set aside and never touch. To lower the limit instead would shrink the old
 * generation, and slow every program that holds more than half of it.
 */
export function prepareHeaps(heapBytes: number): { reservedBytes: number } {
  const semiSpaceMb = Math.min(2 ** Math.floor(Math.log2(heapBytes / MB / 8)), MAX_SEMI_SPACE_MB);
  // On the command line, these would bind the runner's own heap too.
  const flags = `--max-semi-space-size=${semiSpaceMb} --expose-gc`;
  if (flags !== currentFlags) setFlagsFromString((currentFlags = flags));
  return { reservedBytes: SEMI_SPACES * (semiSpaceMb - 1) * MB };
}

/** Collects the garbage of a program that has come to rest. V8 would wait until it allocates again. */
export class HeapTrimmer {
  readonly #isolate: ivm.Isolate;
  readonly #collect: () => Promise<unknown>;
  #timer: NodeJS.Timeout | undefined;
  #trimmedBytes = 0;
  #pauseEnd = 0;

  constructor(isolate: ivm.Isolate, collect: () => Promise<unknown>) {
    this.#isolate = isolate;
    this.#collect = collect;
  }

  /** Call it after each turn. */
  schedule(): void {
    if (this.#timer || this.#isolate.isDisposed) return;
    const delay = Math.max(REST_MILLISECONDS, this.#pauseEnd - performance.now());
    const restingUntil = cpuMillisecondsOf(this.#isolate) + delay * RESTING_SHARE;
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (cpuMillisecondsOf(this.#isolate) > restingUntil) return this.schedule();
      // It fails only when the isolate is gone, which its next turn reports.
      this.#trim().catch(() => {});
    }, delay);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  async #trim(): Promise<void> {
    if ((await this.#heldBytes()) < this.#trimmedBytes + SLACK_BYTES) return;
    const before = cpuMillisecondsOf(this.#isolate);
    await this.#collect();
    this.#pauseEnd = performance.now() + (cpuMillisecondsOf(this.#isolate) - before) * PAUSE_FACTOR;
    this.#trimmedBytes = await this.#heldBytes();
  }

  async #heldBytes(): Promise<number> {
    return (await this.#isolate.getHeapStatistics()).total_physical_size;
  }
}

export function cpuMillisecondsOf(isolate: ivm.Isolate): number {
  return isolate.isDisposed ? 0 : Number(isolate.cpuTime) / 1e6;
}
