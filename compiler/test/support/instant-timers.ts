/** Timers on a clock that jumps to the next one, when it is told to. */
export class InstantTimers {
  readonly #due = new Map<number, number>();
  readonly #onDue: (id: number) => void;
  #now = 0;

  constructor(onDue: (id: number) => void) {
    this.#onDue = onDue;
  }

  get size() {
    return this.#due.size;
  }

  set(id: number, milliseconds: number) {
    this.#due.set(id, this.#now + milliseconds);
  }

  take(id: number) {
    return this.#due.delete(id);
  }

  clear() {
    this.#due.clear();
  }

  /** Says whether there was one. */
  fireNext() {
    if (this.#due.size === 0) return false;
    const [id, due] = [...this.#due].reduce((first, timer) => (timer[1] < first[1] ? timer : first));
    this.#now = due;
    this.#onDue(id);
    return true;
  }
}
