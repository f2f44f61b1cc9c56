import { MINUTE } from "./units.ts";

/** A token bucket that holds one minute's worth, and starts full. */
export class Allowance {
  readonly perMinute: number;
  readonly #now: () => number;
  #balance: number;
  #updatedAt: number;

  constructor(perMinute: number, now: () => number = () => performance.now()) {
    this.perMinute = perMinute;
    this.#now = now;
    this.#balance = perMinute;
    this.#updatedAt = now();
  }

  /** Takes `amount` if that much is left. */
  take(amount = 1): boolean {
    const now = this.#now();
    this.#balance = Math.min(this.perMinute, this.#balance + ((now - this.#updatedAt) / MINUTE) * this.perMinute);
    this.#updatedAt = now;
    if (this.#balance < amount) return false;
    this.#balance -= amount;
    return true;
  }
}
