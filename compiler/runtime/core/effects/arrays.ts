// The type `llarray`, which is a JavaScript array.
import { arrayOf, fail, listOf, type List } from "../values.ts";

export function llarrayCreate<T>(size: number, item: T): T[] {
  return size < 0 ? fail(`An array cannot have ${size} items.`) : new Array<T>(size).fill(item);
}

export function llarrayOfList<T>(items: List<T>): T[] {
  return arrayOf(items);
}

export function llarrayToList<T>(array: T[]): List<T> {
  return listOf(array);
}

export function llarraySize(array: unknown[]): number {
  return array.length;
}

export function llarrayGet<T>(array: T[], index: number): T {
  return array[index] ?? fail(`An array of ${array.length} items has no index ${index}.`);
}

export function llarraySet<T>(array: T[], index: number, item: T): void {
  llarrayGet(array, index);
  array[index] = item;
}
