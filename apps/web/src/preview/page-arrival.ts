/** The old page stays this long for one that the server is slow to send. */
export const MAX_UNHEARD_MS = 3000;
/** A page that waits for a slow resource is shown before it has loaded. */
export const MAX_LOADING_MS = 700;
/** A page that is out of view is never drawn, and one that is no HTML cannot say that it is. */
export const MAX_UNDRAWN_MS = 150;

/** Decides when a new page takes the place of the old. Loaded is not enough: until it is drawn, its frame is blank. */
export class PageArrival {
  readonly #show: () => void;
  #timers: ReturnType<typeof setTimeout>[] = [];
  #isLoaded = false;
  #isDrawn = false;
  #isOver = false;

  constructor(show: () => void) {
    this.#show = show;
    this.#showWithin(MAX_UNHEARD_MS);
  }

  heard(): void {
    this.#showWithin(MAX_LOADING_MS);
  }

  loaded(): void {
    this.#isLoaded = true;
    if (this.#isDrawn) this.#finish();
    else this.#showWithin(MAX_UNDRAWN_MS);
  }

  drawn(): void {
    this.#isDrawn = true;
    if (this.#isLoaded) this.#finish();
  }

  cancel(): void {
    this.#isOver = true;
    this.#timers.forEach(clearTimeout);
  }

  #showWithin(milliseconds: number): void {
    if (!this.#isOver) this.#timers.push(setTimeout(() => this.#finish(), milliseconds));
  }

  #finish(): void {
    if (!this.#isOver) this.#show();
    this.cancel();
  }
}
