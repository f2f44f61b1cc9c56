// From the steps of a path to a field path in a document.
//
// The elements of sets and maps are stored whole, defaults included, so that queries and sorts see the defaults.
// A single value is stored sparsely: its records hold only the fields that were written.
import { fail } from "../../core/values.ts";
import { isDocument, type Json } from "../../database-protocol.ts";
import { entryName } from "./encoding.ts";
import { recordFields } from "./forms.ts";
import type { Step, Subject } from "./plan.ts";
import type { Slot } from "./slot.ts";
import type { Store } from "./store.ts";

/** Before a write, `at` must be set to `value` in a document that lacks `probe`. */
export interface Prerequisite {
  probe: string;
  at: string;
  value: Json;
}

export interface Location {
  slot: Slot;
  /** `[_]` is the positional operator, `$`. */
  path: string[];
  /** Why nothing may be stored here, though all around it is. */
  optional: "sparse" | "entry" | null;
  prerequisites: Prerequisite[];
}

export function rootOf(store: Store, { exists = false } = {}): Location {
  const { kind } = store.layout;
  const optional = kind === "value" ? "sparse" : kind === "map" && !exists ? "entry" : null;
  return { slot: store.element, path: store.elementPath, optional, prerequisites: [] };
}

export function locate(from: Location, steps: Step[]): Location {
  return steps.reduce(descend, from);
}

export function locateSubject(store: Store, { at, ofKey }: Subject): Location {
  if (ofKey) return locate({ slot: store.key, path: ["_id"], optional: null, prerequisites: [] }, at);
  const location = locate(rootOf(store), at);
  // `_id` is the same value, and has an index.
  return at.length === 1 && at[0] === store.idField?.name ? { ...location, path: ["_id"] } : location;
}

/** The prerequisites of a write that builds on what is stored at the location. */
export function prerequisitesInside({ slot, path, optional, prerequisites }: Location): Prerequisite[] {
  const at = path.join(".");
  return optional ? [...prerequisites, { probe: at, at, value: slot.fallback }] : prerequisites;
}

export function descend(from: Location, step: Step): Location {
  const { slot, path } = from;
  // The query has matched an item of this list, so all that leads to it is stored.
  if (step === null) return { slot: slot.item, path: [...path, "$"], optional: null, prerequisites: [] };
  if (typeof step === "string") return descendToField(from, step);
  if (slot.form.kind !== "map") fail("This path is not a map.");
  const startsEmpty = isDocument(slot.fallback) && Object.keys(slot.fallback).length === 0;
  return {
    slot: slot.item,
    path: [...path, entryName(slot.form.key, step.key)],
    optional: "entry",
    prerequisites: startsEmpty ? from.prerequisites : prerequisitesInside(from),
  };
}

function descendToField(from: Location, name: string): Location {
  const { field, fields } = from.slot.findField(name);
  const [slot, path] = [from.slot.field(field), [...from.path, field.stored]];
  const isRecord = recordFields(from.slot.form) !== undefined;
  if (isRecord && from.optional === "sparse") return { ...from, slot, path };
  const prerequisites = prerequisitesInside(from);
  if (isRecord) return { slot, path, optional: null, prerequisites };
  // A write into another case replaces the whole sum, so that none of the old case's fields is left.
  const rightCase = { probe: path.join("."), at: from.path.join("."), value: from.slot.caseFallback(fields) };
  return { slot, path, optional: null, prerequisites: [...prerequisites, rightCase] };
}
