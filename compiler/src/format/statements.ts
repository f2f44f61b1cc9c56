// Bindings, and the bodies that hold them.
import type {
  Binding,
  Declaration,
  Expression,
  Modifier,
  RecursiveBindings,
  Statement,
} from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { modifierKeywords } from "../syntax/directives.ts";
import { printArguments } from "./calls.ts";
import { printFunctionDefinition } from "./classic.ts";
import { printAsWritten } from "./comments.ts";
import { hanging, hardline, indent, mustBreak, type Doc } from "./doc.ts";
import { printExpression, printParenthesizedIf } from "./expressions.ts";
import { printDefinition } from "./js-like.ts";
import { isMarkup, leftmost, rightmost } from "./parentheses.ts";
import { printPattern, printTypedPattern } from "./patterns.ts";
import { printBoundName, startsLine, type Next, type Printer } from "./printer.ts";
import { printSequence, printWithComments } from "./sequence.ts";
import { printType } from "./types.ts";

const jsLikeModifiers = new Map([
  ["publish", "exposed"],
  ["server_private", "protected"],
  ["publish_async", "exposed @async"],
  ["exposed_async", "exposed @async"],
]);
const classicModifiers = new Map([
  ["exposed", "publish"],
  ["protected", "server_private"],
]);

/** Each syntax has its own word for some. `asDirectives` is for a place where a keyword would be read as a name. */
export function printModifiers(p: Printer, modifiers: Modifier[], asDirectives = false): Doc {
  return modifiers.map(({ name, type, args, start, end }) => {
    if (type) return [`@${name}(`, printType(p, type, "any"), ") "];
    if (args) return [`@${name}`, printArguments(p, args, { start, end }), hardline];
    if (p.classic || asDirectives) return `@${classicModifiers.get(name) ?? name} `;
    return `${jsLikeModifiers.get(name) ?? (modifierKeywords.has(name) ? name : `@${name}`)} `;
  });
}

/** Forms whose later lines must line up with their first, so that they start a line when they break. */
function hangs(p: Printer, node: Expression): boolean {
  if (isMarkup(node) || node.kind === "if") return true;
  return p.classic && (node.kind === "block" || node.kind === "match" || node.kind === "functionOfCases");
}

/** What follows `=`, `<-` or a field's colon, with the space before it and the comments after `from`. */
export function printValue(p: Printer, node: Expression, from: number, next: Next, isGrouped = false): Doc {
  const hasComments = p.comments.any(from, node.start);
  const doc = printWithComments(p, node, from, () => printParenthesizedIf(p, node, isGrouped, next));
  const isLongText = node.kind === "string" && !mustBreak(doc) && startsLine(p, node.start);
  return hasComments || hangs(p, node) || isLongText ? hanging(doc) : [" ", doc];
}

export function printBinding(p: Printer, node: Binding, next: Next): Doc {
  const { pattern, type, value } = node;
  const modifiers = printModifiers(p, node.modifiers, !type && pattern.kind === "listPattern");
  if (node.headed && pattern.kind === "variablePattern") {
    const name = printBoundName(p, pattern.name);
    if (!p.classic) return [modifiers, printDefinition(p, name, node)];
    if (value.kind === "function") return [modifiers, printFunctionDefinition(p, name, pattern.end, value, next)];
  }
  const head = type ? printTypedPattern(p, pattern, type, "any") : printPattern(p, pattern, "alias");
  return [modifiers, head, " =", printValue(p, value, Math.max(pattern.end, type?.end ?? 0), next)];
}

function printRecursive(p: Printer, node: RecursiveBindings, next: Next): Doc {
  const { bindings } = node;
  const print = (binding: Binding, index: number): Doc => [
    index > 0 ? "and " : [printModifiers(p, node.modifiers), p.classic ? "rec " : "recursive "],
    p.classic && /\bval\s+$/.test(p.text.slice(Math.max(binding.start - 20, 0), binding.start)) ? "val " : "",
    printBinding(p, binding, index < bindings.length - 1 ? "statement" : next),
  ];
  return printSequence(p, bindings, { span: node, print, gap: hardline });
}

