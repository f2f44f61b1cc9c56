// How long to wait after an edit before taking the typing to have stopped. docs/ide.md has the reasons.

export const SHORTEST_PAUSE_MS = 100;
/** A gap between two edits that is longer than this is a rest, and no part of the rhythm. */
export const LONGEST_PAUSE_MS = 300;
/** A shorter gap comes from a key that is held down, and says nothing of the typist. */
const SHORTEST_GAP_MS = 45;
const REMEMBERED_GAPS = 10;
const MARGIN_MS = 25;

/** Learns a typist's rhythm, and waits a little longer than their slowest recent key. */
export class TypingPause {
  #gaps: number[] = [];
  #editedAt = -Infinity;
  #followedRest = true;

  /** Notes an edit at the time `now`, and returns the milliseconds to wait. */
  afterEdit(now: number): number {
    const gap = now - this.#editedAt;
    const followsRest = gap > LONGEST_PAUSE_MS;
    // Someone whose last edit stood alone, as in trying one number after another, is likely to make another such.
    const isLikelyAlone = followsRest && this.#followedRest;
    this.#editedAt = now;
    this.#followedRest = followsRest;
    if (!followsRest && gap >= SHORTEST_GAP_MS) this.#gaps = [...this.#gaps, gap].slice(-REMEMBERED_GAPS);
    if (isLikelyAlone) return SHORTEST_PAUSE_MS;
    return Math.min(Math.max(SHORTEST_PAUSE_MS, Math.max(...this.#gaps) + MARGIN_MS), LONGEST_PAUSE_MS);
  }
}
