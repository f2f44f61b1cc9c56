import type { Expression, Xhtml, XhtmlAttribute } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { stringOf, variant } from "./build.ts";
import { lowerExpression } from "./expressions.ts";
import { lowerCssText, lowerWord } from "./web.ts";

export function lowerElement(node: Surface.Element, source: SourceFile): Xhtml {
  const { start, end, tag } = node;
  const attributes = node.attributes.map((attribute) => lowerAttribute(attribute, source));
  return { kind: "xhtml", start, end, tag, attributes, children: lowerChildren(node.children, source) };
}

/** Elements that follow each other are one fragment. */
export function lowerMarkup({ start, end, items }: Surface.Markup, source: SourceFile): Expression {
  const children = lowerChildren(items, source);
  const [only] = children;
  if (children.length === 1 && typeof only !== "string") return only;
  return { kind: "xhtml", start, end, tag: null, attributes: [], children };
}

/** The texts on both sides of a comment are one. */
function lowerChildren(nodes: Surface.Element["children"], source: SourceFile): Xhtml["children"] {
  const children: Xhtml["children"] = [];
  for (const node of nodes) {
    if (node.kind === "element") children.push(lowerElement(node, source));
    else if (node.kind === "insert") children.push(lowerExpression(node.value, source));
    else if (node.kind === "text")
      children.push(typeof children.at(-1) === "string" ? children.pop() + node.value : node.value);
  }
  return children;
}

function lowerAttribute({ start, end, name, value: written }: Surface.Attribute, source: SourceFile): XhtmlAttribute {
  if (!written) return { start, end, role: "plain", name, value: stringOf(name.text, name) };
  const value = lowerValue(written, name.text === "style", source);
  const event = /^(options:)?on(.+)/i.exec(name.text);
  if (!event) return { start, end, role: "plain", name, value };
  const eventName = { ...name, text: event[2].toLowerCase() };
  if (!event[1]) return { start, end, role: "handler", name: eventName, value };
  return {
    start,
    end,
    role: "options",
    name: eventName,
    value: written.kind === "insert" ? value : eventOptions(value),
  };
}

function lowerValue(node: NonNullable<Surface.Attribute["value"]>, isStyle: boolean, source: SourceFile): Expression {
  if (node.kind === "string") return isStyle ? lowerCssText(node, source) : lowerExpression(node, source);
  if (node.kind !== "selector") return lowerWord(node, source);
  const id = lowerWord(node.name, source);
  return id.kind === "string" ? id : { kind: "string", start: node.start, end: node.end, parts: [id] };
}

/** `"prevent_default stop_propagation"` is a list of variants. */
function eventOptions(value: Expression): Expression {
  if (value.kind !== "string" || value.parts.some((part) => typeof part !== "string")) return value;
  const words = value.parts.join("").match(/\S+/g) ?? [];
  return { kind: "list", start: value.start, end: value.end, items: words.map((word) => variant(word, value)) };
}
