// Addresses that scripts write into the page, the runtime's among them.
import { mapSelector } from "../mapping/addresses.ts";
import { ADDED_CROSS_ORIGIN, mapAttribute, needsCrossOrigin } from "../mapping/attributes.ts";
import { mapCss } from "../mapping/css.ts";
import { here, prefix, toBrowser, toProgram, wrapArgument, wrapMethod, wrapProperty } from "./page.ts";

const PROPERTIES = {
  href: [HTMLAnchorElement, HTMLAreaElement, HTMLLinkElement, HTMLBaseElement],
  src: [
    ...[HTMLImageElement, HTMLScriptElement, HTMLIFrameElement, HTMLMediaElement],
    ...[HTMLSourceElement, HTMLTrackElement, HTMLEmbedElement, HTMLInputElement],
  ],
  srcset: [HTMLImageElement, HTMLSourceElement],
  action: [HTMLFormElement],
  formAction: [HTMLButtonElement, HTMLInputElement],
  poster: [HTMLVideoElement],
  data: [HTMLObjectElement],
};
const WATCHED = { subtree: true, childList: true, attributeFilter: ["style", "href", "src", "content"] };

const { setAttribute } = Element.prototype;
const mapStyles = (css: unknown): string => mapCss(String(css), here);

/** The value to write, with the element made ready for it. */
function prepare(element: Element, attribute: string, value: unknown): string {
  const [tag, name, text] = [element.localName, attribute.toLowerCase(), String(value)];
  if (needsCrossOrigin(tag, name, text, here) && !element.hasAttribute("crossorigin")) {
    setAttribute.call(element, "crossorigin", ADDED_CROSS_ORIGIN);
  }
  return mapAttribute(tag, name, text, here);
}

function mapElement(element: Element): void {
  for (const attribute of [...element.attributes]) {
    const mapped = prepare(element, attribute.name, attribute.value);
    if (mapped !== attribute.value) attribute.value = mapped;
  }
  if (element.localName !== "style") return;
  const mapped = mapStyles(element.textContent);
  if (mapped !== element.textContent) element.textContent = mapped;
}

function mapTree(root: Node): void {
  if (root instanceof Element) mapElement(root);
  if (root instanceof Element || root instanceof DocumentFragment) root.querySelectorAll("*").forEach(mapElement);
}

/** An attribute is mapped before it is written, so that the browser never asks for the wrong address. */
function wrapAttributes(): void {
  wrapMethod(Element.prototype, "setAttribute", (native, [name, value], element) =>
    native(name, prepare(element, String(name), value)),
  );
  wrapMethod(Element.prototype, "setAttributeNS", (native, [space, name, value], element) =>
    native(space, name, prepare(element, String(name), value)),
  );
  wrapMethod(Element.prototype, "getAttribute", (native, args) => toProgram(native(...args)));
  for (const [name, owners] of Object.entries(PROPERTIES)) {
    for (const { prototype } of owners) {
      wrapProperty<Element>(prototype, name, (native, value, element) => native(prepare(element, name, value)));
    }
  }
  wrapProperty(HTMLAnchorElement.prototype, "pathname");
  wrapProperty(HTMLImageElement.prototype, "currentSrc");
}

/** Markup is mapped as soon as it is parsed, which is before its images start to load. */
function wrapMarkup(observer: MutationObserver): void {
  const catchUp = (): void => mapChanges(observer.takeRecords());
  for (const name of ["innerHTML", "outerHTML"]) {
    wrapProperty(Element.prototype, name, (native, html, element) => {
      native(html);
      if (element.isConnected) catchUp();
      else mapTree(element);
    });
  }
  wrapMethod(Element.prototype, "insertAdjacentHTML", (native, args) => (native(...args), catchUp()));
  wrapMethod(Range.prototype, "createContextualFragment", (native, args) => {
    const fragment = native(...args) as DocumentFragment;
    mapTree(fragment);
    return fragment;
  });
  // A script that is written into the page is asked for at once.
  const mapWritten = (html: unknown): string =>
    String(html).replace(/(\s(?:src|href)=["']?)(\/[^\s"'>]*)/gi, (_, start, address) => start + toBrowser(address));
  for (const name of ["write", "writeln"]) wrapArgument(Document.prototype, name, 0, mapWritten);
}

function mapChanges(records: MutationRecord[]): void {
  for (const { target, addedNodes, type } of records) {
    if (target instanceof Element && (type === "attributes" || target.localName === "style")) mapElement(target);
    addedNodes.forEach(mapTree);
  }
}

/** An own image that redirects to another site may be refused with CORS, and allowed without. */
function retryWithoutCors(event: Event): void {
  const image = event.target;
  if (!(image instanceof HTMLImageElement) || image.getAttribute("crossorigin") !== ADDED_CROSS_ORIGIN) return;
  event.stopImmediatePropagation();
  image.removeAttribute("crossorigin");
}

export function wrapDom(): void {
  // It sees whatever the wrappers do not, such as `element.style.background = …`, before the next frame is drawn.
  const observer = new MutationObserver(mapChanges);
  observer.observe(document, WATCHED);
  wrapMethod(Element.prototype, "attachShadow", (native, args) => {
    const root = native(...args) as ShadowRoot;
    observer.observe(root, WATCHED);
    return root;
  });
  wrapAttributes();
  wrapMarkup(observer);
  for (const name of ["insertRule", "replace", "replaceSync"])
    wrapArgument(CSSStyleSheet.prototype, name, 0, mapStyles);
  for (const { prototype } of [Document, DocumentFragment, Element]) {
    for (const name of ["querySelector", "querySelectorAll", "matches", "closest"]) {
      wrapArgument(prototype, name, 0, (selector) => mapSelector(String(selector), prefix));
    }
  }
  window.Audio = new Proxy(Audio, {
    construct: (native, [address]) => Object.assign(new native(), address === undefined ? {} : { src: address }),
  });
  addEventListener("error", retryWithoutCors, true);
}
