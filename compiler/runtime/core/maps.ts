// Maps and sets to and from arrays, for the code that stores or sends them.
import { compare } from "./compare.ts";
import { mapEntries, type MapEntry, type OpaMap } from "./map-entries.ts";
import { VOID } from "./values.ts";

export { isMap, mapEntries, type MapEntry, type OpaMap } from "./map-entries.ts";

/** Keeps the order of `entries`, which is how a map with an order of its own is rebuilt. */
export function mapOfSorted(entries: readonly MapEntry[]): OpaMap {
  const build = (start: number, end: number): OpaMap => {
    if (start === end) return { $avl_empty: VOID };
    const middle = (start + end) >>> 1;
    const [key, value] = entries[middle];
    const height = 32 - Math.clz32(end - start);
    return { $avl_height: height, key, left: build(start, middle), right: build(middle + 1, end), value };
  };
  return build(0, entries.length);
}

/** A map in the default order. Of two entries with one key, the later stays. */
export function mapFromEntries(entries: readonly MapEntry[]): OpaMap {
  const sorted = entries.toSorted((a, b) => compare(a[0], b[0]));
  const isLastOfKey = ([key]: MapEntry, index: number): boolean =>
    index === sorted.length - 1 || compare(key, sorted[index + 1][0]) !== 0;
  return mapOfSorted(sorted.filter(isLastOfKey));
}

export function setFromItems(items: readonly unknown[]): OpaMap {
  return mapFromEntries(items.map((item) => [item, VOID]));
}

export function setItems(set: unknown): unknown[] {
  return mapEntries(set).map(([item]) => item);
}
