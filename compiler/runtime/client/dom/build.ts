// Makes DOM nodes from xhtml.
import { flatten, isPlainAttribute, UNSAFE, type Xhtml, type XhtmlChild } from "../../core/xhtml/nodes.ts";
import { codeOf, holdsCode, safeAttributes } from "../../core/xhtml/safety.ts";
import { listen } from "./events.ts";

const SVG = "http://www.w3.org/2000/svg";
const SVG_ONLY_TAG = /^(svg|svg:.*|g|circle|ellipse|line|path|poly(gon|line)|rect|text|use|defs)$/;

/** `parent` is where the nodes will go, which decides between HTML and SVG. */
export function buildNodes(children: readonly XhtmlChild[], parent?: Node | null): DocumentFragment {
  const inSvg = parent instanceof SVGElement && parent.localName !== "foreignObject";
  const fragment = new DocumentFragment();
  for (const child of flatten(children)) {
    if (typeof child === "string") fragment.append(child);
    else fragment.append(child.tag === UNSAFE ? parseHtml(child, inSvg) : buildElement(child, inSvg));
  }
  return fragment;
}

/** Rows go into a table's body, as they do when the browser reads a page. */
export function containerFor(parent: Element, content: ParentNode): Element {
  const holdsRows = parent instanceof HTMLTableElement && content.firstElementChild?.localName === "tr";
  return holdsRows ? (parent.tBodies[0] ?? parent.createTBody()) : parent;
}

function buildElement(node: Xhtml, inSvg: boolean): Element {
  const { tag } = node;
  const element = inSvg || SVG_ONLY_TAG.test(tag) ? document.createElementNS(SVG, tag) : document.createElement(tag);
  for (const [name, value] of safeAttributes(node)) element.setAttribute(name.replace(/^xlink:/, ""), value);
  for (const attribute of node.attributes) if (!isPlainAttribute(attribute)) listen(element, attribute);
  const content = buildNodes(holdsCode(tag) ? [codeOf(node)] : node.children, element);
  containerFor(element, content).append(content);
  return element;
}

function parseHtml({ children }: Xhtml, inSvg: boolean): DocumentFragment {
  // In a template any tag may come first, also a table's row.
  const range = new Range();
  range.selectNodeContents(inSvg ? document.createElementNS(SVG, "svg") : document.createElement("template"));
  return range.createContextualFragment(children[0] as string);
}
