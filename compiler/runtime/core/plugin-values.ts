// Values on their way to a plugin and back. What goes out is a copy, and what comes in is checked against its type.
import {
  anyType,
  expand,
  type CaseDescriptor,
  type Descriptor,
  type FunctionDescriptor,
  type SumDescriptor,
} from "./descriptors.ts";
import type { OpaFunction } from "./fibers.ts";
import { fail, fieldKey, fieldName, isRecord, listOf, NONE, VOID, type Option } from "./values.ts";

/** How a plugin sees a type: as Opa has it, or with `undefined` for `void` and `null` for `none`. */
export type Projection = "opa" | "void" | { option: Projection } | FunctionProjection;

export interface FunctionProjection {
  parameters: Projection[];
  result: Projection;
}

/** What differs between the sides, and between calls. */
export interface Border {
  /** The plugin's function, for messages. */
  name: string;
  /** An Opa function as a JavaScript one. `call` converts the arguments, and `finish` the result. */
  callback(call: OpaFunction, finish: (result: unknown) => unknown, givesNothing: boolean, arity: number): unknown;
  /** What the plugin gets for a value of the runtime's own, and the reverse. */
  lend(value: object): unknown;
  reclaim(value: object): object | undefined;
  /** The library's types that have another form in a plugin. */
  special?: Record<string, { give(value: unknown): unknown; take(value: unknown): unknown }>;
}

/** A value of a plugin's own, which Opa code can only hold and hand back. */
class PluginValue {
  readonly #value: unknown;

  constructor(value: unknown) {
    this.#value = value;
  }

  static open(box: PluginValue): unknown {
    return box.#value;
  }
}

const boxes = new WeakMap<object, PluginValue>();

const isObject = (value: unknown): value is Record<string, unknown> =>
  (typeof value === "object" && value !== null) || typeof value === "function";

function box(value: unknown): PluginValue {
  if (!isObject(value)) return new PluginValue(value);
  if (!boxes.has(value)) boxes.set(value, new PluginValue(value));
  return boxes.get(value)!;
}

function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (!isObject(value)) return String(value);
  if (typeof value === "function") return "a function";
  return Array.isArray(value) ? "an array" : `an object {${Object.keys(value).slice(0, 6).join(", ")}}`;
}

function describeType(type: Descriptor): string {
  if (type.kind === "named") return type.definition.name || "a record";
  if (type.kind === "sum")
    return type.cases.map(({ fields }) => `{${Object.keys(fields).map(fieldName).join(", ")}}`).join(" or ");
  return type.kind === "function" ? "a function" : type.kind === "unknown" ? "a value" : type.kind;
}

function refuse({ name }: Border, value: unknown, type: Descriptor): never {
  return fail(`The plugin's ${name} gave ${describeValue(value)}, where its type says ${describeType(type)}.`);
}

function specialOf({ special }: Border, type: Descriptor): NonNullable<Border["special"]>[string] | undefined {
  const named = special && expand(type, (name) => Object.hasOwn(special, name));
  return named?.kind === "named" && named.definition.fromLibrary && Object.hasOwn(special!, named.definition.name)
    ? special![named.definition.name]
    : undefined;
}

function caseFor({ cases }: SumDescriptor, value: Record<string, unknown>): CaseDescriptor | undefined {
  const size = ({ fields }: CaseDescriptor): number => Object.keys(fields).length;
  const fitting = cases.filter(({ fields }) =>
    Object.keys(fields).every((key) => key in value || fieldName(key) in value),
  );
  return fitting.sort((a, b) => size(b) - size(a))[0];
}

function itemType(type: Descriptor): Descriptor {
  const structure = expand(type);
  if (structure.kind !== "sum") return (structure.kind === "named" && structure.args[0]) || anyType;
  return structure.cases.flatMap(({ fields }) => fields.some ?? fields.hd ?? [])[0] ?? anyType;
}

const isCell = (value: unknown): value is { hd: unknown; tl: unknown } =>
  isObject(value) && "hd" in value && "tl" in value && Object.keys(value).length === 2;

/** In a loop, since a list may be longer than the stack is deep. */
function convertList(list: unknown, item: (value: unknown) => unknown, end: (value: unknown) => unknown): unknown {
  const items: unknown[] = [];
  for (; isCell(list); list = list.tl) items.push(item(list.hd));
  return listOf(items, end(list) as never);
}

function isList(type: Descriptor): boolean {
  const named = expand(type, (name) => name === "list");
  return named.kind === "named" && named.definition.fromLibrary && named.definition.name === "list";
}

function giveFunction(border: Border, value: OpaFunction, type: FunctionDescriptor, projection: Projection): unknown {
  const { parameters = [], result = "opa" } = (
    typeof projection === "object" ? projection : {}
  ) as Partial<FunctionProjection>;
  const call = (...args: unknown[]): unknown =>
    value(...type.parameters.map((parameter, index) => fromPlugin(border, args[index], parameter, parameters[index])));
  const finish = (outcome: unknown): unknown => toPlugin(border, outcome, type.result, result);
  return border.callback(call, finish, isVoid(type.result), type.parameters.length);
}

