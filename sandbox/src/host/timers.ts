const LONGEST_DELAY = 2 ** 31 - 1;

export type ProgramTimers = Pick<Timers, "size" | "set" | "take" | "clear">;

/** A program's timers. One counts as waiting until it has been taken, since it may queue behind other work. */
export class Timers {
  readonly #cancels = new Map<number, () => void>();
  readonly #onDue: (id: number) => void;

  constructor(onDue: (id: number) => void) {
    this.#onDue = onDue;
  }

  get size(): number {
    return this.#cancels.size;
  }

  set(id: number, milliseconds: number): void {
    this.take(id);
    if (milliseconds > 0) {
      const timeout = setTimeout(this.#onDue, Math.min(milliseconds, LONGEST_DELAY), id);
      this.#cancels.set(id, () => clearTimeout(timeout));
    } else {
      const immediate = setImmediate(this.#onDue, id);
      this.#cancels.set(id, () => clearImmediate(immediate));
    }
  }

  /** Removes a timer, and says whether it was there. */
  take(id: number): boolean {
    this.#cancels.get(id)?.();
    return this.#cancels.delete(id);
  }

  clear(): void {
    for (const id of this.#cancels.keys()) this.take(id);
  }
}
