import type { Waiting } from "../../core/fibers.ts";
import { fail, fieldKey, type OpaRecord } from "../../core/values.ts";
import type { Change } from "./plan.ts";
import { sortedRecord, type Reading } from "./reading.ts";

/** What a path stands for. It is also the value of `@/path`. */
export interface Place {
  read(): Waiting<Reading>;
  exists(): Waiting<boolean>;
  /** Takes what `read` gives. */
  write(value: unknown): Waiting<void>;
  remove(): Waiting<void>;
  /** Of a map with int keys: one more than the greatest. */
  freshKey(): Waiting<number>;
}

/** The elements that a key or a query selects. */
export interface Updatable {
  /** Without `create`, an element that is not stored is left so. */
  update(changes: Change[], create: boolean): Waiting<void>;
}

export function keyAfter(keys: number[]): number {
  return keys.length === 0 ? 0 : keys.reduce((a, b) => Math.max(a, b)) + 1;
}

/** A path above the declared ones, such as a whole database: the record of the paths below it. */
export class GroupPlace implements Place {
  readonly #members: [name: string, place: Place][];

  constructor(members: [name: string, place: Place][]) {
    this.#members = members;
  }

  *read(): Waiting<Reading> {
    const fields: [string, unknown][] = [];
    let stored = false;
    for (const [name, place] of this.#members) {
      const reading = yield* place.read();
      fields.push([name, reading.value]);
      stored ||= reading.stored;
    }
    return { value: sortedRecord(fields), stored };
  }

  *exists(): Waiting<boolean> {
    for (const [, place] of this.#members) if (yield* place.exists()) return true;
    return false;
  }

  *write(value: unknown): Waiting<void> {
    for (const [name, place] of this.#members) yield* place.write((value as OpaRecord)[fieldKey(name)]);
  }

  *remove(): Waiting<void> {
    for (const [, place] of this.#members) yield* place.remove();
  }

  freshKey(): never {
    return fail("Only a map has keys.");
  }
}
