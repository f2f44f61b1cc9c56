// A type as people read it. `'a -> 'a` alone would promise that `function(n) { n + n }` takes anything.
import type { Syntax } from "../model/ast.ts";
import { find, GROUND, partsOf, type Type, type TypeNode } from "../model/type.ts";
import { constraintName } from "./messages/mismatch.ts";
import { TypePrinter } from "./print-type.ts";

const MAX_NODES = 300;

/** "where 'a is int or float", or nothing. Ask once `printer` has printed the type, and so named its variables. */
export function constraintsOf(type: Type, printer: TypePrinter): string {
  if (find(type).level === GROUND) return "";
  const nodes = new Set<TypeNode>([find(type)]);
  const clauses: string[] = [];
  for (const node of nodes) {
    if (node.kind === "variable" && node.constraint)
      clauses.push(`${printer.print(node)} is ${constraintName(node.constraint)}`);
    if (node.level === GROUND) continue;
    for (const part of partsOf(node)) if (nodes.size < MAX_NODES) nodes.add(find(part));
  }
  return clauses.length > 0 ? `where ${clauses.sort().join(", and ")}` : "";
}

/** Adds the constraints to what `printer` has made of the type. */
export function withConstraints(printed: string, type: Type, printer: TypePrinter): string {
  const constraints = constraintsOf(type, printer);
  return constraints === "" ? printed : `${printed} ${constraints}`;
}

export function describeType(type: Type, syntax?: Syntax): string {
  const printer = new TypePrinter(syntax);
  return withConstraints(printer.print(type), type, printer);
}

/** The same as hints, for the types that an error has printed. A variable on its own is printed as its constraint. */
export function constraintHints(types: Type[], printer: TypePrinter): string[] {
  const clauses = types.filter((type) => find(type).kind !== "variable").map((type) => constraintsOf(type, printer));
  return [...new Set(clauses)].filter(Boolean).map((clause) => `${clause.replace("where", "Here")}.`);
}
