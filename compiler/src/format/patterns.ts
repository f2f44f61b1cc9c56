import type {
  FieldPattern,
  FunctionExpression,
  Pattern,
  RecordPattern,
  TypeExpression,
} from "../model/surface/index.ts";
import { group, ifBreak, join, line, type Doc } from "./doc.ts";
import { printBoundName, printFieldName, printName, written, type Printer } from "./printer.ts";
import { fieldSeparator } from "./records.ts";
import { printBracketed, spanOfItems } from "./sequence.ts";
import { printType, type TypePlace } from "./types.ts";

/** The loosest form that may stand in a place without parentheses. */
const places = ["atom", "alias", "typed", "or"] as const;
type PatternPlace = (typeof places)[number];

function placeOf({ kind }: Pattern): PatternPlace {
  return kind === "orPattern"
    ? "or"
    : kind === "annotatedPattern"
      ? "typed"
      : kind === "aliasPattern"
        ? "alias"
        : "atom";
}

export function printPattern(p: Printer, node: Pattern, place: PatternPlace): Doc {
  const doc = printForm(p, node);
  return places.indexOf(placeOf(node)) > places.indexOf(place) ? ["(", doc, ")"] : doc;
}

function printForm(p: Printer, node: Pattern): Doc {
  switch (node.kind) {
    case "wildcard":
      return "_";
    case "int":
    case "float":
    case "stringPattern":
    case "constantPattern":
    case "invalid":
      return written(p, node);
    case "variablePattern":
      return printBoundName(p, node.name);
    case "recordPattern":
      return printRecordPattern(p, node);
    case "tuplePattern": {
      const close = node.items.length === 1 ? ",)" : ")";
      return printBracketed(p, node.items, {
        open: "(",
        close,
        span: node,
        print: (item) => printPattern(p, item, "or"),
      });
    }
    case "listPattern": {
      const { items, tail } = node;
      return printBracketed(p, tail ? [...items, tail] : items, {
        open: "[",
        close: "]",
        span: node,
        print: (item) => [item === tail ? "| " : "", printPattern(p, item, "typed")],
        separator: (_, next) => (next === tail ? "" : ","),
      });
    }
    case "aliasPattern":
      return [printPattern(p, node.pattern, "atom"), " as ", printName(p, node.name)];
    case "orPattern":
      return join(
        " | ",
        node.alternatives.map((one) => printPattern(p, one, p.classic ? "alias" : "typed")),
      );
    case "annotatedPattern":
      return printTypedPattern(p, node.pattern, node.type, "sum");
  }
}

export function printTypedPattern(p: Printer, pattern: Pattern, type: TypeExpression, classicPlace: TypePlace): Doc {
  if (p.classic) return [printPattern(p, pattern, "alias"), " : ", printType(p, type, classicPlace)];
  return [printType(p, type, "atom"), " ", printPattern(p, pattern, "alias")];
}

/** Alternatives that do not fit on a line get a line each, as cases without a body. */
export function printCasePattern(p: Printer, node: Pattern): Doc {
  const place = p.classic ? "alias" : "typed";
  if (node.kind !== "orPattern") return printPattern(p, node, place);
  const between = [line, p.classic ? "| " : ifBreak("case ", "| ")];
  return group(
    join(
      between,
      node.alternatives.map((one) => printPattern(p, one, place)),
    ),
  );
}

function printRecordPattern(p: Printer, node: RecordPattern): Doc {
  const rest = { kind: "rest", start: node.end - 1, end: node.end - 1 } as const;
  return printBracketed(p, node.open ? [...node.fields, rest] : node.fields, {
    open: node.tilde ? "~{" : "{",
    close: "}",
    span: node,
    print: (field) => (field.kind === "rest" ? "..." : printField(p, field)),
    separator: (_, next) => (next === rest && p.classic ? "" : fieldSeparator(p)),
  });
}

function printField(p: Printer, { tilde, name, type, pattern }: FieldPattern): Doc {
  const label = (tilde ? "~" : "") + printFieldName(p, name);
  if (p.classic) {
    return [
      label,
      type ? [" : ", printType(p, type, "sum")] : "",
      pattern ? [" = ", printPattern(p, pattern, "or")] : "",
    ];
  }
  return [type ? [printType(p, type, "atom"), " "] : "", label, pattern ? [": ", printPattern(p, pattern, "or")] : ""];
}

/** `(a, b)(c)`, with the comments after `from`. */
export function printParameters(p: Printer, lists: Pattern[][], from: number): Doc {
  return lists.map((list) => {
    const span = list.length > 0 ? spanOfItems(p, from, list) : { start: from, end: from };
    from = span.end;
    const [only] = list;
    const print = (one: Pattern): Doc => printPattern(p, one, "typed");
    const isLone = list.length === 1 && only.kind !== "annotatedPattern" && !p.comments.any(span.start, span.end);
    return isLone
      ? ["(", print(only), ")"]
      : printBracketed(p, list, { open: "(", close: ")", span, breaks: "as-written", print });
  });
}

/** Where the head of a function ends, as far as the tree tells. */
export function parametersEnd({ lists, resultType }: FunctionExpression, from: number): number {
  return Math.max(from, lists.flat().at(-1)?.end ?? 0, resultType?.end ?? 0);
}
