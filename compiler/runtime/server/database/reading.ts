// The part of a document that a path names: the projection that fetches it, and its Opa value.
import { fieldKey } from "../../core/values.ts";
import { pathsOverlap, type Document, type Json } from "../../database-protocol.ts";
import { descend, locate, rootOf } from "./locate.ts";
import type { Step, View } from "./plan.ts";
import type { Store } from "./store.ts";

export interface Reading {
  value: unknown;
  /** False when the value is a default. */
  stored: boolean;
}

/** The field paths that a view reads; undefined for the whole document. */
export function pathsOfView(store: Store, { at, fields = [[]] }: View): string[] | undefined {
  if (at.length === 0 && fields[0].length === 0) return undefined;
  return fields.map((steps) => locate(rootOf(store), [...at, ...steps]).path.join("."));
}

export function projectionOf(paths: string[] | undefined): { projection?: Document } {
  if (paths === undefined) return {};
  const outermost = paths.filter(
    (path) => !paths.some((other) => other.length < path.length && pathsOverlap(path, other)),
  );
  return { projection: Object.fromEntries(outermost.map((path) => [path, 1])) };
}

export function jsonAt(document: Document, path: string[]): Json | undefined {
  return path.reduce<Json | undefined>((json, name) => (json as Document | undefined)?.[name], document);
}

export function readView(store: Store, { at, fields }: View, document: Document | undefined): Reading {
  if (fields === undefined) return readAt(store, at, document);
  const parts = fields.map((steps) => ({
    // A map's key is not part of the result's shape: `.{scores["kim"]}` is `{scores: …}`.
    names: steps.filter((step) => typeof step === "string"),
    ...readAt(store, [...at, ...steps], document),
  }));
  return { value: assemble(parts), stored: parts.some(({ stored }) => stored) };
}

function readAt(store: Store, steps: Step[], document: Document | undefined): Reading {
  let location = rootOf(store);
  let json = store.elementIn(document);
  let stored = true;
  for (const step of steps) {
    stored &&= json !== undefined;
    const around: Json = json ?? location.slot.fallback;
    location = descend(location, step);
    json = (around as Document)[location.path.at(-1)!];
  }
  return { value: location.slot.decode(json), stored: stored && json !== undefined };
}

function assemble(parts: { names: string[]; value: unknown }[]): unknown {
  if (parts[0].names.length === 0) return parts[0].value;
  // Built apps run on Node 20, which has no `Map.groupBy`.
  const groups = new Map<string, typeof parts>();
  for (const part of parts) groups.set(part.names[0], [...(groups.get(part.names[0]) ?? []), part]);
  return sortedRecord(
    [...groups].map(([name, group]) => [
      name,
      assemble(group.map(({ names, value }) => ({ names: names.slice(1), value }))),
    ]),
  );
}

export function sortedRecord(fields: [name: string, value: unknown][]): unknown {
  const properties = fields.map(([name, value]) => [fieldKey(name), value] as const);
  return Object.fromEntries(properties.sort(([a], [b]) => (a < b ? -1 : 1)));
}
