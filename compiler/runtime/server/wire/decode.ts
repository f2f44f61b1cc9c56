// Reads what a browser sent. Nothing is believed: each part must have the type of its place.
import { OpaBinary } from "../../core/binary.ts";
import {
  anyType,
  caseOf,
  expand,
  functionType,
  type Descriptor,
  type FunctionDescriptor,
} from "../../core/descriptors.ts";
import { Int64 } from "../../core/int64.ts";
import { fieldKey, fieldName, isVoidValue, listOf, type List } from "../../core/values.ts";
import type { Wire } from "../../core/wire.ts";
import { isInertXhtml } from "../../core/xhtml/inert.ts";
import { Xhtml, type XhtmlAttribute, type XhtmlChild } from "../../core/xhtml/nodes.ts";
import { TypeMatcher } from "./type-matcher.ts";

export class Refusal extends Error {}

/** The handles of the page that sent it. */
export interface HandleSource {
  /** What the server sent under that id, and at which type. */
  sent(id: number): { value: object; type: Descriptor } | undefined;
  browserFunction(id: number, type: FunctionDescriptor): object;
  browserObject(id: number): object;
}

const MAX_DEPTH = 1000;
const ANY_FUNCTION = functionType([], anyType);

function refuse(why: string): never {
  throw new Refusal(why);
}

function nameOf(type: Descriptor): string {
  return type.kind === "named"
    ? type.definition.name
    : type.kind === "sum"
      ? "a record of the expected fields"
      : type.kind;
}

function isExternal(type: Descriptor, name: string): boolean {
  return (
    type.kind === "unknown" || (type.kind === "named" && type.definition.fromLibrary && type.definition.name === name)
  );
}