function isVoid(type: Descriptor): boolean {
  const structure = expand(type);
  return (
    structure.kind === "sum" && structure.cases.length === 1 && Object.keys(structure.cases[0].fields).length === 0
  );
}

export function toPlugin(
  border: Border,
  value: unknown,
  declared: Descriptor,
  projection: Projection = "opa",
): unknown {
  if (projection === "void") return undefined;
  if (typeof projection === "object" && "option" in projection) {
    const { some } = value as Option<unknown>;
    return some === undefined ? null : toPlugin(border, some, itemType(declared), projection.option);
  }
  if (!isObject(value)) return value;
  if (value instanceof PluginValue) return PluginValue.open(value);
  const special = specialOf(border, declared);
  if (special) return special.give(value);
  const type = expand(declared);
  if (typeof value === "function")
    return type.kind === "function" ? giveFunction(border, value, type, projection) : border.lend(value);
  if (!isRecord(value)) return border.lend(value);
  if (isCell(value) && (type.kind === "unknown" || isList(declared))) {
    const item = itemType(declared);
    return convertList(
      value,
      (one) => toPlugin(border, one, item),
      (end) => toPlugin(border, end, declared),
    );
  }
  const fields = type.kind === "sum" ? caseFor(type, value)?.fields : undefined;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [fieldName(key), toPlugin(border, field, fields?.[key] ?? anyType)]),
  );
}

/** Calls a plugin's function. `extra` follows the arguments. */
export function applyPlugin(
  border: Border,
  callee: unknown,
  type: FunctionDescriptor,
  projection: Projection,
  args: unknown[],
  ...extra: unknown[]
): unknown {
  if (typeof callee !== "function") return refuse(border, callee, type);
  const { parameters = [] } = (typeof projection === "object" ? projection : {}) as Partial<FunctionProjection>;
  const given = args.map((arg, index) => toPlugin(border, arg, type.parameters[index], parameters[index]));
  return callee(...given, ...extra);
}

export function resultProjection(projection: Projection): Projection {
  return typeof projection === "object" && "result" in projection ? projection.result : "opa";
}

function takeRecord(border: Border, value: Record<string, unknown>, fields: CaseDescriptor["fields"]): unknown {
  const keys = Object.keys(fields);
  if (keys.length === 1 && (keys[0] === "true" || keys[0] === "false") && isVoid(fields[keys[0]]))
    return keys[0] === "true";
  const entries = keys.map((key) => [key, fromPlugin(border, value[fieldName(key)], fields[key])]);
  return Object.fromEntries(entries);
}

/** Where the type is generic. */
function takeByValue(border: Border, value: unknown): unknown {
  if (["string", "number", "boolean"].includes(typeof value)) return value;
  if (!isObject(value)) return box(value);
  const own = border.reclaim(value);
  if (own || !isRecord(value) || boxes.has(value)) return own ?? box(value);
  const take = (part: unknown): unknown => takeByValue(border, part);
  if (isCell(value)) return convertList(value, take, take);
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((name) => [fieldKey(name), take(value[name])]),
  );
}

export function fromPlugin(
  border: Border,
  value: unknown,
  declared: Descriptor,
  projection: Projection = "opa",
): unknown {
  if (projection === "void" || isVoid(declared)) return VOID;
  if (typeof projection === "object" && "option" in projection) {
    if (value === null || value === undefined) return NONE;
    // Plugins often make an option with `js_some` although their type does not say `opa[…]`.
    const isMade = isRecord(value) && !boxes.has(value) && ["some", "none"].includes(Object.keys(value).join());
    if (!isMade) return { some: fromPlugin(border, value, itemType(declared), projection.option) };
  }
  const special = specialOf(border, declared);
  if (special) return special.take(value) ?? refuse(border, value, declared);
  const type = expand(declared);
  switch (type.kind) {
    case "int":
      return Number.isInteger(value) ? (value as number) + 0 : refuse(border, value, type);
    case "float":
    case "string":
      return typeof value === (type.kind === "float" ? "number" : "string") ? value : refuse(border, value, type);
    case "unknown":
      return takeByValue(border, value);
    case "function":
      if (typeof value !== "function") return refuse(border, value, type);
      return (...args: unknown[]): unknown =>
        fromPlugin(
          border,
          applyPlugin(border, value, type, projection, args),
          type.result,
          resultProjection(projection),
        );
    case "named":
      if (!type.definition.fromLibrary) return box(value);
      return (isObject(value) && border.reclaim(value)) || refuse(border, value, declared);
    case "sum": {
      if (isList(declared) && (Array.isArray(value) || isCell(value))) {
        const item = (one: unknown): unknown => fromPlugin(border, one, itemType(declared));
        if (Array.isArray(value)) return listOf(Array.from(value, item));
        return convertList(value, item, (end) => fromPlugin(border, end, declared));
      }
      const record = typeof value === "boolean" ? { [`${value}`]: VOID } : value;
      const chosen = isObject(record) && caseFor(type, record);
      return chosen ? takeRecord(border, record, chosen.fields) : refuse(border, value, declared);
    }
  }
}
