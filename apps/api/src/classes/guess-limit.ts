import { ipKeyGenerator } from "express-rate-limit";
import { MINUTE } from "../../../../sandbox/src/units.ts";
import { ApiError } from "../http/api-error.ts";

/**
 * Bounds the wrong codes that one address may try in a minute. Right codes are not counted, even while they are being
 * looked up, since a whole class joins at once from one address. Loopback is not exempt: it may be a proxy.
 */
export class GuessLimit {
  readonly #most: number;
  readonly #wrong = new Map<string, number>();
  #since = 0;

  constructor(most: number) {
    this.#most = most;
  }

  /** Past the limit it throws for a right code too, or the refusal itself would tell which is right. */
  judge(address: string, isRight: boolean): void {
    if (Date.now() - this.#since >= MINUTE) {
      this.#wrong.clear();
      this.#since = Date.now();
    }
    const key = ipKeyGenerator(address);
    const wrong = this.#wrong.get(key) ?? 0;
    if (wrong >= this.#most) {
      const message = `Your address has reached the limit of ${this.#most} wrong codes a minute. Try again in a minute.`;
      throw new ApiError(429, "rate-limit", message);
    }
    if (!isRight) this.#wrong.set(key, wrong + 1);
  }
}
