// Writes xhtml as HTML5, or as XML.
import { fail } from "../values.ts";
import { flatten, isPlainAttribute, UNSAFE, type Listener, type Xhtml, type XhtmlChild } from "./nodes.ts";
import { codeOf, holdsCode, safeAttributes } from "./safety.ts";

/** Holds an element's index in the list that `renderHtml` fills and `bindHandlers` takes. */
export const BINDING_ATTRIBUTE = "data-opa";

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const DROPS_FIRST_NEWLINE = /^(pre|textarea)$/i;
const NAME = /^[\p{L}_][\p{L}\p{N}_:.-]*$/u;
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

export function isMarkupName(name: string): boolean {
  return NAME.test(name);
}

/** With `bindings`, each element that has listeners is marked, and they are added to that list. */
export function renderHtml(node: XhtmlChild, bindings?: Listener[][]): string {
  return renderAll([node], (element) => renderElement(element, bindings));
}

export function renderXml(node: XhtmlChild): string {
  return renderAll([node], renderXmlElement);
}

function renderAll(nodes: readonly XhtmlChild[], render: (element: Xhtml) => string): string {
  let html = "";
  for (const node of flatten(nodes)) {
    if (typeof node === "string") html += escapeHtml(node);
    else html += node.tag === UNSAFE ? (node.children[0] as string) : render(node);
  }
  return html;
}

function renderElement(element: Xhtml, bindings: Listener[][] | undefined): string {
  const { tag } = element;
  const attributes = safeAttributes(element);
  attributes.delete(BINDING_ATTRIBUTE);
  if (bindings && !element.attributes.every(isPlainAttribute)) {
    const listeners = element.attributes.filter((attribute): attribute is Listener => !isPlainAttribute(attribute));
    attributes.set(BINDING_ATTRIBUTE, String(bindings.push(listeners) - 1));
  }
  const start = `<${openTag(tag, attributes)}>`;
  if (holdsCode(tag)) return `${start}${codeOf(element)}</${tag}>`;
  const content = renderAll(element.children, (child) => renderElement(child, bindings));
  if (VOID_ELEMENT.test(tag)) return start + content;
  const padding = DROPS_FIRST_NEWLINE.test(tag) && content.startsWith("\n") ? "\n" : "";
  return `${start}${padding}${content}</${tag}>`;
}

function renderXmlElement({ tag, attributes, children }: Xhtml): string {
  const start = openTag(tag, new Map(attributes.filter(isPlainAttribute).map(([name, value]) => [name, value])));
  return children.length === 0 ? `<${start}/>` : `<${start}>${renderAll(children, renderXmlElement)}</${tag}>`;
}

function openTag(tag: string, attributes: Map<string, string>): string {
  let text = checkedName(tag);
  for (const [name, value] of attributes) if (name) text += ` ${checkedName(name)}="${escapeHtml(value)}"`;
  return text;
}

function checkedName(name: string): string {
  return isMarkupName(name) ? name : fail(`${JSON.stringify(name)} cannot be the name of a tag or of an attribute.`);
}
