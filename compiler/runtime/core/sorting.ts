// Sorting in an order that cannot wait. It is stable.
import { compareIn, type OpaOrder } from "./compare.ts";
import { arrayOf, listOf, type List, type Pair } from "./values.ts";

export function sortList<T>(order: OpaOrder, items: List<T>): List<T> {
  return listOf(arrayOf(items).sort((a, b) => compareIn(order, a, b)));
}

/** Takes pairs of a key and an item, and gives the items. */
export function sortListByKey<T>(order: OpaOrder, pairs: List<Pair<unknown, T>>): List<T> {
  const sorted = arrayOf(pairs).sort((a, b) => compareIn(order, a.f1, b.f1));
  return listOf(sorted.map((pair) => pair.f2));
}
