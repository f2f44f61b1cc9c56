// Writes xhtml as HTML5, or as XML.
import { fail } from "../values.ts";
import { flatten, FRAGMENT, isPlainAttribute, UNSAFE, type Listener, type Xhtml, type XhtmlChild } from "./nodes.ts";
import { codeOf, holdsCode, safeAttributes } from "./safety.ts";

/** Holds an element's index in the list that `renderHtml` fills and `bindHandlers` takes. */
export const BINDING_ATTRIBUTE = "data-opa";

const VOID_ELEMENT = /^(area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;
const DROPS_FIRST_NEWLINE = /^(pre|textarea)$/i;
const ASCII_NAME = /^[a-z_][\w:.-]*$/i;
/** Not a literal, since reading and compiling it would cost every program a millisecond or two at its start. */
const ANY_NAME = "^[\\p{L}_][\\p{L}\\p{N}_:.-]*$";
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** The tags that have turned out to need no special care, which spares most elements every test of their name. */
const ordinaryTags = new Set<string>();

type Render = (element: Xhtml) => string;

export function escapeHtml(text: string): string {
  return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ENTITIES[character]) : text;
}

export function isMarkupName(name: string): boolean {
  return ASCII_NAME.test(name) || new RegExp(ANY_NAME, "u").test(name);
}

/** With `bindings`, each element that has listeners is marked, and they are added to that list. */
export function renderHtml(node: XhtmlChild, bindings?: Listener[][]): string {
  const render = (element: Xhtml): string => renderElement(element, render, bindings);
  return renderAll([node], render);
}

export function renderXml(node: XhtmlChild): string {
  return renderAll([node], renderXmlElement);
}

function renderAll(nodes: readonly XhtmlChild[], render: Render): string {
  let html = "";
  for (const node of nodes) {
    if (typeof node === "string") html += escapeHtml(node);
    else if (node.tag === FRAGMENT) html += renderAll(flatten(node.children), render);
    else html += node.tag === UNSAFE ? (node.children[0] as string) : render(node);
  }
  return html;
}

function renderElement(element: Xhtml, render: Render, bindings: Listener[][] | undefined): string {
  const { tag, attributes, children } = element;
  if (ordinaryTags.has(tag)) {
    const written = attributes.length === 0 ? "" : renderAttributes(element, bindings);
    return `<${tag}${written}>${renderAll(children, render)}</${tag}>`;
  }
  const start = `<${checkedName(tag)}${renderAttributes(element, bindings)}>`;
  if (holdsCode(tag)) return `${start}${codeOf(element)}</${tag}>`;
  const content = renderAll(children, render);
  if (VOID_ELEMENT.test(tag)) return start + content;
  if (!DROPS_FIRST_NEWLINE.test(tag)) ordinaryTags.add(tag);
  else if (content.startsWith("\n")) return `${start}\n${content}</${tag}>`;
  return `${start}${content}</${tag}>`;
}

function renderAttributes(element: Xhtml, bindings: Listener[][] | undefined): string {
  let text = "";
  for (const [name, value] of safeAttributes(element))
    if (name !== BINDING_ATTRIBUTE) text += renderAttribute(name, value);
  if (!bindings || element.attributes.every(isPlainAttribute)) return text;
  const listeners = element.attributes.filter((attribute): attribute is Listener => !isPlainAttribute(attribute));
  return text + renderAttribute(BINDING_ATTRIBUTE, String(bindings.push(listeners) - 1));
}

function renderXmlElement({ tag, attributes, children }: Xhtml): string {
  let start = checkedName(tag);
  const byName = new Map(attributes.filter(isPlainAttribute).map(([name, value]) => [name, value]));
  for (const [name, value] of byName) if (name) start += renderAttribute(name, value);
  return children.length === 0 ? `<${start}/>` : `<${start}>${renderAll(children, renderXmlElement)}</${tag}>`;
}

function renderAttribute(name: string, value: string): string {
  return ` ${checkedName(name)}="${escapeHtml(value)}"`;
}

function checkedName(name: string): string {
  return isMarkupName(name) ? name : fail(`${JSON.stringify(name)} cannot be the name of a tag or of an attribute.`);
}
