import type { Name, TypeExpression } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";

export function lowerType(node: Surface.TypeExpression): TypeExpression {
  const { start, end } = node;
  switch (node.kind) {
    case "invalid":
      return node;
    case "namedType":
      return { kind: "named", start, end, name: node.name, args: node.args.map(lowerType) };
    case "variableType":
      return { kind: "variable", start, end, name: node.name };
    case "functionType":
      return {
        kind: "function",
        start,
        end,
        parameters: node.parameters.map(lowerType),
        result: lowerType(node.result),
      };
    case "recordType": {
      const fields = node.fields.map((field) => lowerField(field, node.tilde));
      const open = node.rest !== null;
      return node.ofModule
        ? { kind: "record", start, end, fields, open, ofModule: true }
        : { kind: "record", start, end, fields, open };
    }
    case "tupleType":
      return { kind: "tuple", start, end, items: node.items.map(lowerType) };
    case "sumType":
      return { kind: "sum", start, end, cases: node.cases.map(lowerType), open: node.rest !== null };
    case "forallType":
      return { kind: "forall", start, end, variables: node.variables, body: lowerType(node.body) };
  }
}

export function lowerOptionalType(node: Surface.TypeExpression | null): TypeExpression | null {
  return node && lowerType(node);
}

/** `{~a}` is `{a a}`, and `{a}` is `{{} a}`. */
function lowerField(
  { name, type, tilde }: Surface.FieldType,
  recordTilde: boolean,
): { name: Name; type: TypeExpression } {
  if (type) return { name, type: lowerType(type) };
  const { start, end } = name;
  if (tilde || recordTilde) return { name, type: { kind: "named", start, end, name, args: [] } };
  return { name, type: { kind: "record", start, end, fields: [], open: false } };
}
