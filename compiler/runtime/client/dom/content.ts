// Adds, moves and removes nodes, and carries out actions such as `#id = e`.
import { arrayOf, type List, type Void } from "../../core/values.ts";
import type { Xhtml } from "../../core/xhtml/nodes.ts";
import { safeAttributeValue } from "../../core/xhtml/safety.ts";
import { buildNodes, containerFor } from "./build.ts";
import { announceReady } from "./events.ts";
import { expectElements } from "./missing.ts";
import { contentOf, propertyOf, setContent, setProperty } from "./properties.ts";
import { domOfNodes, selectElements, selectNodes, type Dom } from "./selection.ts";

type Inside = "append" | "prepend" | "replaceChildren";
type Beside = "before" | "after" | "replaceWith";

/** The library's `Dom.transformation`. */
interface Transformation {
  readonly jq: Dom;
  readonly subject: { content?: Xhtml; value?: string; style?: string; property?: string; value_p?: string };
  readonly verb: { append?: Void; prepend?: Void };
}

/** Nodes outside the page, whose only `dom` value may be on the server, where it cannot keep them alive. */
const outOfPage = new Set<Node>();

export function domTransform(actions: List<Transformation>): void {
  arrayOf(actions).forEach(domTransformOne);
}

export function domTransformOne({ jq, subject, verb }: Transformation): void {
  const { content, value, style, property, value_p } = subject;
  const join = (old: string, added: string): string => (verb.append ? old + added : verb.prepend ? added + old : added);
  for (const element of expectElements(jq)) {
    if (content) {
      const where = verb.append ? "append" : verb.prepend ? "prepend" : "replaceChildren";
      putInside(element, where, buildNodes([content], element));
    } else if (property) {
      const safe = safeAttributeValue(element.localName, [
        property,
        join(propertyOf(element, property) ?? "", value_p!),
      ]);
      if (safe !== undefined) setProperty(element, property.replace("HTML", "Text"), safe);
    } else if (value !== undefined) {
      setContent(element, join(contentOf(element), value));
    } else {
      element.style.cssText = join(element.style.cssText, `;${style};`);
    }
  }
  announceReady();
}

function putInside(parent: Element, where: Inside, nodes: DocumentFragment): void {
  if (where === "replaceChildren") parent.replaceChildren();
  containerFor(parent, nodes)[where](nodes);
}

export function domOfXhtml(xhtml: Xhtml): Dom {
  const nodes = [...buildNodes([xhtml]).childNodes];
  for (const node of nodes) outOfPage.add(node);
  return domOfNodes(nodes);
}

/** The nodes themselves go to the last of several positions, and copies to the others. */
export function domPut(position: Dom, where: Inside | Beside, item: Dom): Dom {
  const nodes = selectNodes(item);
  const targets = selectElements(position);
  for (const target of targets) {
    const fragment = new DocumentFragment();
    for (const node of nodes) fragment.append(target === targets.at(-1) ? node : node.cloneNode(true));
    if (where === "before" || where === "after" || where === "replaceWith") target[where](fragment);
    else putInside(target, where, fragment);
  }
  for (const node of nodes) if (targets.length > 0) outOfPage.delete(node);
  announceReady();
  return domOfNodes(nodes);
}

export function domRemove(dom: Dom, keep: boolean): void {
  for (const node of selectNodes(dom)) {
    node.parentNode?.removeChild(node);
    if (keep) outOfPage.add(node);
    else outOfPage.delete(node);
  }
}

export function domToHtml(dom: Dom): string {
  // Copies in a document of their own load no images.
  const holder = document.implementation.createHTMLDocument().body;
  for (const node of (dom.document ?? dom.window) ? selectElements(dom) : selectNodes(dom))
    holder.append(node.cloneNode(true));
  return holder.innerHTML;
}
