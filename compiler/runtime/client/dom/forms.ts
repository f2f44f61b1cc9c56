// Lets a form find the checks of its fields, which are rendered apart from it.
import type { OpaFunction } from "../../core/fibers.ts";
import { listOf, type List } from "../../core/values.ts";
import { firstElement, selectElements, type Dom } from "./selection.ts";

const checks = new WeakMap<Element, OpaFunction>();
let lastSubmitted: Element | undefined;

export function formAddCheck(input: Dom, check: OpaFunction): void {
  for (const element of selectElements(input)) checks.set(element, check);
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
