import type { EmbedStore } from "../embed-store.ts";
import type { LiveHandle } from "../live/LiveEmbed.tsx";
import { unavailable, type RunResult } from "../protocol.ts";
import { element } from "./elements.ts";
import { setUpFormatButton } from "./format-button.ts";
import type { Listing } from "./listing.ts";

const NOT_LOADED = "The rest of this example could not be loaded. Check your connection, then reload the page.";

/** Fetches and mounts the editor and the result panes when one of them is first wanted. */
export class LiveLoader {
  #store: EmbedStore;
  #listing: Listing;
  #live: LiveHandle | null = null;

  constructor(store: EmbedStore, listing: Listing) {
    this.#store = store;
    this.#listing = listing;
    element("start").onclick = this.run;
    setUpFormatButton(store, async () => (await this.#load())?.format());
    store.subscribe(({ editor, isRunning }, previous) => {
      element("start").hidden = isRunning;
      element("starting").hidden = !isRunning;
      if (editor === "loading" && previous.editor === "plain") void this.#load();
    });
  }

  run = async (): Promise<RunResult> => {
    this.#store.set({ isRunning: true });
    const live = await this.#load();
    return live ? live.run() : unavailable(this.#store.getState().failure ?? NOT_LOADED);
  };

  /** Opens an exercise's help, or checks the reader's answer. */
  assist = async (wish: "help" | "check"): Promise<void> => {
    (await this.#load())?.assist(wish);
  };

  async #load(): Promise<LiveHandle | null> {
    const store = this.#store;
    const [module, isWhole] = await Promise.all([import("../live/mount.tsx").catch(() => null), store.complete()]);
    if (!module) store.set({ failure: NOT_LOADED, isRunning: false, editor: "plain" });
    if (!module || !isWhole) return null;
    element("poster").hidden = true;
    const props = {
      store,
      editorHost: element("editor"),
      exerciseHost: element("checks"),
      takeOver: this.#listing.handOver,
    };
    return (this.#live ??= module.mount(element("live"), props));
  }
}
