// What a value looks like in a string insert.
import { anyType, caseOf, expandOnce, type Descriptor } from "./descriptors.ts";
import { andThen, callNow, finish, mapInTurn, type Waiting } from "./fibers.ts";
import { isMap, mapEntries } from "./map-entries.ts";
import { floatToString } from "./numbers.ts";
import { arrayOf, fieldName, isRecord, endsAsList, type List, type OpaRecord } from "./values.ts";

/** An external value with this method prints through it when its type gives no stringifier. */
export interface Printable {
  toOpaText(): string;
}

type Text = string | Waiting<string>;

export function toText(type: Descriptor, value: unknown): string {
  return callNow(showAsText(type, value), "A stringifier");
}

export function* toTextWaiting(type: Descriptor, value: unknown): Waiting<string> {
  return yield* finish(showAsText(type, value));
}

export function showAsText(type: Descriptor, value: unknown): Text {
  while (type.kind === "named") {
    const { stringifier } = type.definition;
    if (stringifier) return stringifier(...type.args)(value) as Text;
    type = expandOnce(type) ?? anyType;
  }
  if (type.kind === "float") return floatToString(value as number);
  if (typeof value === "function") return "<a function>";
  if (typeof value !== "object") return `${value}`;
  if (isRecord(value)) return recordText(type, value);
  return (value as Partial<Printable>).toOpaText?.() ?? "<a value of abstract type>";
}

function recordText(type: Descriptor, record: OpaRecord): Text {
  const fields = (type.kind === "sum" && caseOf(type, record)?.fields) || {};
  const show = (key: string, value: unknown): Text => showAsText(fields[key] ?? anyType, value);

  if (isMap(record)) {
    const lines = mapInTurn(mapEntries(record), ([key, value]) =>
      andThen(show("key", key), (left) => andThen(show("value", value), (right) => `${left} => ${right}\n`)),
    );
    return andThen(lines, (shown) => shown.join(""));
  }
  if (isList(type, record)) {
    const items = mapInTurn(arrayOf(record as List<unknown>), (item) => show("hd", item));
    return andThen(items, (shown) => `[${shown.join(", ")}]`);
  }
  const parts = mapInTurn(Object.keys(record), (key) =>
    andThen(show(key, record[key]), (text) => `${fieldName(key)} = ${text}`),
  );
  return andThen(parts, (shown) => `{${shown.join("; ")}}`);
}

/** A `{nil}` may belong to another sum, so the type decides when it is known. */
export function isList(type: Descriptor, record: OpaRecord): boolean {
  const cases = type.kind === "sum" ? type.cases.map(({ fields }) => fields) : [record];
  const shapes = cases.map((fields) => Object.keys(fields).join());
  const fits = shapes.every((shape) => shape === "nil" || shape === "hd,tl");
  return fits && (type.kind !== "sum" || shapes.length === 2) && endsAsList(record);
}
