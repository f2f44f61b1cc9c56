// Inline styles, showing and hiding.
import { arrayOf, type List } from "../../core/values.ts";
import type { CompiledProperty } from "../../core/xhtml/css.ts";
import { selectElements, type Dom } from "./selection.ts";

const displayBeforeHiding = new WeakMap<HTMLElement, string>();

/** A name may also be written as in JavaScript: `backgroundColor`. */
export function domSetStyles(dom: Dom, properties: List<CompiledProperty>): void {
  for (const { name, value } of arrayOf(properties)) {
    const cssName = name.startsWith("--") ? name : name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const [plain, important] = value.split(/!(important)/);
    for (const element of selectElements(dom)) element.style.setProperty(cssName, plain, important);
  }
}

export function isDisplayed(element: HTMLElement): boolean {
  return element.style.display !== "none" && getComputedStyle(element).display !== "none";
}

export function setDisplayed(element: HTMLElement, displayed: boolean): void {
  const { style } = element;
  if (!displayed) {
    if (style.display !== "none") displayBeforeHiding.set(element, style.display);
    style.display = "none";
  } else if (!isDisplayed(element)) {
    element.removeAttribute("hidden");
    style.display = displayBeforeHiding.get(element) ?? "";
    // A style sheet hides it: go back to the browser's default for the tag.
    if (!isDisplayed(element)) style.display = "revert";
  }
}

/** Without `displayed`, each element changes to the other state. */
export function domDisplay(dom: Dom, displayed?: boolean): void {
  for (const element of selectElements(dom)) setDisplayed(element, displayed ?? !isDisplayed(element));
}
