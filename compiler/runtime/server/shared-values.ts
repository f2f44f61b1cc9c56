// The sessions and networks that a program finds again by a key.
import type { Descriptor } from "../core/descriptors.ts";
import { callNow, type OpaFunction } from "../core/fibers.ts";
import { TypeMatcher } from "./wire/type-matcher.ts";

const byKey = new Map<string, { type: Descriptor; value: unknown }[]>();

/** One key used at two types gives two values, so that neither gets the other's messages. */
export function sharedValue(key: string, type: Descriptor, make: OpaFunction): unknown {
  const entries = byKey.get(key) ?? [];
  const known = entries.find((entry) => new TypeMatcher().matches(entry.type, type));
  if (known) return known.value;
  const value = callNow(make(), "Making a shared session");
  byKey.set(key, [...entries, { type, value }]);
  return value;
}
