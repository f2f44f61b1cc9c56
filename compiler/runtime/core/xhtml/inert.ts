// Markup that a browser sends may be shown to other visitors, so it must not be able to run anything.
import { flatten, isPlainAttribute, UNSAFE, type Xhtml } from "./nodes.ts";
import { isMarkupName } from "./render.ts";
import { safeAttributeValue } from "./safety.ts";

const ACTIVE_ELEMENT = /^(script|style|iframe|frame|object|embed|link|meta|base)$/i;

/** False for markup with unsafe HTML, an attribute that is script, a bad name, or an element that loads or holds code. */
export function isInertXhtml(root: Xhtml): boolean {
  const pending = flatten([root]);
  for (let node; (node = pending.pop()) !== undefined;) {
    if (typeof node === "string") continue;
    if (node.tag === UNSAFE || !isMarkupName(node.tag) || ACTIVE_ELEMENT.test(node.tag)) return false;
    for (const [name, value, trusted] of node.attributes.filter(isPlainAttribute)) {
      const needsTrust = trusted && safeAttributeValue(node.tag, [name, value]) !== value;
      if (needsTrust || (name && !isMarkupName(name))) return false;
    }
    for (const child of flatten(node.children)) pending.push(child);
  }
  return true;
}
