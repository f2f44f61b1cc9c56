// Reads the trees of stdlib/core/map-tree.opa, whose `$` fields no program's record has.
import type { Void } from "./values.ts";

export interface MapNode {
  readonly $avl_height: number;
  readonly key: unknown;
  readonly left: OpaMap;
  readonly right: OpaMap;
  readonly value: unknown;
}

export type OpaMap = MapNode | { readonly $avl_empty: Void };
export type MapEntry = [key: unknown, value: unknown];

/** True of sets too: a set is a map whose values are void. */
export function isMap(value: object): boolean {
  return "$avl_height" in value || "$avl_empty" in value;
}

/** In the map's own order. */
export function mapEntries(map: unknown): MapEntry[] {
  const entries: MapEntry[] = [];
  const visit = (tree: OpaMap): void => {
    if ("$avl_empty" in tree) return;
    visit(tree.left);
    entries.push([tree.key, tree.value]);
    visit(tree.right);
  };
  visit(map as OpaMap);
  return entries;
}
