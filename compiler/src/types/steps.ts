// The ways into a named type by which a value can be copied with one of its parts changed.
import type { Step } from "../model/core.ts";
import { argumentsOf, find, partsOf, type NamedType, type TypeDefinition, type TypeNode } from "../model/type.ts";

/** To the values of one of its arguments. Null if some may be in a cell, or be what a function takes. */
export function stepInto(container: NamedType, argument: number): Step | null {
  const { definition } = container;
  if (argumentsOf(container, "list")) return "items";
  return onlyGives(definition, argument, new Set()) ? { definition, argument } : null;
}

/** `assumed` are the parameters under examination, which a recursive type comes back to. */
function onlyGives({ body, parameters }: TypeDefinition, argument: number, assumed: Set<TypeNode>): boolean {
  const parameter = parameters[argument];
  if (!body || assumed.has(parameter)) return body !== null;
  assumed.add(parameter);
  const lacks = (node: TypeNode): boolean => find(node) !== parameter && [...partsOf(find(node))].every(lacks);
  function gives(given: TypeNode): boolean {
    const node = find(given);
    if (node.kind === "forall") return lacks(node);
    if (node.kind === "function") return node.parameters.every(lacks) && gives(node.result);
    if (node.kind !== "named") return [...partsOf(node)].every(gives);
    return node.args.every((arg, index) => lacks(arg) || (gives(arg) && onlyGives(node.definition, index, assumed)));
  }
  return gives(body);
}

/** Whether its values may hold others of the same type, which no path of fields reaches all of. */
export function isRecursive(definition: TypeDefinition): boolean {
  const seen = new Set<TypeNode>(definition.body ? [find(definition.body)] : []);
  for (const node of seen) {
    if (node.kind === "named" && node.definition === definition) return true;
    if (node.kind === "named" && node.definition.body) seen.add(find(node.definition.body));
    for (const part of partsOf(node)) seen.add(find(part));
  }
  return false;
}
