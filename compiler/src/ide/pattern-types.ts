// The checker records the types of expressions only, so a pattern's is found from what it is matched against.
import type { Pattern, RecordPattern } from "../model/ast.ts";
import { find, hasFields, type Row, type Type } from "../model/type.ts";
import { typeOf, viewOf, type Document } from "./document.ts";
import type { TreeNode } from "./tree.ts";

export function casesOf(document: Document, type: Type | undefined): Row[] {
  const view = type && viewOf(document, type);
  return view?.kind === "sum" ? view.cases.map((row) => find(row)) : [];
}

/** The type of the value that `pattern` takes apart, given the node that holds it. */
export function matchedType(document: Document, pattern: Pattern, holder: TreeNode | null): Type | undefined {
  if (!holder) return undefined;
  const { role, node, parent } = holder;
  if (node.kind === "match") return typeOf(document, node.subject);
  if (node.kind === "binding") return typeOf(document, node.value);
  if (role !== "pattern") return undefined;
  const outer = matchedType(document, node, parent);
  switch (node.kind) {
    case "record": {
      const field = node.fields.find((one) => one.pattern === pattern);
      return field && matchedCase(document, node, outer)?.fields.get(field.name.text);
    }
    case "tuple":
      return casesOf(document, outer)
        .at(0)
        ?.fields.get(`f${node.items.indexOf(pattern) + 1}`);
    case "list":
      return pattern === node.tail
        ? outer
        : casesOf(document, outer)
            .find(({ fields }) => fields.has("hd"))
            ?.fields.get("hd");
    default:
      return outer;
  }
}

/** The case of `type` that a record pattern stands for. */
export function matchedCase(document: Document, { fields }: RecordPattern, type: Type | undefined): Row | undefined {
  const names = fields.map(({ name }) => name.text);
  const fitting = casesOf(document, type).filter((row) => hasFields(row, names));
  return fitting.find((row) => row.fields.size === names.length) ?? fitting.at(0);
}
