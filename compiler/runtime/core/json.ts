// The type `RPC.Json.json`, to and from text.
import { floatToString } from "./numbers.ts";
import { arrayOf, listOf, NIL, NONE, type List, type Option, type Pair } from "./values.ts";

export type OpaJson =
  | { readonly Int: number }
  | { readonly Float: number }
  | { readonly String: string }
  | { readonly Bool: boolean }
  | { readonly List: List<OpaJson> }
  | { readonly Record: List<Pair<string, OpaJson>> };

/** JSON has no NaN or infinities, so they are written as strings. */
export function jsonToString(json: OpaJson): string {
  if ("Int" in json) return `${json.Int}`;
  if ("Float" in json && Object.is(json.Float, -0)) return "-0.0";
  if ("Float" in json) return Number.isFinite(json.Float) ? floatToString(json.Float) : `"${json.Float}"`;
  if ("String" in json) return JSON.stringify(json.String);
  if ("Bool" in json) return `${json.Bool}`;
  if ("List" in json) return `[${arrayOf(json.List).map(jsonToString).join()}]`;
  const fields = arrayOf(json.Record).map(({ f1, f2 }) => `${JSON.stringify(f1)}:${jsonToString(f2)}`);
  return `{${fields.join()}}`;
}

export function jsonOfString(text: string): Option<OpaJson> {
  try {
    const json = JSON.parse(text, reviver(0)) as OpaJson;
    if (!/"\d+"\s*:/.test(text)) return { some: json };
    // JavaScript lists the names that are numbers first, so each name gets a prefix while it is read.
    const prefixed = text.replace(/"([^"\\]*(?:\\.[^"\\]*)*"(\s*:)?)/g, (all, rest, colon) =>
      colon ? `"_${rest}` : all,
    );
    return { some: JSON.parse(prefixed, reviver(1)) as OpaJson };
  } catch (error) {
    if (error instanceof SyntaxError) return NONE;
    throw error;
  }
}

/** It is called on children first. The source text, where the engine gives it, tells `1.0` from `1`. */
function reviver(prefixLength: number): (key: string, value: unknown, context?: { source?: string }) => OpaJson {
  return (_key, value, context) => revive(value, context?.source ?? "", prefixLength);
}

function revive(value: unknown, source: string, prefixLength: number): OpaJson {
  if (typeof value === "string") return { String: value };
  if (typeof value === "boolean") return { Bool: value };
  if (typeof value === "number") {
    return Number.isSafeInteger(value) && !/[.e]/i.test(source) ? { Int: value } : { Float: value };
  }
  if (value === null) return { Record: NIL };
  if (Array.isArray(value)) return { List: listOf(value as OpaJson[]) };
  return {
    Record: listOf(
      Object.entries(value as Record<string, OpaJson>).map(([name, f2]) => ({ f1: name.slice(prefixLength), f2 })),
    ),
  };
}
