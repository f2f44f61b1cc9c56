// The memory engine shares its thread with other programs, so its work comes in short steps.
import { setImmediate as nextLoop } from "node:timers/promises";
import { charging } from "../../thread-cpu.ts";
import { requireTimeLeft, type WorkMeter } from "../engine.ts";

/** Work that yields often: between two yields, it goes through at most one document or one operand. */
export type Steps<T> = Generator<void, T, void>;

const SLICE_MILLISECONDS = 4;

/** Lets the rest of the process run between slices of the work, and gives it up when the meter has run out. */
export async function runSteps<T>(steps: Steps<T>, meter?: WorkMeter): Promise<T> {
  function slice(): IteratorResult<void, T> {
    const end = performance.now() + SLICE_MILLISECONDS;
    let state = steps.next();
    while (!state.done && performance.now() < end) state = steps.next();
    return state;
  }
  for (;;) {
    requireTimeLeft(meter);
    const state = meter ? charging(meter.charge, slice) : slice();
    if (state.done) return state.value;
    await nextLoop();
  }
}

export function* mapSteps<T, U>(items: Iterable<T>, change: (item: T) => U): Steps<U[]> {
  const changed: U[] = [];
  for (const item of items) {
    changed.push(change(item));
    yield;
  }
  return changed;
}

/** A merge sort, since the built-in one cannot pause. */
export function* sortSteps<T>(items: T[], compare: (a: T, b: T) => number): Steps<T[]> {
  if (items.length <= 32) return items.toSorted(compare);
  const left = yield* sortSteps(items.slice(0, items.length >> 1), compare);
  const right = yield* sortSteps(items.slice(left.length), compare);
  const merged: T[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    if (merged.push(compare(left[i], right[j]) <= 0 ? left[i++] : right[j++]) % 32 === 0) yield;
  }
  return merged.concat(left.slice(i), right.slice(j));
}
