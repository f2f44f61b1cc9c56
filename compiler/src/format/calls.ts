// Expressions with commas between them: arguments, tuples and lists.
import type { Expression } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { printEnclosedFunction } from "./classic.ts";
import {
  breakParent,
  conditionalGroup,
  enclosed,
  fill,
  flatWidth,
  group,
  indent,
  join,
  line,
  mustBreak,
  softline,
  unbroken,
  type Doc,
} from "./doc.ts";
import { printParenthesizedIf } from "./expressions.ts";
import { isMarkup } from "./parentheses.ts";
import { startsLine, type Next, type Printer } from "./printer.ts";
import { printBracketed } from "./sequence.ts";

/** How much may stand before and after an argument that opens on the line of its call. */
const MAX_BESIDE_HUG = 70;

function printItem(p: Printer, items: Expression[], index: number, afterLast: Next = "end", isList = false): Doc {
  const item = items[index];
  const isLast = index === items.length - 1;
  if (p.classic && item.kind === "function") {
    // In `f(a, x -> x)`, `a` would be a parameter too.
    const isAmbiguous = item.lists[0].length > (index === 0 ? 1 : 0) && items.length > 1;
    if (isAmbiguous || (isLast && afterLast !== "end")) return printEnclosedFunction(p, item, "(", ")");
    if (!isLast) return printEnclosedFunction(p, item, "(", ")", "when-broken");
  }
  const runsAtOnce = isList && item.kind === "action" && item.parenthesized === true;
  const isUnclear = p.classic && items.length > 1 && (item.kind === "block" || item.kind === "functionOfCases");
  return printParenthesizedIf(p, item, runsAtOnce || isUnclear, isLast ? afterLast : "comma");
}

/** Whether it has brackets of its own, inside which it can break while the call around it does not. */
function canHug(p: Printer, node: Expression): boolean {
  switch (node.kind) {
    case "record":
      return node.fields.length > 1 || node.base !== null || node.fields.some(({ value }) => value !== null);
    case "list":
      return node.items.length > 0;
    case "function":
    case "module":
    case "cssProperties":
      return true;
    case "functionOfCases":
    case "match":
    case "parser":
    case "xmlParser":
    case "block":
      return !p.classic;
    default:
      return false;
  }
}

/** The argument that may break alone: the only one that must, else the only function, else the last. */
function huggedIndex(p: Printer, args: Expression[], docs: Doc[]): number {
  const broken = docs.flatMap((doc, index) => (mustBreak(doc) ? index : []));
  const functions = args.flatMap(({ kind }, index) => (kind === "function" ? index : []));
  const candidates = broken.length > 0 ? broken : functions.length > 0 ? functions : [args.length - 1];
  if (candidates.length > 1) return -1;
  const [index] = candidates;
  const isLast = index === args.length - 1;
  const arg = args[index];
  const isText = isLast && broken.length > 0 && (arg.kind === "string" || isMarkup(arg));
  const isNestedCall = isLast && broken.length > 0 && arg.kind === "call" && arg.args.some((inner) => canHug(p, inner));
  if (!canHug(p, arg) && !isText && !isNestedCall) return -1;
  const fits = flatWidth(docs.slice(0, index)) <= MAX_BESIDE_HUG && flatWidth(docs.slice(index + 1)) <= MAX_BESIDE_HUG;
  return fits ? index : -1;
}

export function printArguments(p: Printer, args: Expression[], span: Span): Doc {
  const docs = args.map((_, index) => printItem(p, args, index));
  const hasComments = p.comments.any(span.start, span.end);
  const spread = printBracketed(p, args, {
    open: "(",
    close: ")",
    span,
    breaks: "as-written",
    print: (_, index) => docs[index],
  });
  if (hasComments || args.length === 0 || startsLine(p, args[0].start)) return spread;
  const index = huggedIndex(p, args, docs);
  if (index < 0) return args.length === 1 && flatWidth(docs[0]) <= 10 ? unbroken(spread) : spread;
  const before = docs.slice(0, index).map((doc) => [unbroken(doc), ", "]);
  const after = docs.slice(index + 1).map((doc) => [", ", unbroken(doc)]);
  const arg = args[index];
  const isBroken = mustBreak(docs[index]);
  let hugged = isBroken ? docs[index] : opened(docs[index]);
  if (isMarkup(arg)) hugged = group([indent([softline, docs[index]]), softline], { shouldBreak: true });
  const bare =
    p.classic && arg.kind === "function" && index === args.length - 1 && (index === 0 || arg.lists[0].length === 0);
  if (bare) hugged = group([hugged, softline], { shouldBreak: true });
  const hugging = ["(", before, hugged, after, ")"];
  return isBroken
    ? [breakParent, conditionalGroup([hugging, spread])]
    : conditionalGroup([["(", join(", ", docs), ")"], hugging, spread]);
}

/** The same doc, with its last group broken. */
function opened(doc: Doc): Doc {
  if (typeof doc === "string") return doc;
  if (Array.isArray(doc)) return [...doc.slice(0, -1).map((part) => unbroken(part)), opened(doc.at(-1) ?? "")];
  return doc.type === "group" ? group(doc.contents, { shouldBreak: true }) : doc;
}

export function printTuple(p: Printer, items: Expression[], span: Span): Doc {
  const close = items.length === 1 ? ",)" : ")";
  const print = (_: Expression, index: number): Doc => printItem(p, items, index, items.length === 1 ? "comma" : "end");
  return printBracketed(p, items, { open: "(", close, span, print });
}

const isLiteral = (node: Expression): boolean =>
  node.kind === "int" || node.kind === "float" || (node.kind === "string" && node.end - node.start <= 20);

export function printList(p: Printer, node: Expression & { kind: "list" }): Doc {
  const { items, tail } = node;
  const print = (index: number): Doc => printItem(p, items, index, tail ? "bar" : "end", true);
  const isDense =
    items.length > 3 && !tail && items.every(isLiteral) && items.some((item) => !startsLine(p, item.start));
  if (isDense && !p.comments.any(node.start, node.end)) {
    const parts = items.flatMap((_, index) =>
      index < items.length - 1 ? [[print(index), ","], line] : [print(index)],
    );
    return enclosed("[", fill(parts), "]", { broken: startsLine(p, items[0].start) });
  }
  return printBracketed(p, tail ? [...items, tail] : items, {
    open: "[",
    close: "]",
    span: node,
    breaks: "as-written",
    print: (item, index) => (item === tail ? ["| ", printParenthesizedIf(p, item, false, "end")] : print(index)),
    separator: (_, next) => (next === tail ? "" : ","),
  });
}
