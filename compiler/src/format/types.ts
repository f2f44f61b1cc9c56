import type { FieldType, RecordType, TypeExpression } from "../model/surface/index.ts";
import { group, ifBreak, indent, join, line, unbroken, type Doc } from "./doc.ts";
import { printFieldName, printTypeName, spansLines, type Printer } from "./printer.ts";
import { fieldSeparator } from "./records.ts";
import { printBracketed, printSequence, printWithComments } from "./sequence.ts";

/** The loosest form that may stand in a place without parentheses. */
export type TypePlace = "atom" | "sum" | "any";

/** A type this short reads better whole, even on a line that is too long. */
const MAX_UNBROKEN = 40;

export function printType(p: Printer, node: TypeExpression, place: TypePlace): Doc {
  const doc = unbroken(printForm(p, node), MAX_UNBROKEN);
  const isLoose = node.kind === "functionType" || node.kind === "forallType";
  const isCompound = node.kind === "sumType" || (node.kind === "recordType" && node.ofModule && !p.classic);
  return (isLoose ? place !== "any" : isCompound && place === "atom") ? ["(", doc, ")"] : doc;
}

function printItems(p: Printer, items: TypeExpression[], span: TypeExpression | FieldType, close = ")"): Doc {
  const print = (item: TypeExpression): Doc => {
    const takesCommas = item.kind === "functionType" && item.parameters.length > 1;
    return printType(p, item, items.length === 1 && !takesCommas && close === ")" ? "any" : "sum");
  };
  const isLone = items.length === 1 && !p.comments.any(span.start, items[0].start);
  return isLone ? ["(", print(items[0]), close] : printBracketed(p, items, { open: "(", close, span, print });
}

function printForm(p: Printer, node: TypeExpression): Doc {
  switch (node.kind) {
    case "invalid":
      return "";
    case "variableType":
      return node.name === null ? "_" : `'${node.name}`;
    case "namedType":
      return [printTypeName(p, node.name), node.args.length > 0 ? printItems(p, node.args, node) : ""];
    case "tupleType":
      return printItems(p, node.items, node, node.items.length === 1 ? ",)" : ")");
    case "functionType": {
      const parameters = node.parameters.map((one) => printType(p, one, "atom"));
      const arrow = parameters.length > 0 ? " -> " : "-> ";
      return [group(indent(join([",", line], parameters))), arrow, printType(p, node.result, "sum")];
    }
    case "forallType":
      return [`forall(${node.variables.map((name) => `'${name}`).join(", ")}). `, printType(p, node.body, "any")];
    case "recordType":
      return printRecordType(p, node);
    case "sumType":
      return group(indent(printSum(p, node, node.start, false)), { shouldBreak: isWrittenOnLines(p, node.cases) });
  }
}

function isWrittenOnLines(p: Printer, cases: TypeExpression[]): boolean {
  return cases.slice(1).some((one, index) => spansLines(p, cases[index].end, one.start));
}

/** A sum of one case is told from a record by the separator before it. */
function printSum(p: Printer, node: TypeExpression & { kind: "sumType" }, from: number, startsLine: boolean): Doc {
  const { cases, rest } = node;
  const separator = p.classic ? "/ " : "or ";
  const first = cases.length === 1 && rest === null ? separator : startsLine && p.classic ? ifBreak(separator) : "";
  const print = (one: TypeExpression, index: number): Doc => [index > 0 ? separator : first, printType(p, one, "atom")];
  return [
    printSequence(p, cases, { span: { start: from, end: node.end }, print }),
    rest === null ? "" : [line, separator, rest],
  ];
}

/** What follows the `=` of a type's definition, with the space before it. */
export function printTypeBody(p: Printer, node: TypeExpression, from: number): Doc {
  if (node.kind === "sumType") {
    return group(indent([line, printSum(p, node, from, true)]), { shouldBreak: isWrittenOnLines(p, node.cases) });
  }
  const hasComments = p.comments.any(from, node.start);
  const doc = printWithComments(p, node, from, () => printType(p, node, "any"));
  return hasComments ? group(indent([line, doc])) : [" ", doc];
}

function printRecordType(p: Printer, node: RecordType): Doc {
  const { fields, ofModule } = node;
  const rest = { kind: "rest", start: node.end - 1, end: node.end - 1 } as const;
  const [open, close] = !ofModule ? [node.tilde ? "~{" : "{", "}"] : p.classic ? ["{{", "}}"] : ["module {", "}"];
  return printBracketed(p, node.rest === null ? fields : [...fields, rest], {
    open,
    close,
    span: node,
    breaks: "as-written",
    padded: ofModule,
    print: (field) => (field.kind === "rest" ? (node.rest ?? "") : printField(p, field)),
    separator: ofModule ? ifBreak("", ";") : fieldSeparator(p),
  });
}

function printField(p: Printer, field: FieldType): Doc {
  const { type } = field;
  const name = printFieldName(p, field.name);
  if (!type) return field.tilde ? `~${name}` : name;
  if (p.classic) return [name, " : ", printType(p, type, "any")];
  if (!field.headed || type.kind !== "functionType") return [printType(p, type, "sum"), " ", name];
  return [printType(p, type.result, "atom"), " ", name, printItems(p, type.parameters, field)];
}
