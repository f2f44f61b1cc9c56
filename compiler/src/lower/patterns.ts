import type { Name, Pattern, RecordPattern } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import { annotatedPattern, variablePattern } from "./build.ts";
import { lowerOptionalType, lowerType } from "./types.ts";

export function lowerPattern(node: Surface.Pattern): Pattern {
  const { start, end } = node;
  switch (node.kind) {
    case "invalid":
    case "wildcard":
    case "int":
    case "float":
      return node;
    case "variablePattern":
      return variablePattern(node.name);
    case "constantPattern": {
      const { name } = node;
      if (name.text === "void") return emptyPattern(name);
      return { kind: "record", start, end, fields: [{ name, pattern: emptyPattern(name) }], open: false };
    }
    case "stringPattern":
      return { kind: "string", start, end, value: node.value };
    case "recordPattern":
      return {
        kind: "record",
        start,
        end,
        fields: node.fields.map((one) => lowerField(one, node.tilde)),
        open: node.open,
      };
    case "tuplePattern":
      return { kind: "tuple", start, end, items: node.items.map(lowerPattern) };
    case "listPattern":
      return {
        kind: "list",
        start,
        end,
        items: node.items.map(lowerPattern),
        tail: node.tail && lowerPattern(node.tail),
      };
    case "aliasPattern":
      return { kind: "alias", start, end, pattern: lowerPattern(node.pattern), name: node.name };
    case "orPattern":
      return { kind: "or", start, end, alternatives: node.alternatives.map(lowerPattern) };
    case "annotatedPattern":
      return { kind: "annotated", start, end, pattern: lowerPattern(node.pattern), type: lowerType(node.type) };
  }
}

function emptyPattern({ start, end }: Name): RecordPattern {
  return { kind: "record", start, end, fields: [], open: false };
}

/** `{~a}` is `{a: a}`, `{~a: p}` is `{a: p as a}`, and `{a}` is `{a: {}}`. */
function lowerField(node: Surface.FieldPattern, recordTilde: boolean): { name: Name; pattern: Pattern } {
  const { name, tilde } = node;
  let pattern: Pattern;
  if (!node.pattern) pattern = tilde || recordTilde ? variablePattern(name) : emptyPattern(name);
  else if (!tilde) pattern = lowerPattern(node.pattern);
  else pattern = { kind: "alias", start: name.start, end: node.end, pattern: lowerPattern(node.pattern), name };
  return { name, pattern: annotatedPattern(pattern, lowerOptionalType(node.type)) };
}
