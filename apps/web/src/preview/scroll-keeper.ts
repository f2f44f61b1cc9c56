import type { PreviewCommand } from "../../../api/src/contract.ts";

/** A page may grow after it has loaded, so it is asked again for this long until it has got there. */
const RESTORE_MS = 1500;
const REPEAT_MS = 100;
/** The position is that of the finished page, so the browser must not add to it as pictures arrive above it. */
const NO_ANCHORING = { overflowAnchor: ["none", "none"] };

interface Position {
  left: number;
  top: number;
}

/** Carries a page's scroll position over to the next load of the same path. */
export class ScrollKeeper {
  #path: string | null = null;
  #position: Position = { left: 0, top: 0 };
  #repeating: ReturnType<typeof setInterval> | undefined;

  get isRestoring(): boolean {
    return this.#repeating !== undefined;
  }

  scrolled({ left, top }: Position): void {
    if (!Number.isFinite(left) || !Number.isFinite(top)) return;
    const hasArrived = Math.abs(top - this.#position.top) < 1 && Math.abs(left - this.#position.left) < 1;
    if (hasArrived) this.#stop();
    if (!this.isRestoring) this.#position = { left, top };
  }

  /** The page in the frame is at `path`. `page` is given when it is the frame's first. */
  located(path: string, page?: Window | null): void {
    const [withoutAnchor] = path.split("#");
    if (withoutAnchor !== this.#path) {
      this.#stop();
      this.#position = { left: 0, top: 0 };
    }
    this.#path = withoutAnchor;
    if (page && (this.#position.top !== 0 || this.#position.left !== 0)) this.#restore(page);
  }

  #restore(page: Window): void {
    const deadline = performance.now() + RESTORE_MS;
    const command: PreviewCommand = { opaPreview: 1, kind: "scroll", ...this.#position, style: NO_ANCHORING };
    this.#stop();
    page.postMessage(command, "*");
    this.#repeating = setInterval(
      () => (performance.now() < deadline ? page.postMessage(command, "*") : this.#stop()),
      REPEAT_MS,
    );
  }

  #stop(): void {
    clearInterval(this.#repeating);
    this.#repeating = undefined;
  }
}
