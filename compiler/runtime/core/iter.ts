// Iterators to and from arrays.
import { finish, type OpaFunction, type Waiting } from "./fibers.ts";
import { NONE, type Option, type Pair } from "./values.ts";

export interface Iter<T> {
  readonly next: OpaFunction<[], Option<Pair<T, Iter<T>>>>;
}

export function iterOf<T>(items: readonly T[], start = 0): Iter<T> {
  return { next: () => (start < items.length ? { some: { f1: items[start], f2: iterOf(items, start + 1) } } : NONE) };
}

export function* drainIter<T>(iter: Iter<T>): Waiting<T[]> {
  const items: T[] = [];
  for (;;) {
    const step = (yield* finish(iter.next())).some;
    if (step === undefined) return items;
    items.push(step.f1);
    iter = step.f2;
  }
}
