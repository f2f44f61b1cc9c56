import type { Position } from "../../../../../compiler/src/api.ts";
import type { EditorPlace } from "../../editor/editor-props.ts";
import { escapeHtml, highlightLines } from "../../highlight/highlight.ts";
import { isSource } from "../../project/files.ts";
import type { EmbedState, EmbedStore } from "../embed-store.ts";
import { element } from "./elements.ts";

/** Under Monaco the listing only gives the pane its height, for which these are enough. */
const MAX_COVERED_LINES = 70;
const LINES_ABOVE_HIGHLIGHT = 2;

/**
 * Highlighted code under a transparent textarea, so that nothing typed is lost while Monaco loads.
 * On a touch screen, where Monaco selects text poorly, it stays the editor.
 */
export class Listing {
  #store: EmbedStore;
  #scroller = element("listing");
  #lines = element("lines");
  #input = element<HTMLTextAreaElement>("text");
  #shown: { path: string; text: string } | null = null;

  constructor(store: EmbedStore) {
    this.#store = store;
    const upgrade = (): void => {
      if (!matchMedia("(pointer: coarse)").matches) store.loadEditor();
    };
    this.#input.readOnly = store.options.readOnly;
    // Not on focus: tabbing through a page must not start an editor in each example.
    this.#input.onclick = upgrade;
    this.#input.oninput = () => {
      store.edit(store.getState().path, this.#input.value);
      upgrade();
    };
    store.watch((state) => this.#draw(state));

    // The highlighted lines stay in view as the pane changes size, until the reader takes charge of it.
    const resizes = new ResizeObserver(() => this.#scrollToHighlight());
    resizes.observe(this.#scroller);
    for (const type of ["pointerdown", "wheel", "keydown"]) {
      this.#scroller.addEventListener(type, () => resizes.disconnect(), { once: true, passive: true });
    }
  }

  /** Gives way to Monaco, and says where the reader was. */
  handOver = (): EditorPlace => {
    const { value, selectionStart, selectionEnd } = this.#input;
    const place = {
      selection: { start: positionAt(value, selectionStart), end: positionAt(value, selectionEnd) },
      scrollTop: this.#scroller.scrollTop,
      hasFocus: document.hasFocus() && document.activeElement === this.#input,
    };
    element("editor").inert = false;
    element("code").classList.add("embed-code-monaco");
    this.#store.set({ editor: "monaco" });
    return place;
  };

  #draw({ original, project, path, editor }: EmbedState): void {
    const lines = linesOfFile(project.files[path]);
    const text = lines.join("\n");
    const isNewFile = path !== this.#shown?.path;
    if (!isNewFile && text === this.#shown?.text) return;
    this.#shown = { path, text };

    // Once lines come or go, the author's numbers point at other code.
    const isAligned = lines.length === linesOfFile(original.files[path]).length;
    const marked = new Set(isAligned ? this.#store.highlightedLines(path) : []);
    const drawn = editor === "monaco" ? lines.slice(0, MAX_COVERED_LINES) : lines;
    this.#lines.innerHTML = (isSource(path) ? highlightLines(drawn.join("\n")) : drawn.map(escapeHtml))
      .map((html, index) => {
        const indent = `style="--indent: ${Math.max(drawn[index].search(/\S/), 0)}ch"`;
        return `<div ${indent}${marked.has(index + 1) ? ' class="listing-marked"' : ""}>${html}</div>`;
      })
      .join("");
    if (this.#input.value !== text) {
      this.#input.value = text;
      this.#input.setSelectionRange(0, 0);
    }
    this.#input.ariaLabel = `Code of ${path}`;
    if (isNewFile) this.#scrollToHighlight();
  }

  /** `scrollIntoView` would scroll the embedding page too. */
  #scrollToHighlight(): void {
    const marked = [...this.#lines.querySelectorAll<HTMLElement>(".listing-marked")];
    const last = marked.at(-1);
    const isCutOff = last && last.offsetTop + last.offsetHeight > this.#scroller.clientHeight;
    const lineHeight = parseFloat(getComputedStyle(this.#lines).lineHeight);
    this.#scroller.scrollTo(0, isCutOff ? marked[0].offsetTop - LINES_ABOVE_HIGHLIGHT * lineHeight : 0);
  }
}

function linesOfFile(content: unknown): string[] {
  return typeof content === "string" ? content.replace(/^\uFEFF/, "").split(/\r\n?|\n/) : [""];
}

function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
