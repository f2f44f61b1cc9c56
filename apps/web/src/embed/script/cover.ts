// How a block gives way to its frame. An attribute does it, which leaves the page's own styles as they are.

const COVER = "data-opa-covered";
const STYLE = `
[${COVER}=whole], [${COVER}=inside] > :not(.opa-example), [${COVER}=inside]::before, [${COVER}=inside]::after { display: none !important }
[${COVER}=inside] { padding: 0 !important; border: 0 !important; background: none !important; box-shadow: none !important; overflow: visible !important }`;

let sheet: CSSStyleSheet | null = null;

/** `inside` hides what the element holds, apart from the frame. */
export function cover(element: Element, how: "whole" | "inside"): void {
  // Unlike a style element, this passes a page's Content Security Policy.
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLE);
  const root = element.getRootNode();
  const { adoptedStyleSheets } = root instanceof ShadowRoot ? root : document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  element.setAttribute(COVER, how);
}

export function uncover(element: Element): void {
  element.removeAttribute(COVER);
}

/** A router that restores a copy of a page brings back dead frames with it. */
export function clearRemains(element: Element): void {
  if (!element.hasAttribute(COVER)) return;
  uncover(element);
  for (const frame of [element.lastElementChild, element.nextElementSibling]) {
    if (frame?.matches("iframe.opa-example")) frame.remove();
  }
}
