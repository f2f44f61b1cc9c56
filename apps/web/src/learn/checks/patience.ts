import type { Mismatch } from "./failure.ts";

const PATIENCE_MS = 3000;
const POLL_MS = 60;
/** However slow the machine, the program is asked this often before it is given up on. */
const MIN_ATTEMPTS = 5;

export const pause = (milliseconds = POLL_MS): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** A program acts in its own time, so `look` is repeated until it finds nothing wrong. Rejects with its last finding. */
export async function patiently(signal: AbortSignal, look: () => Promise<Mismatch | null>): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  for (let attempt = 1; ; attempt++) {
    const mismatch = await look();
    if (!mismatch) return;
    if (attempt >= MIN_ATTEMPTS && performance.now() > deadline) throw mismatch;
    signal.throwIfAborted();
    await pause();
  }
}
