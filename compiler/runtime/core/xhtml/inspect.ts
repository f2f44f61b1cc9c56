// Looks inside markup, for `xml_parser`. Names are compared without their namespace prefixes.
import { listOf, NONE, optionOf, type List, type Option } from "../values.ts";
import { flatten, FRAGMENT, isPlainAttribute, xhtmlOfText, type Xhtml, type XhtmlChild } from "./nodes.ts";

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Elements and runs of text. Blank text is left out. */
function nodesOf(children: readonly XhtmlChild[]): List<Xhtml> {
  const joined: XhtmlChild[] = [];
  for (const child of flatten(children)) {
    const last = joined.at(-1);
    if (typeof child === "string" && typeof last === "string") joined[joined.length - 1] = last + child;
    else joined.push(child);
  }
  return listOf(joined.flatMap((node) => (typeof node !== "string" ? node : node.trim() ? xhtmlOfText(node) : [])));
}

export function xmlNodes(markup: Xhtml): List<Xhtml> {
  return nodesOf([markup]);
}

export function xmlChildren({ tag, children }: Xhtml, wanted: string): Option<List<Xhtml>> {
  return localName(tag) === localName(wanted) ? { some: nodesOf(children) } : NONE;
}

export function xmlText({ tag, children: [text] }: Xhtml): Option<string> {
  return tag === FRAGMENT && typeof text === "string" ? { some: text } : NONE;
}

export function xmlAttribute({ attributes }: Xhtml, wanted: string): Option<string> {
  return optionOf(attributes.filter(isPlainAttribute).find(([name]) => localName(name) === localName(wanted))?.[1]);
}
