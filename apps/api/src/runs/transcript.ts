import type { Received } from "../contract.ts";

const MAX_LENGTH = 2_000_000;

/** What a program has sent to each visitor, so that a lesson's check can tell whether a secret left the server. */
export class Transcript {
  readonly #texts = new Map<string, string[]>();
  #room = MAX_LENGTH;

  add(visitor: string, text: string): void {
    this.#room -= text.length;
    if (this.#room < 0) return;
    const texts = this.#texts.get(visitor) ?? [];
    texts.push(text);
    this.#texts.set(visitor, texts);
  }

  /** Whoever has been sent anything can also load the pages' `script`. */
  of(visitor: string, script: string | undefined): Received {
    const texts = this.#texts.get(visitor) ?? [];
    return { texts: script && texts.length > 0 ? [script, ...texts] : texts, truncated: this.#room < 0 };
  }
}
