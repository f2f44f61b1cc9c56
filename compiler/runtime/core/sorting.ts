// Sorting. It is stable.
import { compareIn, compareInWaiting, type OpaOrder } from "./compare.ts";
import type { Waiting } from "./fibers.ts";
import { arrayOf, listOf, type List, type Pair } from "./values.ts";

export function sortList<T>(order: OpaOrder, items: List<T>): List<T> {
  return listOf(arrayOf(items).sort((a, b) => compareIn(order, a, b)));
}

export function* sortListWaiting<T>(order: OpaOrder, items: List<T>): Waiting<List<T>> {
  return listOf(yield* mergeSort(order, arrayOf(items)));
}

function* mergeSort<T>(order: OpaOrder, items: T[]): Waiting<T[]> {
  if (items.length < 2) return items;
  const left = yield* mergeSort(order, items.slice(0, items.length >> 1));
  const right = yield* mergeSort(order, items.slice(items.length >> 1));
  const merged: T[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length)
    merged.push((yield* compareInWaiting(order, right[j], left[i])) < 0 ? right[j++] : left[i++]);
  return merged.concat(left.slice(i), right.slice(j));
}

/** Takes pairs of a key and an item, and gives the items. */
export function sortListByKey<T>(order: OpaOrder, pairs: List<Pair<unknown, T>>): List<T> {
  const sorted = arrayOf(pairs).sort((a, b) => compareIn(order, a.f1, b.f1));
  return listOf(sorted.map((pair) => pair.f2));
}
