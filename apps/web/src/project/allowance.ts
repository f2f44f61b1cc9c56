import { formatSize } from "../ui/text.ts";

const MAX_FILES = 500;
const MAX_BYTES = 16 * 2 ** 20;

/** Counts files before they are read, so that a huge folder or a zip bomb is refused early. */
export class Allowance {
  #files = 0;
  #bytes = 0;

  take(size: number): void {
    this.#bytes += size;
    if (++this.#files > MAX_FILES) throw new Error(`A project can have at most ${MAX_FILES} files.`);
    if (this.#bytes > MAX_BYTES) throw new Error(`A project can take at most ${formatSize(MAX_BYTES)}.`);
  }
}
