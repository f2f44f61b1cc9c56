import type { editor, IDisposable } from "./monaco.ts";

/** Vim's keys, with its status line under the code. Their code is fetched only when they are turned on. */
export class VimKeys {
  #view: editor.IStandaloneCodeEditor;
  #status: HTMLElement;
  #mode: IDisposable | null = null;
  #isWanted = false;

  constructor(view: editor.IStandaloneCodeEditor, status: HTMLElement) {
    this.#view = view;
    this.#status = status;
  }

  turn(isOn: boolean): void {
    if (isOn === this.#isWanted) return;
    this.#isWanted = isOn;
    this.#mode?.dispose();
    this.#mode = null;
    this.#status.replaceChildren();
    if (isOn) void this.#start();
  }

  async #start(): Promise<void> {
    const vim = await import("monaco-vim").catch(() => null);
    if (!this.#isWanted || this.#mode) return;
    if (vim) this.#mode = vim.initVimMode(this.#view, this.#status.appendChild(document.createElement("div")));
    else this.#status.textContent = "The Vim keys could not be loaded. Check your connection, then reload.";
  }
}