/** In the JS-like syntax, some values would be read as the start of a declaration. */
function printResult(p: Printer, node: Expression, next: Next): Doc {
  if (p.classic) return printExpression(p, node, next);
  const first = leftmost(p, node);
  const isModifier = first.kind === "variable" && modifierKeywords.has(first.name.text) && node === first;
  const isNamed = first.kind === "function" && first.resultType?.kind === "namedType" && first.parenthesized === true;
  return printParenthesizedIf(p, node, (isModifier && (p.converting || node.parenthesized === true)) || isNamed, next);
}

export function printStatement(p: Printer, node: Statement, next: Next): Doc {
  if (node.kind === "binding") return printBinding(p, node, next);
  if (node.kind === "recursive") return printRecursive(p, node, next);
  if (!p.classic) return printResult(p, node.expression, next);
  const { expression } = node;
  const doc = printParenthesizedIf(p, expression, expression.kind === "block", next);
  return ["do ", expression.kind === "match" ? indent(doc) : doc];
}

type Line = Declaration | Expression;

function isDeclaration(node: Line): node is Declaration {
  return ["package", "import", "types", "database", "storage", "binding", "recursive", "statement"].includes(node.kind);
}

function lastExpression(node: Line): Expression | undefined {
  if (!isDeclaration(node)) return node;
  if (node.kind === "recursive") return node.bindings.at(-1)?.value;
  return node.kind === "binding" ? node.value : node.kind === "statement" ? node.expression : undefined;
}

/** A line break does not always part two statements: elements that follow each other are one value. */
function needsSemicolon(p: Printer, node: Line, following: Line): boolean {
  const value = lastExpression(node);
  if (!value) return false;
  const last = rightmost(p, value);
  if (last.kind === "cssSheet") return !p.classic && following.kind === "binding" && following.value.kind === "module";
  const start =
    following.kind === "statement" && !p.classic ? following.expression : isDeclaration(following) ? null : following;
  const first = start && leftmost(p, start);
  if (!first) return false;
  if (isMarkup(first)) return isMarkup(last);
  // Before a backquote, a slash divides.
  if (first.kind === "path") return p.text.startsWith("/`", first.start);
  return p.classic && (first.kind === "functionOfCases" || (first.kind === "function" && first.lists[0].length === 0));
}

/** Statements, one a line. */
export function printLines<Item extends Line>(
  p: Printer,
  nodes: Item[],
  span: Span,
  print: (node: Item) => Doc,
  lineEnd?: number,
): Doc {
  const lines = nodes.flatMap((node, index) => {
    const frozen = p.frozen.get(node);
    if (frozen && frozen === p.frozen.get(nodes[index - 1])) return [];
    return { start: (frozen ?? node).start, end: (frozen ?? node).end, node, isFrozen: frozen !== undefined };
  });
  return printSequence(p, lines, {
    span,
    lineEnd,
    gap: hardline,
    separator: (one, following) => (needsSemicolon(p, one.node, following.node) ? ";" : ""),
    print: (one) => {
      if (!one.isFrozen) return print(one.node);
      p.comments.skip(one);
      return printAsWritten(p.text, one);
    },
  });
}

/** The statements of a function, a branch or a case, without brackets. It holds the comments in `span`. */
export function printBody(p: Printer, body: Expression, span: Span, next: Next, lineEnd?: number): Doc {
  if (body.kind !== "block") return printLines(p, [body], span, () => printResult(p, body, next), lineEnd);
  const { statements, result } = body;
  const print = (node: Statement | Expression): Doc => {
    if (isDeclaration(node)) return printStatement(p, node, "statement");
    return p.classic && node.kind === "block" ? printParenthesizedIf(p, node, true, next) : printResult(p, node, next);
  };
  return printLines<Statement | Expression>(p, [...statements, result], span, print, lineEnd);
}

/** What follows `->` or the colon of a case. */
export function printHangingBody(p: Printer, body: Expression, span: Span, next: Next, lineEnd?: number): Doc {
  const isExpanded = startsLine(p, body.start);
  const hasComments = p.comments.any(span.start, body.start);
  const doc = printBody(p, body, span, next, lineEnd);
  const opensHere = ["record", "list", "module", "parser", "xmlParser", "cssProperties"].includes(body.kind);
  return opensHere && !isExpanded && !hasComments && (body.kind === "module" || mustBreak(doc))
    ? [" ", doc]
    : hanging(doc, isExpanded);
}
