// A value as a programmer would write it, within a bound on size and work. No code of the program is run for it.
import { OpaBinary } from "../../core/binary.ts";
import { anyType, caseOf, expandOnce, type Descriptor, type NamedDescriptor } from "../../core/descriptors.ts";
import { isMap, type OpaMap } from "../../core/map-entries.ts";
import { floatToString } from "../../core/numbers.ts";
import { isList, type Printable } from "../../core/to-text.ts";
import { fieldName, isRecord, type List, type OpaRecord } from "../../core/values.ts";
import { Xhtml } from "../../core/xhtml/nodes.ts";
import { glanceAtMarkup, MAX_READ_LENGTH } from "./markup.ts";

export type GlanceSyntax = "classic" | "js-like";

const MAX_GLANCE_NESTING = 30;
const STRING_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function* itemsOfList(list: List<unknown>): Generator<unknown> {
  for (let rest = list; rest.tl !== undefined; rest = rest.tl) yield rest.hd;
}

function* entriesOfTree(tree: OpaMap): Generator<{ key: unknown; value: unknown }> {
  if ("$avl_empty" in tree) return;
  yield* entriesOfTree(tree.left);
  yield tree;
  yield* entriesOfTree(tree.right);
}

function isVoidValue(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length === 0;
}

class GlanceWriter {
  text = "";
  private depth = 0;
  private readonly room: number;
  private readonly syntax: GlanceSyntax;

  constructor(room: number, syntax: GlanceSyntax) {
    this.room = room;
    this.syntax = syntax;
  }

  write(type: Descriptor, value: unknown): void {
    if (this.depth >= MAX_GLANCE_NESTING || this.text.length >= this.room) return this.add("…");
    this.depth++;
    this.writeByType(type, value);
    this.depth--;
  }

  private add(text: string): void {
    this.text += text;
  }

  /** The start of a text that may be long. */
  private fitting(text: string): string {
    const left = Math.max(this.room - this.text.length, 0);
    return text.length <= left ? text : `${text.slice(0, left).replace(/[\ud800-\udbff]$/, "")}…`;
  }

  private writeAll<T>(open: string, items: Iterable<T>, close: string, write: (item: T) => void, comma = ", "): void {
    this.add(open);
    let isFirst = true;
    for (const item of items) {
      if (!isFirst) this.add(comma);
      isFirst = false;
      if (this.text.length >= this.room) return this.add(`…${close}`);
      write(item);
    }
    this.add(close);
  }

  private writeByType(type: Descriptor, value: unknown): void {
    while (type.kind === "named") {
      const body = expandOnce(type);
      if (body === null) return this.writeOpaque(type, value);
      type = body;
    }
    if (typeof value === "string") return this.writeString(value);
    if (typeof value === "number") return this.add(type.kind === "float" ? floatToString(value) : `${value}`);
    if (typeof value === "boolean") return this.add(`${value}`);
    if (isRecord(value)) return this.writeRecord(type, value);
    this.add(typeof value === "function" ? "‹function›" : "‹value›");
  }

  private writeString(text: string): void {
    if (text.length > MAX_READ_LENGTH) return this.add("‹a very long string›");
    this.add(`"${this.fitting(text).replace(/["\\{\n\r\t]/g, (sign) => STRING_ESCAPES[sign] ?? `\\${sign}`)}"`);
  }

  /** A type whose inside is the library's own affair, or a plugin's. */
  private writeOpaque({ definition: { fromLibrary, name }, args }: NamedDescriptor, value: unknown): void {
    const [first = anyType, second = anyType] = args;
    if (value instanceof Xhtml) return this.add(glanceAtMarkup(value, this.room - this.text.length) || "<></>");
    if (value instanceof OpaBinary) return this.add(`‹${value.bytes.length} bytes›`);
    switch (fromLibrary && name) {
      case "text":
        return this.writeString(value as string);
      case "int64":
        return this.add((value as Printable).toOpaText());
      case "Date.date":
        return this.add(new Date(value as number).toJSON()?.replace(/T(.{8}).*/, " $1 UTC") ?? "‹Date.date›");
      case "Duration.duration":
        return this.add(`${(value as number) / 1000} s`);
      case "reference":
        return this.writeAll("reference(", [(value as { value: unknown }).value], ")", (it) => this.write(first, it));
      case "llarray":
        return this.writeAll("[", value as unknown[], "]", (item) => this.write(first, item));
      case "dbset":
        return this.writeList(first, (value as { elements: List<unknown> }).elements);
      case "ordered_map":
        return this.writeMap(first, second, value as OpaMap);
      default:
        return this.add(`‹${name}›`);
    }
  }

  private writeList(itemType: Descriptor, list: List<unknown>): void {
    this.writeAll("[", itemsOfList(list), "]", (item) => this.write(itemType, item));
  }

  /** A set is a map to void. */
  private writeMap(keyType: Descriptor, valueType: Descriptor, map: OpaMap): void {
    this.writeAll("{", entriesOfTree(map), "}", ({ key, value }) => {
      this.write(keyType, key);
      if (isVoidValue(value)) return;
      this.add(" => ");
      this.write(valueType, value);
    });
  }

  private writeRecord(type: Descriptor, record: OpaRecord): void {
    const fields = (type.kind === "sum" && caseOf(type, record)?.fields) || {};
    const writeField = (key: string): void => this.write(fields[key] ?? anyType, record[key]);
    const keys = Object.keys(record);
    if (keys.length === 0) return this.add("void");
    if (isMap(record)) return this.writeMap(anyType, anyType, record as OpaMap);
    if (isList(type, record)) return this.writeList(fields.hd ?? anyType, record as List<unknown>);
    const places = keys.map((_, index) => `f${index + 1}`);
    if (keys.length > 1 && places.every((key) => key in record)) return this.writeAll("(", places, ")", writeField);

    const [sign, separator] = this.syntax === "classic" ? [" = ", "; "] : [": ", ", "];
    const writeNamedField = (key: string): void => {
      this.add(fieldName(key));
      if (isVoidValue(record[key])) return;
      this.add(sign);
      writeField(key);
    };
    this.writeAll("{", keys, "}", writeNamedField, separator);
  }
}

/** About `room` characters at most. What is left out shows as `…`. */
export function glanceAtValue(type: Descriptor, value: unknown, room: number, syntax: GlanceSyntax): string {
  const writer = new GlanceWriter(room, syntax);
  writer.write(type, value);
  return writer.text;
}
