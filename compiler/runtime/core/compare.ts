// Equality and order, by value. Both walk the last field of a record in a loop, so a long list uses no stack.
import { callNow, type OpaFunction } from "./fibers.ts";
import { isMap, mapEntries } from "./map-entries.ts";
import { isRecord, listOf, VOID, type OpaRecord } from "./values.ts";

/** An external value with this method is compared by it, with another of its class. Any other, by identity. */
export interface Comparable {
  compareTo(other: this): number;
}

/** A value of the type `order`. Without `custom`, it is the order of `compare`. */
export interface OpaOrder {
  readonly custom?: OpaFunction<[unknown, unknown], OpaRecord>;
}

const identities = new WeakMap<object, number>();
let identityCount = 0;

export function equal(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && compare(a, b) === 0);
}

/** Gives -1, 0 or 1. The order is total: NaN comes before every other float. */
export function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (typeof a === "number") return a < (b as number) ? -1 : a > (b as number) ? 1 : +(a === a) - +(b === b);
  if (typeof a === "string") return a < (b as string) ? -1 : 1;
  return compareStructures(a, b);
}

export function compareIn(order: OpaOrder, a: unknown, b: unknown): number {
  if (order.custom === undefined) return compare(a, b);
  const ordering = callNow(order.custom(a, b), "An order");
  return ordering.lt ? -1 : ordering.gt ? 1 : 0;
}

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b;
}

function compareStructures(a: unknown, b: unknown): number {
  while (a !== b) {
    if (typeof a === "boolean") a = { [`${a}`]: VOID };
    if (typeof b === "boolean") b = { [`${b}`]: VOID };
    if (!isRecord(a) || !isRecord(b)) {
      return typeof a === "number" || typeof a === "string" ? compare(a, b) : compareExternals(a, b);
    }
    if (isMap(a) && isMap(b)) return compareStructures(listOf(mapEntries(a).flat()), listOf(mapEntries(b).flat()));

    const keys = Object.keys(a);
    const byVariant = compareVariants(keys, Object.keys(b));
    if (byVariant !== 0 || keys.length === 0) return byVariant;

    const last = keys.pop() as string;
    for (const key of keys) {
      const byField = compare(a[key], b[key]);
      if (byField !== 0) return byField;
    }
    a = a[last];
    b = b[last];
  }
  return 0;
}

/** By field names, except that `nil` comes first, so that lists are in dictionary order. */
function compareVariants(a: string[], b: string[]): number {
  for (let index = 0; index < a.length || index < b.length; index++) {
    const left = a[index] ?? "";
    const right = b[index] ?? "";
    if (left !== right) return left === "nil" || (right !== "nil" && left < right) ? -1 : 1;
  }
  return 0;
}

function compareExternals(a: unknown, b: unknown): number {
  const left = a as Partial<Comparable>;
  const right = b as Partial<Comparable>;
  if (left.compareTo && left.constructor === right.constructor) return Math.sign(left.compareTo(right as Comparable));
  return Math.sign(identityOf(left) - identityOf(right));
}

function identityOf(value: object): number {
  if (!identities.has(value)) identities.set(value, identityCount++);
  return identities.get(value) as number;
}
