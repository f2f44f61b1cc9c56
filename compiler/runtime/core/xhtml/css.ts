// Writes the library's typed CSS values. They are records named after CSS itself, so most follow one rule.
import { expand, type Descriptor } from "../descriptors.ts";
import { arrayOf, fieldName, listOf, type List, type OpaRecord, type Option, type Pair } from "../values.ts";

export type CssDeclaration = [name: string, value: string];

const KEYWORDS: Readonly<Record<string, string>> = {
  css_none: "none",
  inch: "in",
  percent: "%",
  right_to_left: "rtl",
  left_to_right: "ltr",
  TimesNewRoman: "'Times New Roman',serif",
  Trebuchet: "'Trebuchet MS',sans-serif",
  HeavyImpact: "Impact,sans-serif",
};
const SIDES: Readonly<Record<string, string>> = { t: "top", r: "right", b: "bottom", l: "left" };

function keyword(key: string): string {
  return KEYWORDS[key] ?? fieldName(key).replaceAll("_", "-");
}

/** A string, a number, a colour, a size, a keyword such as `{inline_block}`, or a list or record of these. */
export function cssValue(value: unknown): string {
  if (typeof value !== "object") return String(value);
  const record = value as OpaRecord;
  if (record.tl || record.nil)
    return arrayOf(record as List<unknown>)
      .map(cssValue)
      .join(" ");
  if (typeof record.g === "number") return cssColor(record as unknown as Color);
  return Object.entries(record)
    .map(([key, inner]) => {
      if (key === "some") return cssValue(inner);
      if (key === "resize") return `${cssValue(inner)}-resize`;
      return typeof inner === "number" ? inner + keyword(key) : cssValue(inner) || keyword(key);
    })
    .join(" ");
}

export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  /** From 0, transparent, to 255. */
  readonly a: number;
}

export function cssColor({ r, g, b, a }: Color): string {
  return a === 255 ? `rgb(${r},${g},${b})` : `rgba(${r},${g},${b},${+(a / 255).toFixed(3)})`;
}

/** An int is out of 255, as in a `color`. A float is out of 1, as in CSS. */
export function cssAlpha(type: Descriptor, value: unknown): string {
  return expand(type).kind === "int" ? `${+((value as number) / 255).toFixed(3)}` : cssValue(value);
}

function cssUrl(address: unknown): string {
  return `url(${JSON.stringify(address)})`;
}

/** One declaration for each field that is not `{none}`. */
function parts(prefix: string, record: OpaRecord): CssDeclaration[] {
  return Object.entries(record).flatMap(([key, option]): CssDeclaration[] => {
    const { some } = option as Option<OpaRecord>;
    if (some === undefined) return [];
    if (key === "url") return [[`${prefix}-image`, cssUrl(some)]];
    if (key === "attached") return [[`${prefix}-attachment`, "fixed"]];
    const text = cssValue(some);
    if (key === "repeat")
      return [[`${prefix}-repeat`, { none: "no-repeat", both: "repeat" }[text] ?? `repeat-${text}`]];
    return [[`${prefix}-${SIDES[key] ?? key}`, text]];
  });
}

function decoration(value: unknown): CssDeclaration {
  const text = cssValue(value);
  const name = { bold: "font-weight", "small-caps": "font-variant", italic: "font-style", normal: "font-style" }[text];
  return [name ?? "text-decoration", text];
}

function declarationsOf(property: OpaRecord): CssDeclaration[] {
  const [[key, value]] = Object.entries(property) as [string, OpaRecord & Pair<never, never>][];
  switch (key) {
    case "not_typed":
      return [[value.f1, value.f2]];
    case "background":
    case "margin":
    case "padding":
      return parts(key, value);
    case "border":
      return parts(`border-${cssValue(value.f1)}`.replace("-all", ""), value.f2);
    case "cursor":
      return [[key, [...arrayOf(value.icons as List<string>).map(cssUrl), cssValue(value.default)].join()]];
    case "font_decoration":
      return arrayOf(value as unknown as List<unknown>).map(decoration);
    case "z_index":
      return [["z-index", cssValue(value.some ?? "auto")]];
    default:
      return [[keyword(key), cssValue(value)]];
  }
}

export function cssDeclarationList(properties: List<OpaRecord>): CssDeclaration[] {
  return arrayOf(properties).flatMap(declarationsOf);
}

/** The text of a `style` attribute, or of a rule's body. */
export function cssDeclarations(properties: List<OpaRecord>): string {
  return cssDeclarationList(properties)
    .map(([name, value]) => `${name}:${value}`)
    .join(";");
}

export interface CompiledProperty {
  readonly name: string;
  readonly value: string;
}

export function cssCompiledProperties(properties: List<OpaRecord>): List<CompiledProperty> {
  return listOf(cssDeclarationList(properties).map(([name, value]) => ({ name, value })));
}

export function escapeCssName(name: string): string {
  return name.replace(/^\d|[^\w\x80-\uffff-]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `);
}
