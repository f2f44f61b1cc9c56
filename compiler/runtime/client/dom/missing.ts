// A selection that finds nothing is no error, so a misspelt id would pass unnoticed.
import { selectElements, type Dom } from "./selection.ts";

const reported = new Set<string>();

/** The elements to act on or to read. The console is told, once, of a selector that finds none. */
export function expectElements(dom: Dom): HTMLElement[] {
  const elements = selectElements(dom);
  const selector = dom.id ? `#${dom.id}` : dom.class_name ? `.${dom.class_name}` : dom.selector;
  if (elements.length === 0 && selector && !reported.has(selector)) {
    reported.add(selector);
    console.warn(`The page has no element ${selector}, so there was nothing to change or to read.`);
  }
  return elements;
}
