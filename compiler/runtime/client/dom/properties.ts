// Values, text, attributes and classes. A getter reads the first element; a setter changes all of them.
import { optionOf, type Option } from "../../core/values.ts";
import { expectElements } from "./missing.ts";
import { firstElement, selectElements, selectNodes, type Dom } from "./selection.ts";

type Control = HTMLElement & { value: string };

function isControl(element: Element): element is Control {
  return /^(input|textarea|select)$/.test(element.localName);
}

export function contentOf(element: Element): string {
  return isControl(element) ? element.value : element.textContent;
}

export function setContent(element: Element, text: string): void {
  if (isControl(element)) element.value = text;
  else element.textContent = text;
}

function isSimple(value: unknown): boolean {
  return /^(string|number|boolean)$/.test(typeof value);
}

/** Falls back on the attribute, for names such as `class`, `style` and `data-id`. */
export function propertyOf(element: Element, name: string): string | null {
  const value: unknown = Reflect.get(element, name);
  return isSimple(value) ? String(value) : element.getAttribute(name);
}

export function setProperty(element: Element, name: string, value: string): void {
  const old: unknown = Reflect.get(element, name);
  const next = typeof old === "boolean" ? value !== "" && value !== "false" : value;
  if (!isSimple(old) || !Reflect.set(element, name, next)) element.setAttribute(name, value);
}

export function domValue(dom: Dom): string {
  return String((expectElements(dom)[0] as Control | undefined)?.value ?? "");
}

export function domContent(dom: Dom): string {
  const element = expectElements(dom).at(0);
  return element ? contentOf(element) : "";
}

export function domText(dom: Dom): string {
  return selectNodes(dom)
    .map((node) => node.textContent)
    .join("");
}

/** Sets a JavaScript property as it is. */
export function domAssign(dom: Dom, name: string, value: unknown): void {
  for (const element of expectElements(dom)) Reflect.set(element, name, value);
}

export function domInvoke(dom: Dom, method: "focus" | "blur" | "select" | "scrollIntoView"): void {
  (firstElement(dom) as HTMLInputElement | undefined)?.[method]?.();
}

export function domIs(dom: Dom, selector: string): boolean {
  return selectElements(dom).some((element) => element.matches(selector));
}

export function domProperty(dom: Dom, name: string): Option<string> {
  const element = firstElement(dom);
  return optionOf(element && propertyOf(element, name));
}

export function domSetProperty(dom: Dom, name: string, value: string): void {
  for (const element of selectElements(dom)) setProperty(element, name, value);
}

export function domAttribute(dom: Dom, name: string): Option<string> {
  return optionOf(firstElement(dom)?.getAttribute(name));
}

export function domSetAttribute(dom: Dom, name: string, value: string): void {
  for (const element of selectElements(dom)) element.setAttribute(name, value);
}

export function domRemoveAttribute(dom: Dom, name: string): void {
  for (const element of selectElements(dom)) element.removeAttribute(name);
}

/** `names` may hold several classes, with spaces between them. */
export function domChangeClasses(dom: Dom, change: "add" | "remove" | "toggle", names: string): void {
  for (const element of selectElements(dom)) {
    for (const name of names.match(/\S+/g) ?? []) element.classList[change](name);
  }
}

export function domHasClass(dom: Dom, name: string): boolean {
  return selectElements(dom).some((element) => element.classList.contains(name));
}
