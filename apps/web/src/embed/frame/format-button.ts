import { isSource } from "../../../../../compiler/src/source/file-kinds.ts";
import type { EmbedStore } from "../embed-store.ts";
import { element } from "./elements.ts";

export function setUpFormatButton(store: EmbedStore, format: () => unknown): void {
  const { panes, readOnly } = store.options;
  const button = element("format");
  button.onclick = format;
  store.watch(({ project, path }) => {
    button.hidden = readOnly || !panes.includes("code") || !isSource(path) || !Object.hasOwn(project.files, path);
  });
  // Monaco hears the keys itself, once it has arrived.
  addEventListener("keydown", (event) => {
    const isShortcut = event.code === "KeyF" && event.shiftKey && event.altKey && !event.ctrlKey && !event.metaKey;
    if (!isShortcut || button.hidden || event.defaultPrevented) return;
    event.preventDefault();
    format();
  });
}
