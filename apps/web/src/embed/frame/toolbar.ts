import { LESSON_PATH } from "../../learn/lesson-file.ts";
import { commandKey } from "../../ui/text.ts";
import type { EmbedState, EmbedStore } from "../embed-store.ts";
import { element } from "./elements.ts";

/** `run` is null in an embed with no pane to show a result in. */
export function setUpToolbar(store: EmbedStore, run: (() => unknown) | null): void {
  const { panes, readOnly, hide } = store.options;
  const hasCode = panes.includes("code");
  const picker = element<HTMLSelectElement>("file");
  const runButton = element("run");
  /** The button is about to disappear, and the focus must not go with it. */
  const thenLeave = (change: () => Partial<EmbedState>) => (): void => {
    store.set(change());
    (run ? runButton : element("open")).focus({ preventScroll: true });
  };

  picker.onchange = async () => {
    const path = picker.value;
    if (await store.complete()) store.set({ path });
  };
  element("revert").onclick = thenLeave(() => ({ project: store.getState().original }));
  element("stop").onclick = thenLeave(() => ({ isRunning: false }));
  element("read-only").hidden = !(hasCode && readOnly);
  runButton.hidden = !run;
  runButton.title = `Run (${commandKey}+Enter)`;
  runButton.onclick = run;
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    run?.();
  });

  store.watch(({ original, project, path, isRunning }) => {
    const textPaths = Object.keys(project.files).filter(
      (each) => typeof project.files[each] === "string" && each !== LESSON_PATH && !hide.includes(each),
    );
    // `path` may be a hidden file or one of the library, reached by Go to definition.
    const paths = [...new Set([...textPaths.sort(), path])];
    if (String(paths) !== String([...picker.options].map(({ value }) => value))) {
      picker.replaceChildren(...paths.map((each) => new Option(each.replace(/^stdlib:/, "Library: "), each)));
    }
    picker.value = path;
    picker.hidden = !hasCode || paths.length < 2;
    element("file-name").hidden = !picker.hidden;
    element("file-name").textContent = hasCode ? path : "Opa example";
    element("revert").hidden = project === original;
    element("stop").hidden = !isRunning || !hasCode || !run;
  });
  element("toolbar").hidden = false;
}
