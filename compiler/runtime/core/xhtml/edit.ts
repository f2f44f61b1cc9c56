// Reads and changes the outermost element of an xhtml value.
import type { OpaFunction } from "../fibers.ts";
import { arrayOf, optionOf, type List, type Option } from "../values.ts";
import { flatten, isPlainAttribute, UNSAFE, Xhtml, xhtmlFragment, type XhtmlAttribute } from "./nodes.ts";
import { attributeNamed, holdsCode, safeAttributes } from "./safety.ts";

/** Text, or several elements, get a `span` around them, so that there is something to hold an attribute. */
function rootOf(node: Xhtml): Xhtml {
  const [first, ...others] = flatten([node]).filter((child) => typeof child !== "string" || child.trim() !== "");
  return first instanceof Xhtml && first.tag !== UNSAFE && others.length === 0 ? first : new Xhtml("span", [], [node]);
}

function withAttributes(node: Xhtml, change: (attributes: readonly XhtmlAttribute[]) => XhtmlAttribute[]): Xhtml {
  const { tag, attributes, children } = rootOf(node);
  return new Xhtml(tag, change(attributes), children);
}

export function xhtmlConcat(first: Xhtml, second: Xhtml): Xhtml {
  return xhtmlFragment([first, second]);
}

export function xhtmlOfList(nodes: List<Xhtml>): Xhtml {
  return xhtmlFragment(arrayOf(nodes));
}

export function xhtmlAttribute(node: Xhtml, name: string): Option<string> {
  return optionOf(attributeNamed(safeAttributes(rootOf(node)), name)?.[1]);
}

export function xhtmlRemoveAttribute(node: Xhtml, name: string): Xhtml {
  return withAttributes(node, (all) =>
    all.filter((attribute) => !isPlainAttribute(attribute) || attribute[0] !== name),
  );
}

export function xhtmlSetAttribute(node: Xhtml, name: string, value: string, trusted: boolean): Xhtml {
  return withAttributes(xhtmlRemoveAttribute(node, name), (all) => [
    ...all,
    trusted ? [name, value, true] : [name, value],
  ]);
}

export function xhtmlAddHandler(node: Xhtml, event: string, handler: OpaFunction): Xhtml {
  return withAttributes(node, (all) => [...all, [event, handler]]);
}

const ENDS_LINE = /^(br|p|div|li|tr|h[1-6]|pre|blockquote)$/;

/** The text without its tags, with a line for each block. */
export function xhtmlReadableText(node: Xhtml): string {
  return flatten([node])
    .map((child) => {
      if (typeof child === "string") return child;
      if (child.tag === UNSAFE) return (child.children[0] as string).replace(/<[^>]*>/g, "");
      if (holdsCode(child.tag)) return "";
      return xhtmlReadableText(xhtmlFragment(child.children)) + (ENDS_LINE.test(child.tag) ? "\n" : "");
    })
    .join("");
}
