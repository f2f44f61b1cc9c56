// Markup as the records of `Xml.node`, which a program can match on, and back.
import { arrayOf, listOf, NONE, type List, type Option } from "../values.ts";
import {
  flatten,
  FRAGMENT,
  isPlainAttribute,
  UNSAFE,
  xhtmlElement,
  xhtmlFragment,
  xhtmlOfText,
  xhtmlUnsafe,
  type PlainAttribute,
  type Xhtml,
  type XhtmlChild,
} from "./nodes.ts";

interface XmlAttribute {
  name: string;
  namespace: string;
  value: string;
}

type XmlBinding = { name: string; uri: string } | { default: string };

interface XmlElementNode {
  args: List<XmlAttribute>;
  content: List<XmlNode>;
  namespace: string;
  specific_attributes: Option<never>;
  tag: string;
  xmlns: List<XmlBinding>;
}

type XmlNode =
  | XmlElementNode
  | { text: string }
  | { content_unsafe: string }
  | { fragment: List<XmlNode> }
  | { xml_dialect: Option<never> };

/** From each prefix to its namespace. The empty prefix has the default one. */
type Scope = ReadonlyMap<string, string>;

const DECLARATION = /^xmlns(:|$)/;

function splitName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(":");
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

function nodeIn(scope: Scope, child: XhtmlChild): XmlNode {
  if (typeof child === "string") return { text: child };
  if (child.tag === UNSAFE) return { content_unsafe: child.children[0] as string };
  if (child.tag === FRAGMENT) {
    const nodes = flatten(child.children).map((item) => nodeIn(scope, item));
    return nodes.length === 1 ? nodes[0] : { fragment: listOf(nodes) };
  }
  const attributes = child.attributes.filter(isPlainAttribute).filter(([name]) => name !== "");
  const declared = attributes
    .filter(([name]) => DECLARATION.test(name))
    .map(([name, uri]): [string, string] => [name.replace(DECLARATION, ""), uri]);
  const inner = declared.length === 0 ? scope : new Map([...scope, ...declared]);
  const args = attributes
    .filter(([name]) => !DECLARATION.test(name))
    .map(([written, value]): XmlAttribute => {
      const [prefix, name] = splitName(written);
      return { name, namespace: prefix && (inner.get(prefix) ?? prefix), value };
    });
  const [prefix, tag] = splitName(child.tag);
  return {
    args: listOf(args),
    content: listOf(flatten(child.children).map((item) => nodeIn(inner, item))),
    namespace: inner.get(prefix) ?? prefix,
    specific_attributes: NONE,
    tag,
    xmlns: listOf(declared.map(([name, uri]) => (name ? { name, uri } : { default: uri }))),
  };
}

export function xmlToNode(markup: Xhtml): XmlNode {
  return nodeIn(new Map(), markup);
}

function elementIn(outer: Scope, node: XmlElementNode): Xhtml {
  const scope = new Map(outer);
  const declarations: PlainAttribute[] = [];
  function declare(prefix: string, uri: string): string {
    scope.set(prefix, uri);
    declarations.push([prefix ? `xmlns:${prefix}` : "xmlns", uri]);
    return prefix;
  }
  function qualified(namespace: string, name: string, isTag: boolean): string {
    if (!namespace) return name;
    const known = [...scope].find(([prefix, uri]) => uri === namespace && (prefix !== "" || isTag))?.[0];
    // A prefix that was never declared stands for itself. A node taken from its parent lacks the declaration.
    const prefix = known ?? (/^[\w.-]+$/.test(namespace) ? namespace : declare(`ns${scope.size}`, namespace));
    return prefix ? `${prefix}:${name}` : name;
  }

  for (const binding of arrayOf(node.xmlns)) {
    if ("default" in binding) declare("", binding.default);
    else declare(binding.name, binding.uri);
  }
  const tag = qualified(node.namespace, node.tag, true);
  const attributes = arrayOf(node.args).map(({ name, namespace, value }): PlainAttribute => [
    qualified(namespace, name, false),
    value,
  ]);
  const children = arrayOf(node.content).map((child) => markupIn(scope, child));
  // These two tags mark nodes that are no elements.
  return xhtmlElement(tag === FRAGMENT || tag === UNSAFE ? ` ${tag}` : tag, [...declarations, ...attributes], children);
}

function markupIn(scope: Scope, node: XmlNode): Xhtml {
  if ("text" in node) return xhtmlOfText(node.text);
  if ("content_unsafe" in node) return xhtmlUnsafe(node.content_unsafe);
  if ("fragment" in node) return xhtmlFragment(arrayOf(node.fragment).map((item) => markupIn(scope, item)));
  return "tag" in node ? elementIn(scope, node) : xhtmlFragment([]);
}

export function xmlOfNode(node: XmlNode): Xhtml {
  return markupIn(new Map(), node);
}

/** An element whose content keeps its handlers. */
export function xhtmlOfParts(tag: string, attributes: List<XmlAttribute>, content: Xhtml): Xhtml {
  return xhtmlElement(
    tag,
    arrayOf(attributes).map(({ name, value }): PlainAttribute => [name, value]),
    [content],
  );
}
