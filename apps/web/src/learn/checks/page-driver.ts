// Drives one visitor's page in an unseen frame, through the bridge that every preview page has.
import type { PreviewCommand, PreviewMessage } from "../../../../api/src/contract.ts";
import { sandboxOf } from "../../preview/address.ts";

/** A command sent while the page is being replaced gets no answer. */
const ANSWER_MS = 1000;
const LOAD_MS = 15_000;

export type PageAnswer = Extract<PreviewMessage, { kind: "done" }>;
type Unaddressed<Command> = Command extends { id: number } ? Omit<Command, "opaPreview" | "id"> : never;
export type PageCommand = Unaddressed<PreviewCommand>;

export class PageDriver {
  readonly #frame = document.createElement("iframe");
  #lastId = 0;

  constructor(url: string) {
    // No dialogs and no pop-ups: nobody is there to answer them.
    this.#frame.sandbox.value = sandboxOf(url, "");
    Object.assign(this.#frame, { className: "check-frame", title: "The page being checked", inert: true, src: url });
  }

  /** Resolves when the page has loaded, or has had its time. */
  load(): Promise<void> {
    return new Promise((resolve) => {
      setTimeout(resolve, LOAD_MS);
      this.#frame.onload = () => resolve();
      document.body.append(this.#frame);
    });
  }

  /** Null when the page does not answer. */
  async send(command: PageCommand): Promise<PageAnswer | null> {
    const id = ++this.#lastId;
    const page = this.#frame.contentWindow;
    const listening = new AbortController();
    const answer = await new Promise<PageAnswer | null>((resolve) => {
      const receive = ({ source, data }: MessageEvent<PreviewMessage | null>): void => {
        if (source === page && data?.kind === "done" && data.id === id) resolve(data);
      };
      addEventListener("message", receive, listening);
      setTimeout(resolve, ANSWER_MS, null);
      // A page under a path has no origin to name, and a command holds no secret.
      page?.postMessage({ opaPreview: 1, id, ...command } satisfies PreviewCommand, "*");
    });
    listening.abort();
    return answer;
  }

  close(): void {
    this.#frame.remove();
  }
}
