// Values of type `xhtml`, and the constructors that XHTML literals compile to.
import type { OpaFunction } from "../fibers.ts";

/** Text, or markup. */
export type XhtmlChild = string | Xhtml;

/** `trusted` marks a value that the programmer wrote, which may therefore be script. */
export type PlainAttribute = readonly [name: string, value: string, trusted?: true];

/** An event's name, with a function of the `Dom.event` or with a sum of the option flags below. */
export type Listener = readonly [event: string, action: OpaFunction | number];

/** An attribute with an empty name is absent. */
export type XhtmlAttribute = PlainAttribute | Listener;

export const STOP_PROPAGATION = 1;
export const PREVENT_DEFAULT = 2;
/** Put before the event's name when a listener's function only decides how the event propagates. */
export const PROPAGATION_PREFIX = "?";

export const FRAGMENT = "";
/** The tag of a node whose only child is HTML source, which is written as it is. */
export const UNSAFE = "!";

export class Xhtml {
  readonly tag: string;
  readonly attributes: readonly XhtmlAttribute[];
  readonly children: readonly XhtmlChild[];

  constructor(tag: string, attributes: readonly XhtmlAttribute[], children: readonly XhtmlChild[]) {
    this.tag = tag;
    this.attributes = attributes;
    this.children = children;
  }

  /** By structure, whatever fragments it is wrapped in. Handlers all count as equal. */
  compareTo(other: Xhtml): number {
    const [mine, theirs] = [this, other].map((node) =>
      JSON.stringify(xhtmlFragment([node]), (key, value: XhtmlChild[]) =>
        key === "children" ? flatten(value) : value,
      ),
    );
    return mine < theirs ? -1 : Number(mine > theirs);
  }
}

export function xhtmlElement(
  tag: string,
  attributes: readonly XhtmlAttribute[],
  children: readonly XhtmlChild[],
): Xhtml {
  return new Xhtml(tag, attributes, children);
}

export function xhtmlFragment(children: readonly XhtmlChild[]): Xhtml {
  return new Xhtml(FRAGMENT, [], children);
}

export function xhtmlOfText(text: string): Xhtml {
  return xhtmlFragment([text]);
}

export function xhtmlUnsafe(html: string): Xhtml {
  return new Xhtml(UNSAFE, [], [html]);
}

export function trustedAttribute(name: string, value: string): PlainAttribute {
  return [name, value, true];
}

export function handlerOf(event: string, handler: OpaFunction): Listener {
  return [event, handler];
}

export function isPlainAttribute(attribute: XhtmlAttribute): attribute is PlainAttribute {
  return typeof attribute[1] === "string";
}

/** The text, elements and unsafe nodes of a list, with fragments opened. Folding `<+>` nests them very deeply. */
export function flatten(children: readonly XhtmlChild[]): XhtmlChild[] {
  const flat: XhtmlChild[] = [];
  const pending = children.toReversed();
  for (let child; (child = pending.pop()) !== undefined;) {
    if (typeof child === "string" || child.tag !== FRAGMENT) flat.push(child);
    else for (let index = child.children.length; index--;) pending.push(child.children[index]);
  }
  return flat;
}
