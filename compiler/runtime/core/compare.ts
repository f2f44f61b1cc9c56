// Equality and order, by value. Both walk the last field of a record in a loop, so a long list uses no stack.
import { callNow, finish, type OpaFunction, type Waiting } from "./fibers.ts";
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

const keysOf = Object.keys;
const identities = new WeakMap<object, number>();
let identityCount = 0;

export function equal(a: unknown, b: unknown): boolean {
  while (a !== b) {
    if (typeof a !== "object" || typeof b !== "object") return false;
    if (!isPlain(a) || !isPlain(b)) return compare(a, b) === 0;

    let last: string | undefined;
    let fieldCount = 0;
    for (const key in a) {
      if (b[key] === undefined || (last !== undefined && !equal(a[last], b[last]))) return false;
      last = key;
      fieldCount++;
    }
    if (fieldCount !== keysOf(b).length) return false;
    if (last === undefined) return true;
    a = a[last];
    b = b[last];
  }
  return true;
}

/** Gives -1, 0 or 1. The order is total: NaN comes before every other float. */
export function compare(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (typeof a === "number") return a < (b as number) ? -1 : a > (b as number) ? 1 : +(a === a) - +(b === b);
  if (typeof a === "string") return a < (b as string) ? -1 : 1;
  return compareStructures(a, b);
}

/** For `<` and its like, where the operands may be floats: no float is less or greater than NaN. */
export function comparePartially(a: unknown, b: unknown): number {
  return a === a && b === b ? compare(a, b) : NaN;
}

export function compareIn(order: OpaOrder, a: unknown, b: unknown): number {
  if (order.custom === undefined) return compare(a, b);
  return signOf(callNow(order.custom(a, b), "An order"));
}

export function* compareInWaiting(order: OpaOrder, a: unknown, b: unknown): Waiting<number> {
  return order.custom === undefined ? compare(a, b) : signOf(yield* finish(order.custom(a, b)));
}

const signOf = (ordering: OpaRecord): number => (ordering.lt ? -1 : ordering.gt ? 1 : 0);

export function isSameValue(a: unknown, b: unknown): boolean {
  return a === b;
}

/** A record that is compared field by field. No field is held under `constructor`: see `fieldKey`. */
function isPlain(value: unknown): value is OpaRecord {
  return (value as object).constructor === VOID.constructor && (value as OpaRecord).$avl_height === undefined;
}

/** A boolean as the variant that it is, and a map as the list of its keys and values, whatever its tree's shape. */
function asPlain(value: unknown): unknown {
  if (typeof value === "boolean") return { [`${value}`]: VOID };
  return isRecord(value) && isMap(value) ? listOf(mapEntries(value).flat()) : value;
}

function compareStructures(left: unknown, right: unknown): number {
  while (left !== right) {
    if (typeof left === "number" || typeof left === "string") return compare(left, right);
    const areRecords = isPlain(left) && isPlain(right);
    const a = (areRecords ? left : asPlain(left)) as OpaRecord;
    const b = (areRecords ? right : asPlain(right)) as OpaRecord;
    if (!areRecords && !(isPlain(a) && isPlain(b))) return compareExternals(a, b);

    const keys = keysOf(a);
    const byVariant = compareVariants(keys, keysOf(b));
    if (byVariant !== 0 || keys.length === 0) return byVariant;

    const last = keys.length - 1;
    for (let index = 0; index < last; index++) {
      const byField = compare(a[keys[index]], b[keys[index]]);
      if (byField !== 0) return byField;
    }
    left = a[keys[last]];
    right = b[keys[last]];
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
