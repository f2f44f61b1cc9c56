// V8 makes new objects in a heap's young generation. isolated-vm's is so small that code which allocates runs at a
// third of its speed. So ours may grow while a program works, and is given back when it rests.
import { setFlagsFromString } from "node:v8";
import type ivm from "isolated-vm";
import { MB, SECOND } from "../units.ts";

const SEMI_SPACE_MB = 32;
/** A young generation is as large as this many of them. */
const SEMI_SPACES = 3;
const SMALLEST_GROWING_HEAP = 4 * SEMI_SPACE_MB * MB;
/** How long a rest makes how much growth worth a collection. A small app that is being edited is replaced before. */
const STAGES = [
  { milliseconds: SECOND, grownBytes: 6 * MB },
  { milliseconds: 15 * SECOND, grownBytes: MB },
];
/** A program that takes less than this share of a core is at rest. */
const RESTING_SHARE = 0.1;
/** Collections are not charged to the program, so each is followed by a pause this many times as long. */
const PAUSE_FACTOR = 50;

type Stage = (typeof STAGES)[number];

let currentFlags = "";

/**
 * Sets the flags that the next isolates are made with. isolated-vm stops a program only when it has filled all of the
 * heap, and so would let it keep the added room too. Against that, each isolate holds a buffer of `reservedBytes`,
 * which counts as used. Nothing touches it, so it takes no memory.
 */
export function prepareHeaps(heapBytes: number): { reservedBytes: number } {
  // Windows would set memory aside even for a buffer that nothing touches.
  const semiSpaceMb = heapBytes >= SMALLEST_GROWING_HEAP && process.platform !== "win32" ? SEMI_SPACE_MB : 1;
  const addedMb = semiSpaceMb - 1;
  // Unless the old generation has room for all of the young one, every collection is a full one.
  const oldSpaceMb = Math.ceil(heapBytes / MB) + addedMb;
  // On the command line, these would bind the runner's own heap too.
  const flags = `--max-semi-space-size=${semiSpaceMb} --max-old-space-size=${oldSpaceMb} --expose-gc`;
  if (flags !== currentFlags) setFlagsFromString((currentFlags = flags));
  return { reservedBytes: (SEMI_SPACES + 1) * addedMb * MB };
}

/** Collects the garbage of a program that has come to rest. V8 would wait until it allocates again. */
export class HeapTrimmer {
  readonly #isolate: ivm.Isolate;
  readonly #collect: () => Promise<unknown>;
  readonly #timers = new Map<Stage, NodeJS.Timeout>();
  #trimmedBytes = 0;
  #pauseEnd = 0;

  constructor(isolate: ivm.Isolate, collect: () => Promise<unknown>) {
    this.#isolate = isolate;
    this.#collect = collect;
  }

  /** Call it after each turn. */
  schedule(): void {
    for (const stage of STAGES) if (!this.#timers.has(stage)) this.#awaitRest(stage);
  }

  stop(): void {
    for (const timer of this.#timers.values()) clearTimeout(timer);
  }

  #awaitRest(stage: Stage): void {
    if (this.#isolate.isDisposed) return;
    const delay = Math.max(stage.milliseconds, this.#pauseEnd - performance.now());
    const restingUntil = cpuMillisecondsOf(this.#isolate) + delay * RESTING_SHARE;
    const onDue = (): void => {
      if (cpuMillisecondsOf(this.#isolate) > restingUntil) return this.#awaitRest(stage);
      this.#timers.delete(stage);
      // It fails only when the isolate is gone, which its next turn reports.
      this.#trim(stage).catch(() => {});
    };
    this.#timers.set(stage, setTimeout(onDue, delay));
  }

  async #trim({ grownBytes }: Stage): Promise<void> {
    if ((await this.#heldBytes()) < this.#trimmedBytes + grownBytes) return;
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
