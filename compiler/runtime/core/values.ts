// How Opa values look in JavaScript. Ints and floats are numbers, `{true}` and `{false}` are booleans,
// other records are plain objects with their keys in sorted order, and external values are class instances.
// No value is null or undefined, so a variant is recognised by `value.field !== undefined`.

export type Void = Readonly<Record<string, never>>;
export type OpaRecord = Readonly<Record<string, unknown>>;
export type Option<T> =
  { readonly some: T; readonly none?: undefined } | { readonly none: Void; readonly some?: undefined };
export type List<T> = { readonly hd: T; readonly tl: List<T> } | { readonly nil: Void; readonly tl?: undefined };
export interface Pair<A, B> {
  readonly f1: A;
  readonly f2: B;
}

export const VOID: Void = {};
export const NIL: List<never> = { nil: VOID };
export const NONE: Option<never> = { none: VOID };

export function optionOf<T>(value: T | null | undefined): Option<T> {
  return value === null || value === undefined ? NONE : { some: value };
}

export function listOf<T>(items: readonly T[], tail: List<T> = NIL): List<T> {
  let list = tail;
  for (let index = items.length - 1; index >= 0; index--) list = { hd: items[index], tl: list };
  return list;
}

export function arrayOf<T>(list: List<T>): T[] {
  const items: T[] = [];
  for (let rest = list; rest.tl !== undefined; rest = rest.tl) items.push(rest.hd);
  return items;
}

export function isVoidValue(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length === 0;
}

/** Whether its last tail is `{nil}`. That of a program's own `{hd: 1, tl: 2}` is not, and `arrayOf` would drop it. */
export function endsAsList(record: OpaRecord): boolean {
  let rest = record;
  while (rest.hd !== undefined && rest.tl !== undefined) rest = rest.tl as OpaRecord;
  return isVoidValue(rest.nil) && Object.keys(rest).length === 1;
}

export function isRecord(value: unknown): value is OpaRecord {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** It sorts before any other character, so keys are in the order of their names. */
const MARK = "\0";

/**
 * The property that holds a field. Names that every object inherits, such as `constructor`, get a mark. So do numbers,
 * which JavaScript would list in an order of its own, and names with a `$` first: those properties are for the
 * library's own fields, whose names start with a backquote, so that no program can write one.
 */
export function fieldKey(name: string): string {
  if (name.startsWith("`")) return `$${name.slice(1)}`;
  return name in Object.prototype || name.endsWith(MARK) || /^(\$|\d+$)/.test(name) ? name + MARK : name;
}

export function fieldName(key: string): string {
  return key.endsWith(MARK) ? key.slice(0, -1) : key.startsWith("$") ? `\`${key.slice(1)}` : key;
}

/** A failure of the running program, as opposed to a fault of the runtime. */
export class OpaError extends Error {}

export function fail(message: string): never {
  throw new OpaError(message);
}
