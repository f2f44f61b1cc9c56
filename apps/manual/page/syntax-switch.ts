// An example has its code in both syntaxes, and shows one.
import type { Syntax } from "../../../compiler/src/format/protocol.ts";
import { readLocal, writeLocal } from "../../web/src/ui/local-storage.ts";

const KEY = "manual-syntax";
const LABELS: Record<Syntax, string> = { "js-like": "JS-like", classic: "Classic" };

/** The reader's choice holds for these. An example that was written in classic is about that syntax. */
const FOLLOWERS = '.code:not(.live):has([data-syntax="classic"])';

function show(figure: Element, syntax: string): void {
  const translation = figure.querySelector<HTMLElement>("pre[data-syntax]")!;
  translation.hidden = translation.dataset.syntax !== syntax;
  figure.querySelector("pre")!.hidden = !translation.hidden;
  for (const button of figure.querySelectorAll<HTMLButtonElement>("button[value]")) {
    button.ariaPressed = String(button.value === syntax);
  }
}

function choose(figure: Element, syntax: string): void {
  if (!figure.matches(FOLLOWERS)) return show(figure, syntax);
  const { top } = figure.getBoundingClientRect();
  writeLocal(KEY, syntax);
  document.querySelectorAll(FOLLOWERS).forEach((each) => show(each, syntax));
  // The examples above have changed in height.
  scrollBy(0, figure.getBoundingClientRect().top - top);
}

export function addSyntaxSwitch(figure: HTMLElement, tools: HTMLElement): void {
  if (!figure.querySelector("pre[data-syntax]")) return;
  const buttons = Object.entries(LABELS).map(([value, textContent]) =>
    Object.assign(document.createElement("button"), { value, textContent, onclick: () => choose(figure, value) }),
  );
  tools.prepend(...buttons);
  show(figure, figure.matches(FOLLOWERS) && readLocal(KEY) !== "classic" ? "js-like" : "classic");
}
