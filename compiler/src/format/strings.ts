// Strings, and the inserts that they share with XHTML and CSS. Their text is never changed.
import type { Insert, StringExpression } from "../model/surface/index.ts";
import { printEnclosedFunction } from "./classic.ts";
import { enclosed, mustBreak, unbroken, type Doc } from "./doc.ts";
import { isMarkup } from "./parentheses.ts";
import { written, type Printer } from "./printer.ts";
import { printBody } from "./statements.ts";

export function printString(p: Printer, node: StringExpression): Doc {
  const quote = p.text[node.start];
  return [
    quote,
    node.parts.map((part) => (part.kind === "text" ? written(p, part) : unbroken(printInsert(p, part)))),
    quote,
  ];
}

/** Forms that open a bracket on their first line and close it on their last. */
const bracketed = new Set([
  "call",
  "record",
  "list",
  "tuple",
  "string",
  "directive",
  "cssProperties",
  "field",
  "formatted",
]);
const bracketedInJsLike = new Set(["function", "functionOfCases", "match", "parser", "module"]);

export function printInsert(p: Printer, node: Insert): Doc {
  const { value } = node;
  const hasComments = p.comments.any(node.start, value.start) || p.comments.any(value.end, node.end);
  if (p.classic && value.kind === "function" && !hasComments) return printEnclosedFunction(p, value, "{", "}");
  const doc = printBody(p, value, node, "end");
  const hugs =
    bracketed.has(value.kind) ||
    (!p.classic && bracketedInJsLike.has(value.kind)) ||
    (isMarkup(value) && !mustBreak(doc));
  return hugs && !hasComments ? ["{", doc, "}"] : enclosed("{", doc, "}");
}
