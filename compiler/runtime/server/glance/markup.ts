// The start of some markup as HTML, within a bound on size and work.
import {
  FRAGMENT,
  isPlainAttribute,
  UNSAFE,
  Xhtml,
  type PlainAttribute,
  type XhtmlChild,
} from "../../core/xhtml/nodes.ts";
import { renderHtml } from "../../core/xhtml/render.ts";

/** A string that was made by joining takes its full size in memory once any of it is read. */
export const MAX_READ_LENGTH = 50_000;
const MAX_ELEMENT_DEPTH = 50;
const MAX_SHOWN_ATTRIBUTES = 50;
/** Fragments write nothing, so the room alone would not bound the work. */
const NODES_PER_CHARACTER = 2;

export function glanceAtMarkup(root: Xhtml, room: number): string {
  let steps = room * NODES_PER_CHARACTER;
  let isCut = false;

  function take(text: string): string {
    const part = text.length > MAX_READ_LENGTH ? "" : text.slice(0, Math.max(room, 0));
    isCut ||= part.length < text.length;
    room -= part.length;
    return part;
  }

  function pruneElement({ tag, attributes, children }: Xhtml, depth: number): XhtmlChild {
    if (tag === UNSAFE) return new Xhtml(tag, [], [take(children[0] as string)]);
    take(tag);
    room -= tag.length + "<></>".length;
    const kept = attributes
      .slice(0, MAX_SHOWN_ATTRIBUTES)
      .filter(isPlainAttribute)
      .map(([name, value]): PlainAttribute => [take(name), take(value)]);
    return isCut ? "" : new Xhtml(tag, kept, prune(children, depth + 1));
  }

  // Fragments can nest too deeply for recursion.
  function prune(children: readonly XhtmlChild[], depth: number): XhtmlChild[] {
    const kept: XhtmlChild[] = [];
    const open = [children.values()];
    while (open.length > 0 && !isCut) {
      const { value: child } = open.at(-1)!.next();
      if (child === undefined) open.pop();
      else if (--steps < 0 || depth > MAX_ELEMENT_DEPTH) isCut = true;
      else if (typeof child === "string") kept.push(take(child));
      else if (child.tag === FRAGMENT) open.push(child.children.values());
      else kept.push(pruneElement(child, depth));
    }
    return kept;
  }

  const html = renderHtml(new Xhtml(FRAGMENT, [], prune([root], 0)));
  return isCut ? `${html}…` : html;
}
