// `parser` and `xml_parser` expressions.
import type { Span } from "../../source/source-file.ts";
import type { Name } from "../ast.ts";
import type { Expression, Insert, StringExpression } from "./expressions.ts";

export interface ParserExpression extends Span {
  kind: "parser";
  alternatives: ParserAlternative[];
}

export interface ParserAlternative extends Span {
  kind: "alternative";
  items: ParserItem[];
  action?: Expression;
}

export interface ParserItem extends Span {
  kind: "parserItem";
  /** The `n` of `n=Rule.natural`, or the `natural` of `~Rule.natural`. */
  name?: Name;
  tilde: boolean;
  prefix?: "&" | "!";
  suffix?: "*" | "+" | "?";
  atom: ParserAtom;
}

export type ParserAtom =
  | (Span & { kind: "textAtom"; text: StringExpression; ignoreCase: boolean })
  /** `.`, and `default`, which is `.*` */
  | (Span & { kind: "anyCharacter" | "defaultAtom" })
  /** `[a-z_]`, as inclusive ranges of code points. */
  | (Span & { kind: "characters"; ranges: [number, number][] })
  /** Alternatives in parentheses. */
  | (Span & { kind: "groupAtom"; alternatives: ParserAlternative[] })
  /** `Rule.natural`, `list_of(item)` */
  | (Span & { kind: "namedAtom"; parser: Expression })
  | Insert;

export interface XmlParser extends Span {
  kind: "xmlParser";
  group: XmlGroup;
}

/** The rules of an `xml_parser`, or rules in parentheses. */
export interface XmlGroup extends Span {
  kind: "xmlGroup";
  rules: XmlRule[];
}

export interface XmlRule extends Span {
  kind: "xmlRule";
  patterns: XmlPattern[];
  action: Expression;
}

export type XmlPattern = XmlText | XmlNodes;

/** The items of a text parser. */
export interface XmlText extends Span {
  kind: "xmlText";
  items: ParserItem[];
}

/** `name=<a/>*` */
export interface XmlNodes extends Span {
  kind: "xmlNodes";
  name: Name | null;
  /** `xmlAny` is `_`, or nothing after a lone name. */
  subject: XmlElement | XmlGroup | Insert | (Span & { kind: "xmlAny" });
  /** `{2}` and `{1, 3}` give the bounds. */
  suffix: "?" | "*" | "+" | Expression[] | null;
}

export interface XmlElement extends Span {
  kind: "xmlElement";
  tag: Name;
  attributes: XmlAttribute[];
  /** Null for `<a/>`. */
  children: XmlPattern[] | null;
}

/** `id`, `id=_`, `id="a"`, `id=({Rule.natural} as n)` */
export interface XmlAttribute extends Span {
  kind: "xmlAttribute";
  name: Name;
  value: StringExpression | Insert | "any" | null;
  alias: Name | null;
}
