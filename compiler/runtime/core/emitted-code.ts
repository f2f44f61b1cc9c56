// Small helpers that only emitted code calls.
import { finish, type OpaFunction, type Waiting } from "./fibers.ts";
import { fail, isRecord, NIL, VOID, type List, type OpaRecord } from "./values.ts";

/** A tail call between mutually recursive functions. It is returned instead of made, so that it uses no stack. */
export class TailCall {
  readonly callee: OpaFunction;
  readonly args: unknown[];

  constructor(callee: OpaFunction, args: unknown[]) {
    this.callee = callee;
    this.args = args;
  }
}

export function runTailCalls(result: unknown): unknown {
  while (result instanceof TailCall) result = result.callee(...result.args);
  return result;
}

export function* runWaitingTailCalls(first: unknown): Waiting<unknown> {
  let result = yield* finish(first);
  while (result instanceof TailCall) result = yield* finish(result.callee(...result.args));
  return result;
}

export function fieldCount(record: object): number {
  return Object.keys(record).length;
}

export function alreadyComputed<T>(value: T | undefined, name: string): T {
  return value ?? fail(`${name} is used while its own value is still being computed.`);
}

export function reverseList<T>(list: List<T>): List<T> {
  let reversed: List<T> = NIL;
  for (let rest = list; rest.tl !== undefined; rest = rest.tl) reversed = { hd: rest.hd, tl: reversed };
  return reversed;
}

export function sliceInput(input: string, start: number, end: number): string {
  return input.slice(start, end);
}

export function offsetAfter(at: number, codePoint: number): number {
  return at + (codePoint > 0xffff ? 2 : 1);
}

export function booleanField(record: boolean | OpaRecord, name: boolean): unknown {
  return record === name ? VOID : (record as OpaRecord)[`${name}`];
}

/** A record that was made from another, as the boolean that it may be. */
export function asBoolean(record: OpaRecord): unknown {
  const [key, other] = Object.keys(record);
  const content = record[key];
  return other === undefined && isRecord(content) && fieldCount(content) === 0 ? key === "true" : record;
}
