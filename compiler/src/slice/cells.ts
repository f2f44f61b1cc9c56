import { find, partsOf, type Type, type TypeNode } from "../model/type.ts";

/** Whether a value of this type can hold a `reference`, other than behind a function. */
export function holdsCell(type: Type): boolean {
  const seen = new Set<TypeNode>([find(type)]);
  for (const node of seen) {
    if (node.kind === "named") {
      const { fromLibrary, name, body } = node.definition;
      if (fromLibrary && name === "reference") return true;
      if (body) seen.add(find(body));
    }
    if (node.kind !== "function") for (const part of partsOf(node)) seen.add(find(part));
  }
  return false;
}
