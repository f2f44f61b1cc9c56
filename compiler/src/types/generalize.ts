// Deciding which parts of a type are copied at each use.
import { find, GENERIC, GROUND, partsOf, type TypeNode } from "../model/type.ts";

/** Makes generic whatever was made deeper than `level`. */
export function generalize(node: TypeNode, level: number): number {
  const type = find(node);
  if (type.level <= level || type.level === GENERIC) return type.level;
  type.level = GENERIC;
  if (type.kind === "variable") return GENERIC;
  let deepest = (type.kind === "sum" || type.kind === "row") && type.open ? GENERIC : GROUND;
  for (const part of partsOf(type)) deepest = Math.max(deepest, generalize(part, level));
  return (type.level = deepest);
}

/** Keeps a type from being generalised by any binding deeper than `level`. */
export function keepMonomorphic(node: TypeNode, level: number): void {
  const type = find(node);
  if (type.level <= level) return;
  type.level = level;
  for (const part of partsOf(type)) keepMonomorphic(part, level);
}