function isIndex(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

class Decoder {
  readonly matcher = new TypeMatcher();
  private readonly handles: HandleSource;

  constructor(handles: HandleSource) {
    this.handles = handles;
  }

  value(wire: unknown, declared: Descriptor, depth: number): unknown {
    if (depth > MAX_DEPTH) refuse(`a value is nested more than ${MAX_DEPTH} deep`);
    const type = this.structureOf(declared);
    const value = Array.isArray(wire) ? this.tagged(wire, type, depth + 1) : this.plain(wire, type, depth + 1);
    return value ?? refuse(`${nameOf(declared)} was expected`);
  }

  private structureOf(declared: Descriptor): Descriptor {
    return expand(this.matcher.resolve(expand(declared)));
  }

  /** Undefined when it does not fit. */
  private plain(wire: unknown, type: Descriptor, depth: number): unknown {
    const isAny = type.kind === "unknown";
    if (typeof wire === "string") return isAny || type.kind === "string" ? wire : undefined;
    if (typeof wire === "number")
      return isAny || type.kind === "float" || (type.kind === "int" && Number.isInteger(wire)) ? wire : undefined;
    if (wire === null || (typeof wire !== "object" && typeof wire !== "boolean")) return undefined;
    const fields = this.fieldsOf(type, wire);
    if (!fields || typeof wire === "boolean") return fields && wire;
    const keys = Object.keys(wire).sort();
    if (keys.some((key) => fieldKey(fieldName(key)) !== key)) return undefined;
    const record = Object.fromEntries(
      keys.map((key) => [key, this.value((wire as Record<string, unknown>)[key], fields[key] ?? anyType, depth)]),
    );
    // `{true}` and `{false}` are booleans, and never records.
    return keys.length === 1 && /^(true|false)$/.test(keys[0]) && isVoidValue(record[keys[0]]) ? undefined : record;
  }

  private fieldsOf(type: Descriptor, record: object | boolean): Readonly<Record<string, Descriptor>> | undefined {
    if (type.kind === "unknown") return {};
    return type.kind === "sum" ? (caseOf(type, record)?.fields ?? (type.open ? {} : undefined)) : undefined;
  }

  private tagged([tag, ...parts]: unknown[], type: Descriptor, depth: number): unknown {
    const [first] = parts;
    switch (tag) {
      case "number":
        // `0 * -1` is such an int.
        if (type.kind === "int" && first === "-0") return 0;
        return (type.kind === "float" || type.kind === "unknown") && typeof first === "string"
          ? Number(first)
          : undefined;
      case "int64":
        return isExternal(type, "int64") && typeof first === "string" && /^-?\d{1,19}$/.test(first)
          ? new Int64(BigInt(first))
          : undefined;
      case "list":
        return this.list(first, parts.slice(1), type, depth);
      case "array":
        return isExternal(type, "llarray")
          ? parts.map((item) => this.value(item, type.kind === "named" ? type.args[0] : anyType, depth))
          : undefined;
      case "bytes":
        return isExternal(type, "binary") && parts.every((byte) => isIndex(byte) && byte < 256)
          ? new OpaBinary(Uint8Array.from(parts as number[]))
          : undefined;
      case "xhtml": {
        const node = isExternal(type, "xhtml") ? this.xhtml(parts, depth) : undefined;
        return !node || isInertXhtml(node) ? node : refuse("XHTML from a browser cannot hold script or unsafe HTML");
      }
      case "function":
        if (!isIndex(first) || (type.kind !== "function" && type.kind !== "unknown")) return undefined;
        return this.handles.browserFunction(first, type.kind === "function" ? type : ANY_FUNCTION);
      case "object": {
        const isOpaque =
          type.kind === "unknown" ||
          (type.kind === "named" && !["xhtml", "binary", "llarray", "int64"].some((name) => isExternal(type, name)));
        return isIndex(first) && isOpaque ? this.handles.browserObject(first) : undefined;
      }
      case "yours": {
        const sent = isIndex(first) ? this.handles.sent(first) : undefined;
        if (!sent) refuse("it names something that this page was not given");
        const isRightKind =
          type.kind === "unknown" || type.kind === (typeof sent.value === "function" ? "function" : "named");
        return isRightKind && this.matcher.matches(sent.type, type) ? sent.value : undefined;
      }
      default:
        return undefined;
    }
  }

  private list(tail: unknown, wires: unknown[], first: Descriptor, depth: number): unknown {
    let type = first;
    const items = wires.map((wire) => {
      const fields = this.fieldsOf(type, { hd: 0, tl: 0 }) ?? refuse(`${nameOf(type)} was expected, not a list`);
      const rest = this.structureOf(fields.tl ?? anyType);
      // Each level of `list(t)` is described anew, so the first stands for all.
      const { tl } = fields;
      if (!(tl?.kind === "named" && tl.definition.fromLibrary && tl.definition.name === "list" && isPlainList(type)))
        type = rest;
      return this.value(wire, fields.hd ?? anyType, depth);
    });
    return listOf(items, this.value(tail, type, depth) as List<unknown>);
  }

  private xhtml([tag, attributes, children]: unknown[], depth: number): Xhtml {
    if (depth > MAX_DEPTH || typeof tag !== "string" || !Array.isArray(attributes) || !Array.isArray(children))
      refuse("the XHTML is malformed");
    const child = (wire: unknown): XhtmlChild =>
      typeof wire === "string"
        ? wire
        : this.xhtml(Array.isArray(wire) && wire[0] === "xhtml" ? wire.slice(1) : [], depth + 1);
    const decoded = attributes.map((wire) => this.attribute(wire, depth));
    // Programs use an empty script as an unseen place for `onready`. A template is one too, and can never run.
    const isPlaceholder = tag === "script" && children.length === 0 && !decoded.some(([name]) => name === "src");
    return new Xhtml(isPlaceholder ? "template" : tag, decoded, children.map(child));
  }

  private attribute(wire: unknown, depth: number): XhtmlAttribute {
    const [name, value, trusted] = Array.isArray(wire) ? (wire as unknown[]) : [];
    if (typeof name !== "string") refuse("the XHTML is malformed");
    if (typeof value === "string") return trusted ? [name, value, true] : [name, value];
    return [
      name,
      isIndex(value) ? value : this.value(value, functionType([anyType], anyType), depth),
    ] as XhtmlAttribute;
  }
}

function isPlainList(type: Descriptor): boolean {
  return type.kind === "sum" && type.cases.length === 2 && caseOf(type, { nil: 0 }) !== undefined;
}

export function decodeFromBrowser(wires: Wire[], types: readonly Descriptor[], handles: HandleSource): unknown[] {
  if (wires.length !== types.length) refuse(`${types.length} arguments were expected`);
  const decoder = new Decoder(handles);
  const decodeAll = (): unknown[] => wires.map((wire, index) => decoder.value(wire, types[index], 0));
  const values = decodeAll();
  // A handle can tell what a type variable is, and what came before it must then have that type too.
  return decoder.matcher.bound.size > 0 ? decodeAll() : values;
}
