// An exercise at rest: its task, and the buttons that load the rest.
import { escapeHtml } from "../../highlight/highlight.ts";
import { LESSON_PATH } from "../../learn/lesson-file.ts";
import { commandKey } from "../../ui/text.ts";
import type { EmbedStore } from "../embed-store.ts";
import { taskOf } from "../task.ts";
import { element } from "./elements.ts";
import type { LiveLoader } from "./live-loader.ts";

const MARKS = /^(?:```|~~~).*\n([^]*?)\n(?:```|~~~)$\n*|`([^`\n]+)`|\*\*(.+?)\*\*|\[([^\]\n]+)\]\(\S+\)|[&<>"']/gm;

/** Code and emphasis, which is all the Markdown that most tasks have. Of a link, the words are left. */
function taskHtml(task: string): string {
  return task.replace(MARKS, (sign, block?: string, code?: string, bold?: string, words?: string) => {
    if (block !== undefined) return `<pre>${escapeHtml(block)}</pre>`;
    if (code !== undefined) return `<code>${escapeHtml(code)}</code>`;
    return bold === undefined ? (words === undefined ? escapeHtml(sign) : taskHtml(words)) : `<b>${taskHtml(bold)}</b>`;
  });
}

export function setUpExercise(store: EmbedStore, live: LiveLoader): void {
  const { panes, readOnly } = store.options;
  const check = element("check");
  let shown: unknown;
  store.watch(({ original }) => {
    const lesson = original.files[LESSON_PATH];
    if (lesson === shown) return;
    shown = lesson;
    // A reader who cannot edit the code has nothing to solve.
    const isExercise = typeof lesson === "string" && panes.includes("code") && !readOnly;
    element("task").hidden = check.hidden = !isExercise;
    if (isExercise) element("task-text").innerHTML = `<b>Your task.</b> ${taskHtml(taskOf(lesson))}`;
  });

  check.title = `Check your answer (${commandKey}+Shift+Enter)`;
  check.onclick = () => live.assist("check");
  element("help").onclick = () => live.assist("help");
  const onKey = (event: KeyboardEvent): void => {
    if (check.hidden || event.key !== "Enter" || !event.shiftKey || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    check.click();
  };
  addEventListener("keydown", onKey, { capture: true });
}
