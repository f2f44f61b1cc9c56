// XHTML, selectors, actions and CSS.
import type { Span } from "../../source/source-file.ts";
import type { Invalid, Name } from "../ast.ts";
import type { Expression, Insert, NumberLiteral, StringExpression, Text } from "./expressions.ts";

export type WebExpression =
  | Element
  | Markup
  | Selector
  | DomValue
  | Action
  | CssProperties
  | CssSheet
  /** `10px` */
  | (Span & { kind: "size"; amount: NumberLiteral; unit: Name })
  /** `#00f`, without its `#` */
  | (Span & { kind: "color"; digits: string })
  /** `127.0.0.1` */
  | (Span & { kind: "address"; bytes: number[] });

/** An element, or a fragment when `tag` is null. */
export interface Element extends Span {
  kind: "element";
  tag: Name | null;
  attributes: Attribute[];
  children: (Element | Text | Insert | MarkupComment)[];
  /** `<p/>`, `<br>`, or `<p></p>` and `<p></>`. */
  closedBy: "slash" | "nothing" | "tag";
}

/** Elements that follow each other outside any other. Its texts are the gaps between them. */
export interface Markup extends Span {
  kind: "markup";
  items: (Element | Text | MarkupComment)[];
}

export interface MarkupComment extends Span {
  kind: "markupComment";
}

export interface Attribute extends Span {
  kind: "attribute";
  name: Name;
  /** A text is bare or in single quotes. A selector is `#id`. */
  value: StringExpression | Insert | Text | Selector | Invalid | null;
}

/** `#id`, `#{e}`, `.class` */
export interface Selector extends Span {
  kind: "selector";
  sign: "#" | ".";
  name: Text | Insert | Invalid;
}

/** `*dom`, `*#id` */
export interface DomValue extends Span {
  kind: "domValue";
  dom: Expression;
}

export type Verb = "set" | "prepend" | "append";

/** `#id = e`, `*dom =+ e`, `#id -> value <- e` */
export interface Action extends Span {
  kind: "action";
  dom: Expression;
  /** `*dom`, rather than a selector or the classic `{dom}`. */
  starred: boolean;
  /** What it changes: something with a word of its own, or any other property. */
  target: "content" | "css" | "value" | Text | Insert;
  verb: Span & { name: Verb };
  value: Expression;
}

/** `css { color: red }` */
export interface CssProperties extends Span {
  kind: "cssProperties";
  properties: CssProperty[];
}

export interface CssProperty extends Span {
  kind: "cssProperty";
  name: Name;
  value: CssText;
}

/** The value of each text has its spaces collapsed, and no comments. */
export interface CssText extends Span {
  kind: "cssText";
  parts: (Text | Insert)[];
}

/** `css p { … } a { … }` */
export interface CssSheet extends Span {
  kind: "cssSheet";
  rules: CssRule[];
}

export interface CssRule extends Span {
  kind: "cssRule";
  selectors: CssText;
  body: CssProperties;
}
