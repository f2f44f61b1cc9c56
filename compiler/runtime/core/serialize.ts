// OpaSerialize: a value of any type to and from `RPC.Json.json`.
import { binaryOfBase64, binaryToBase64, OpaBinary } from "./binary.ts";
import { anyType, caseOf, expand, type Descriptor, type NamedDescriptor, type SumDescriptor } from "./descriptors.ts";
import type { OpaJson } from "./json.ts";
import { isMap, mapEntries, mapFromEntries, mapOfSorted, type MapEntry } from "./maps.ts";
import { isList } from "./to-text.ts";
import { arrayOf, fail, fieldKey, fieldName, isRecord, listOf, NIL, optionOf } from "./values.ts";
import type { List, OpaRecord, Option, Pair } from "./values.ts";

function structureOf(type: Descriptor): Descriptor {
  return expand(type, (name) => name === "RPC.Json.json" || name === "list" || name === "ordered_map");
}

function nameOf(type: Descriptor): string | undefined {
  return type.kind === "named" && type.definition.fromLibrary ? type.definition.name : undefined;
}

export function valueToJson(declared: Descriptor, value: unknown): OpaJson {
  if (nameOf(structureOf(declared)) === "RPC.Json.json") return value as OpaJson;
  const type = expand(declared);
  if (typeof value === "number") {
    return type.kind === "float" || !Number.isInteger(value) ? { Float: value } : { Int: value };
  }
  if (typeof value === "string") return { String: value };
  if (typeof value === "boolean") return { Bool: value };
  if (value instanceof OpaBinary) return { String: binaryToBase64(value) };
  if (isRecord(value)) return recordToJson(type, value);
  return fail(`${typeof value === "function" ? "A function" : "A value of an external type"} cannot be serialized.`);
}

function recordToJson(type: Descriptor, record: OpaRecord): OpaJson {
  const fields = (type.kind === "sum" && caseOf(type, record)?.fields) || {};
  const convert = (key: string, value: unknown): OpaJson => valueToJson(fields[key] ?? anyType, value);
  const array = (items: OpaJson[]): OpaJson => ({ List: listOf(items) });

  if (isMap(record)) {
    return array(mapEntries(record).map(([key, value]) => array([convert("key", key), convert("value", value)])));
  }
  if (isList(type, record)) return array(arrayOf(record as List<unknown>).map((item) => convert("hd", item)));
  // Opa 1.1.1 writes fields from last to first.
  const keys = Object.keys(record).reverse();
  return { Record: listOf(keys.map((key) => ({ f1: fieldName(key), f2: convert(key, record[key]) }))) };
}

/** The type that the result is used at wins over the one that the program names, so that it cannot be cheated. */
export function valueOfJson(used: Descriptor, named: Descriptor, json: OpaJson): Option<unknown> {
  return optionOf(read(used.kind === "unknown" ? named : used, json));
}

/** Undefined when the JSON does not fit the type. */
function read(declared: Descriptor, json: OpaJson): unknown {
  const type = structureOf(declared);
  switch (type.kind) {
    case "int":
      // Text gives a `Float` for a number from 2⁵³ on.
      if ("Float" in json)
        return Number.isInteger(json.Float) && !Number.isSafeInteger(json.Float) ? json.Float : undefined;
      return "Int" in json ? json.Int : undefined;
    case "float":
      if ("String" in json) return /^(NaN|-?Infinity)$/.test(json.String) ? Number(json.String) : undefined;
      return "Float" in json ? json.Float : "Int" in json ? json.Int : undefined;
    case "string":
      return "String" in json ? json.String : undefined;
    case "named":
      return readNamed(type, json);
    case "sum":
      if ("Bool" in json) return caseOf(type, json.Bool) && json.Bool;
      if ("List" in json) return readOwnList(type, json);
      return "Record" in json ? readRecord(type, arrayOf(json.Record)) : undefined;
    default:
      return undefined;
  }
}

function readNamed(type: NamedDescriptor, json: OpaJson): unknown {
  switch (nameOf(type)) {
    case "RPC.Json.json":
      return json;
    case "binary":
      return "String" in json ? binaryOfBase64(json.String) : undefined;
    case "list": {
      const items = readItems(json, (item) => read(type.args[0], item));
      return items && listOf(items);
    }
    case "ordered_map":
      return readMap(type, json);
    default:
      return undefined;
  }
}

/** A program's own type with the cases of a list is written as one. */
function readOwnList(type: SumDescriptor, json: { List: List<OpaJson> }): unknown {
  let rest: Descriptor = type;
  const items = readItems(json, (item) => {
    const fields = rest.kind === "sum" ? caseOf(rest, { hd: 0, tl: 0 })?.fields : undefined;
    rest = expand(fields?.tl ?? anyType);
    return fields?.hd && read(fields.hd, item);
  });
  const end = items && read(rest, { Record: listOf([{ f1: "nil", f2: { Record: NIL } }]) });
  return end && listOf(items);
}

function readItems(json: OpaJson, readItem: (item: OpaJson, index: number) => unknown): unknown[] | undefined {
  if (!("List" in json)) return undefined;
  const items = arrayOf(json.List).map(readItem);
  return items.includes(undefined) ? undefined : items;
}

function readMap({ args }: NamedDescriptor, json: OpaJson): unknown {
  const entries = readItems(json, (entry) => {
    const parts = readItems(entry, (part, index) => (index < 2 ? read(args[index], part) : undefined));
    return parts?.length === 2 ? parts : undefined;
  }) as MapEntry[] | undefined;
  const hasDefaultOrder = nameOf(expand(args[2], (name) => name === "Order.default")) === "Order.default";
  return entries && (hasDefaultOrder ? mapFromEntries(entries) : mapOfSorted(entries));
}

function readRecord(type: SumDescriptor, fields: Pair<string, OpaJson>[]): unknown {
  const given = Object.fromEntries(fields.map(({ f1, f2 }) => [fieldKey(f1), f2]));
  const variant = caseOf(type, given);
  if (!variant) return undefined;
  const entries = Object.entries(variant.fields).map(([key, field]) => [key, read(field, given[key])] as const);
  if (entries.some(([, value]) => value === undefined)) return undefined;
  const [key, value] = entries[0] ?? [];
  const isBoolean = entries.length === 1 && (key === "true" || key === "false") && isRecord(value);
  return isBoolean && Object.keys(value).length === 0 ? key === "true" : Object.fromEntries(entries);
}
