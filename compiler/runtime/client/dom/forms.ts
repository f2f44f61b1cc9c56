// Lets a form find the checks of its fields, which are rendered apart from it.
import type { OpaFunction } from "../../core/fibers.ts";
import { listOf, type List } from "../../core/values.ts";
import { firstElement, selectElements, type Dom } from "./selection.ts";

const checks = new WeakMap<Element, OpaFunction>();
const sendingClicks = new WeakMap<Element, Event>();
let lastSubmitted: Element | undefined;

export function formAddCheck(input: Dom, check: OpaFunction): void {
  for (const element of selectElements(input)) checks.set(element, check);
}

/** Remembers whether the visitor's latest act was a click on a button that sends the form. */
export function formWatchClicks(dom: Dom): void {
  const form = firstElement(dom);
  if (!form) return;
  const note = (event: Event): void => {
    const button = (event.target as Element).closest?.<HTMLInputElement>("button, input");
    if (event.type === "click" && button?.type === "submit" && button.form === form) sendingClicks.set(form, event);
    else sendingClicks.delete(form);
  };
  for (const name of ["click", "keydown"]) document.addEventListener(name, note, true);
}

export function formTakeSendingClick(dom: Dom): boolean {
  const form = firstElement(dom);
  return !!form && sendingClicks.get(form)?.defaultPrevented === false && sendingClicks.delete(form);
}

/** Marks the form as the one being submitted, and gives its checks in the page's order. */
export function formBeginSubmit(form: Dom): List<OpaFunction> {
  lastSubmitted = firstElement(form);
  return listOf([...(lastSubmitted?.querySelectorAll("*") ?? [])].flatMap((input) => checks.get(input) ?? []));
}

/** A field may be in several forms of a page. The one submitted last comes first. */
export function formFieldText(name: string): string {
  const inputs = [...document.getElementsByName(name)] as HTMLInputElement[];
  return (inputs.find((input) => input.form === lastSubmitted) ?? inputs.at(0))?.value ?? "";
}

/** A field's kind and its type parameter are set together, which the type checker cannot see. */
export function formTypedValue(value: unknown): unknown {
  return value;
}
