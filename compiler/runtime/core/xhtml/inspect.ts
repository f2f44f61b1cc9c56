// Looks inside markup, for `xml_parser`. Names are compared by their namespaces, whatever their prefixes.
import { arrayOf, listOf, NONE, optionOf, type List, type Option, type Pair } from "../values.ts";
import { flatten, FRAGMENT, isPlainAttribute, xhtmlOfText, type Xhtml, type XhtmlChild } from "./nodes.ts";

/** Each prefix with the address of its namespace, innermost first. The default namespace has an empty prefix. */
type Prefixes = List<Pair<string, string>>;

/** Those that the rule declares, and those that the markup does. */
interface Namespaces {
  readonly in_markup: Prefixes;
  readonly in_rule: Prefixes;
}

function split(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(":");
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

function addressOf(prefix: string, prefixes: Prefixes): string | undefined {
  return arrayOf(prefixes).find(({ f1 }) => f1 === prefix)?.f2;
}

/** A prefix that the rule does not declare matches only itself. */
function isSameName(name: string, wanted: string, { in_markup, in_rule }: Namespaces): boolean {
  const [[prefix, local], [wantedPrefix, wantedLocal]] = [split(name), split(wanted)];
  const address = addressOf(wantedPrefix, in_rule) ?? (wantedPrefix === "" ? "" : undefined);
  const own = addressOf(prefix, in_markup) ?? (prefix === "" ? "" : undefined);
  return local === wantedLocal && (address === undefined ? prefix === wantedPrefix : address === own);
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

/** The nodes in an element of that name, and the namespaces that hold for them. */
export function xmlChildren(element: Xhtml, wanted: string, around: Namespaces): Option<Pair<List<Xhtml>, Namespaces>> {
  const declared = element.attributes.filter(isPlainAttribute).filter(([name]) => /^xmlns(:|$)/.test(name));
  const own = declared.map(([name, address]) => ({ f1: name.slice("xmlns:".length), f2: address }));
  const inside = { ...around, in_markup: listOf(own, around.in_markup) };
  return isSameName(element.tag, wanted, inside) ? { some: { f1: nodesOf(element.children), f2: inside } } : NONE;
}

export function xmlText({ tag, children: [text] }: Xhtml): Option<string> {
  return tag === FRAGMENT && typeof text === "string" ? { some: text } : NONE;
}

export function xmlAttribute({ attributes }: Xhtml, wanted: string, namespaces: Namespaces): Option<string> {
  // An attribute without a prefix is in no namespace, not in the default one.
  const fits = (name: string): boolean =>
    name.includes(":") && wanted.includes(":") ? isSameName(name, wanted, namespaces) : name === wanted;
  return optionOf(attributes.filter(isPlainAttribute).find(([name]) => fits(name))?.[1]);
}
