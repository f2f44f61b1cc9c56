// What a value looks like in a string insert.
import { anyType, caseOf, expandOnce, type Descriptor } from "./descriptors.ts";
import { callNow } from "./fibers.ts";
import { isMap, mapEntries } from "./map-entries.ts";
import { floatToString } from "./numbers.ts";
import { arrayOf, fieldName, isRecord, type List, type OpaRecord } from "./values.ts";

/** An external value with this method prints through it when its type gives no stringifier. */
export interface Printable {
  toOpaText(): string;
}

export function toText(type: Descriptor, value: unknown): string {
  while (type.kind === "named") {
    const { stringifier } = type.definition;
    if (stringifier) return callNow(stringifier(...type.args)(value), "A stringifier") as string;
    type = expandOnce(type) ?? anyType;
  }
  if (type.kind === "float") return floatToString(value as number);
  if (typeof value === "function") return "<a function>";
  if (typeof value !== "object") return `${value}`;
  if (isRecord(value)) return recordText(type, value);
  return (value as Partial<Printable>).toOpaText?.() ?? "<a value of abstract type>";
}

function recordText(type: Descriptor, record: OpaRecord): string {
  const fields = (type.kind === "sum" && caseOf(type, record)?.fields) || {};
  const show = (key: string, value: unknown): string => toText(fields[key] ?? anyType, value);

  if (isMap(record)) {
    return mapEntries(record)
      .map(([key, value]) => `${show("key", key)} => ${show("value", value)}\n`)
      .join("");
  }
  if (isList(type, record)) {
    const items = arrayOf(record as List<unknown>).map((item) => show("hd", item));
    return `[${items.join(", ")}]`;
  }
  const parts = Object.entries(record).map(([key, value]) => `${fieldName(key)} = ${show(key, value)}`);
  return `{${parts.join("; ")}}`;
}

/** A `{nil}` may belong to another sum, so the type decides when it is known. */
export function isList(type: Descriptor, record: OpaRecord): boolean {
  const cases = type.kind === "sum" ? type.cases.map(({ fields }) => fields) : [record];
  const shapes = cases.map((fields) => Object.keys(fields).join());
  return shapes.every((shape) => shape === "nil" || shape === "hd,tl") && (type.kind !== "sum" || shapes.length === 2);
}
