// What travels between a page and the server, as JSON.
import { OpaBinary } from "./binary.ts";
import { Int64 } from "./int64.ts";
import { fail, isRecord, type OpaRecord } from "./values.ts";
import { flatten, Xhtml, type XhtmlAttribute } from "./xhtml/nodes.ts";

/**
 * Strings, booleans, finite numbers but -0, and records are themselves. Anything else is an array that starts with a tag:
 * `number` text, `int64` text, `list` tail items…, `array` items…, `bytes` numbers…, `xhtml` tag attributes children,
 * `function` id and `object` id for what stays with the sender, `yours` id for such a thing on its way home,
 * and `handler` index captures… for code that the page has.
 */
export type Wire = string | boolean | number | Wire[] | { [key: string]: Wire };

/** A call names an entry of the program's table, or the id of a function that was sent. Call 0 gets no reply. */
export type Frame =
  | [kind: "call" | "apply", call: number, target: number, args: Wire[]]
  | [kind: "return", call: number, value: Wire]
  | [kind: "throw", call: number, message: string];

/** The inert JSON in a page that has a script. */
export interface PageData {
  page: string;
  shared: Wire[];
  listeners: Wire[][];
}

export const PAGE_DATA_ID = "opa-page";

/** Stands for an external value that lives on the other side. It can only be sent back. */
export class ForeignValue {
  get value(): never {
    return fail("This value lives on the other side, so it cannot be used here. Use it in a function on that side.");
  }

  set value(_: unknown) {
    void this.value;
  }
}

/** What a side adds to the encoding: the types that it knows, and its table of handles. */
export interface Encoder<Type> {
  /** The type of a record's field, or of an array's items. */
  partOf(type: Type, whole: object, key: string): Type;
  listenerType: Type;
  handle(value: object, type: Type, label: string): Wire;
}

function isListCell(value: unknown): value is OpaRecord {
  return isRecord(value) && "hd" in value && "tl" in value && Object.keys(value).length === 2;
}

export function encodeAttribute<Type>(encoder: Encoder<Type>, attribute: XhtmlAttribute): Wire {
  const [name, value] = attribute;
  return typeof value === "function"
    ? [name, encoder.handle(value, encoder.listenerType, `on${name}`)]
    : ([...attribute] as Wire);
}

export function encodeValue<Type>(encoder: Encoder<Type>, value: unknown, type: Type, label = "callback"): Wire {
  if (typeof value === "number" && !Number.isFinite(value)) return ["number", `${value}`];
  if (Object.is(value, -0)) return ["number", "-0"];
  if (typeof value !== "object" && typeof value !== "function") return value as Wire;
  const part = (whole: object, key: string, item: unknown): Wire =>
    encodeValue(encoder, item, encoder.partOf(type, whole, key), key);

  if (isListCell(value)) {
    const list: Wire[] = ["list", false];
    const itemType = encoder.partOf(type, value, "hd");
    let rest: unknown = value;
    for (; isListCell(rest); rest = rest.tl) list.push(encodeValue(encoder, rest.hd, itemType));
    list[1] = part(value, "tl", rest);
    return list;
  }
  if (isRecord(value))
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, part(value, key, field)]));
  if (Array.isArray(value)) return ["array", ...value.map((item) => part(value, "item", item))];
  if (value instanceof OpaBinary) return ["bytes", ...value.bytes];
  if (value instanceof Int64) return ["int64", `${value.value}`];
  if (!(value instanceof Xhtml)) return encoder.handle(value as object, type, label);
  const attributes = value.attributes.map((attribute) => encodeAttribute(encoder, attribute));
  return ["xhtml", value.tag, attributes, flatten(value.children).map((child) => encodeValue(encoder, child, type))];
}
