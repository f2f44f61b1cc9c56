// What the values of a type can hold.
import { find, partsOf, type Type, type TypeNode } from "../model/type.ts";

/** The library's external types whose values can be changed, or can be anything. */
const CHANGEABLE = new Set(["reference", "llarray", "binary", "black"]);

/** Looks through names, and not into functions. `clear` gathers the nodes in which `test` found nothing. */
function holds(type: Type, test: (node: TypeNode) => boolean, clear = new Set<TypeNode>()): boolean {
  const seen = new Set<TypeNode>([find(type)]);
  // A name's arguments are looked at in place of its parameters.
  const parameters = new Set<TypeNode>();
  for (const node of seen) {
    if (parameters.has(node) || clear.has(node)) continue;
    if (test(node)) return true;
    if (node.kind === "named") {
      for (const parameter of node.definition.parameters) parameters.add(parameter);
      if (node.definition.body) seen.add(find(node.definition.body));
    }
    if (node.kind !== "function") for (const part of partsOf(node)) seen.add(find(part));
  }
  for (const node of seen) if (!parameters.has(node)) clear.add(node);
  return false;
}

/** Whether a value of this type can hold a `reference`, other than behind a function. */
export function holdsCell(type: Type): boolean {
  return holds(
    type,
    (node) => node.kind === "named" && node.definition.fromLibrary && node.definition.name === "reference",
  );
}

const isUnknown = (node: TypeNode): boolean =>
  (node.kind === "variable" && node.constraint === null) || (node.kind === "row" && node.open);

/** Whether it can hold a value of a type that its user chooses, other than behind a function. */
export function holdsUnknown(type: Type): boolean {
  return holds(type, isUnknown);
}

function isAlive(node: TypeNode): boolean {
  if (node.kind !== "named") return node.kind === "function" || node.kind === "forall";
  const { body, fromLibrary, name } = node.definition;
  return body === null && (!fromLibrary || CHANGEABLE.has(name));
}

/** Whether it is sure to be able to hold a function, or something that can be changed. */
export function holdsSomethingAlive(type: Type): boolean {
  return holds(type, isAlive);
}

/** Whether a polymorphic field may be anywhere in it, in its functions' parameters and results too. */
export function mentionsPolymorphicField(type: Type, takenAsPlain: ReadonlySet<string>): boolean {
  const seen = new Set<TypeNode>([find(type)]);
  for (const node of seen) {
    if (node.kind === "forall") return true;
    if (node.kind === "row" && node.open && node.fields.keys().some((name) => takenAsPlain.has(name))) return true;
    if (node.kind === "named" && node.definition.body) seen.add(find(node.definition.body));
    for (const part of partsOf(node)) seen.add(find(part));
  }
  return false;
}

/** Gives a test for the types that can hold nothing but data: no function, and nothing that can be changed. */
export function plainDataTest(): (type: Type) => boolean {
  const clear = new Set<TypeNode>();
  const mayBeAlive = (node: TypeNode): boolean =>
    isAlive(node) || isUnknown(node) || (node.kind === "sum" && node.open && node.cases.length > 1);
  return (type) => !holds(type, mayBeAlive, clear);
}
