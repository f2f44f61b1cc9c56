import type { Binding, RecordExpression, RecordField } from "../model/surface/index.ts";
import { printFunctionDefinition } from "./classic.ts";
import { enclosed, ifBreak, type Doc } from "./doc.ts";
import { printParenthesizedIf } from "./expressions.ts";
import { leftmost, takesArguments, takesField } from "./parentheses.ts";
import { printFieldName, startsLine, type Next, type Printer } from "./printer.ts";
import { printBracketed, printSequence } from "./sequence.ts";
import { printBinding, printValue } from "./statements.ts";
import { printType } from "./types.ts";

/** A classic record needs nothing between fields that have a line each. */
export function fieldSeparator(p: Printer): Doc {
  return p.classic ? ifBreak("", ";") : ",";
}

export function printRecord(p: Printer, node: RecordExpression): Doc {
  const { base, fields } = node;
  const open = node.tilde ? "~{" : "{";
  const separator = fieldSeparator(p);
  const print = (field: RecordField | Binding, index: number): Doc => {
    const next = index < fields.length - 1 ? "statement" : "end";
    return field.kind === "binding" ? printBinding(p, field, next) : printField(p, field, next);
  };
  if (!base) return printBracketed(p, fields, { open, close: "}", span: node, breaks: "as-written", print, separator });
  // In the classic syntax, two braces open a module.
  const isPlain =
    leftmost(p, base).kind === "record"
      ? !p.classic && takesField(base)
      : base.kind === "path"
        ? !base.update
        : takesArguments(base);
  const head = [open, printParenthesizedIf(p, base, !isPlain, "word"), " with"];
  const body = printSequence(p, fields, { span: { start: base.end, end: node.end }, print, separator });
  return enclosed([head, ifBreak("", " ")], body, "}", { broken: fields.length > 0 && startsLine(p, fields[0].start) });
}

function printField(p: Printer, field: RecordField, next: Next): Doc {
  const { path, type, value } = field;
  const standsAlone = !value || type !== null || field.headed || path.length > 1;
  const name =
    (field.tilde ? "~" : "") + path.map((one, index) => printFieldName(p, one, standsAlone && index === 0)).join(".");
  if (field.headed && value?.kind === "function")
    return printFunctionDefinition(p, name, path.at(-1)!.end, value, next);
  const from = Math.max(path.at(-1)!.end, type?.end ?? 0);
  if (p.classic)
    return [
      name,
      type ? [" : ", printType(p, type, "sum")] : "",
      value ? [" =", printValue(p, value, from, next)] : "",
    ];
  return [type ? [printType(p, type, "atom"), " "] : "", name, value ? [":", printValue(p, value, from, "end")] : ""];
}
