// A statement that only computes a value, such as `List.add(x, items)` or `/n < - 1`.
import * as messages from "../diagnostics/messages/silent-slips.ts";
import type { Expression } from "../model/ast.ts";
import { childrenOf, type AstNode } from "../model/ast-walk.ts";
import type { ProjectFile } from "../model/project.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { find, partsOf, type Type, type TypeNode } from "../model/type.ts";
import { isVoid } from "../model/type-instances.ts";
import { resultOf, symbolOf, type SlipContext } from "./context.ts";

/** These may be there for the effect of their right side. */
const CONTROL_OPERATORS = new Set(["&&", "||", "?", "|>"]);

function mayHoldFunction(type: Type): boolean {
  const seen = new Set<TypeNode>([find(type)]);
  for (const node of seen) {
    if (node.kind === "function" || node.kind === "forall") return true;
    if (node.kind === "named" && node.definition.body) seen.add(find(node.definition.body));
    for (const part of partsOf(node)) seen.add(find(part));
  }
  return false;
}

/** Nothing is known of what a local function does. */
function mayAct({ typing, slicing }: SlipContext, symbol: ValueSymbol): boolean {
  const type = typing.types.get(symbol);
  if (!type) return true;
  return (symbol.kind === "local" || slicing.placements.of(symbol).hasEffect) && mayHoldFunction(type);
}

/** Whether a function could do something by calling what this argument gives it. */
function bringsEffect(context: SlipContext, argument: Expression): boolean {
  const pending: AstNode[] = [{ role: "expression", node: argument }];
  for (const next of pending) {
    if (next.role === "expression") {
      const symbol = symbolOf(context, next.node);
      if (symbol && mayAct(context, symbol)) return true;
      if (symbol) continue;
      if (next.node.kind === "pathWrite" || next.node.kind === "directive") return true;
    }
    for (const child of childrenOf(next)) pending.push(child);
  }
  return false;
}

/** `cell.get()` and `Reference.get(cell)` only read. */
function isRead(context: SlipContext, argument: Expression): boolean {
  if (argument.kind !== "call") return false;
  const { callee, args } = argument;
  return callee.kind === "field" && callee.name.text === "get" && !args.some((arg) => bringsEffect(context, arg));
}

function onlyComputes(context: SlipContext, callee: Expression, args: Expression[]): boolean {
  const symbol = symbolOf(context, callee);
  const result = symbol && resultOf(context.typing.types.get(symbol));
  if (!result || isVoid(result) || mayAct(context, symbol)) return false;
  return args.every((arg) => isRead(context, arg) || !bringsEffect(context, arg));
}

/** The part of a statement whose value is computed for nothing. */
function droppedPart(context: SlipContext, node: Expression): Expression | null {
  const when = (isDropped: boolean): Expression | null => (isDropped ? node : null);
  const inAll = (branches: Expression[]): Expression | null => {
    const parts = branches.map((branch) => droppedPart(context, branch));
    return parts.includes(null) ? null : (parts[0] ?? null);
  };
  const symbol = symbolOf(context, node);
  const type = symbol && context.typing.types.get(symbol);
  if (type) return when(!isVoid(type));
  switch (node.kind) {
    case "operation":
      if (symbolOf(context, node.operator)) return when(onlyComputes(context, node.operator, [node.left, node.right]));
      return when(!CONTROL_OPERATORS.has(node.operator.name.text));
    case "call":
      return when(onlyComputes(context, node.callee, node.args));
    case "record":
      return when(node.fields.length > 0 && !bringsEffect(context, node));
    case "list":
    case "tuple":
      return when(!bringsEffect(context, node));
    case "block":
      return droppedPart(context, node.result);
    case "if":
      return node.otherwise ? inAll([node.then, node.otherwise]) : null;
    case "match":
      return inAll(node.cases.map(({ body }) => body));
    default:
      return when(["int", "float", "string", "negation", "xhtml", "update", "pathRead", "lambda"].includes(node.kind));
  }
}

/** Reports `/path < - value`, and says whether it did. */
export function checkSplitArrow(context: SlipContext, { source }: ProjectFile, node: Expression): boolean {
  if (node.kind !== "operation" || node.operator.name.text !== "<" || node.left.kind !== "pathRead") return false;
  const { start } = node.operator;
  const arrow = /^<\s*-/.exec(source.text.slice(start, node.end));
  const span = { start, end: start + (arrow?.[0].length ?? 0) };
  if (arrow) context.report(source, span, messages.splitArrow(span));
  return arrow !== null;
}

function droppedKind(context: SlipContext, { source }: ProjectFile, node: Expression): messages.Dropped {
  const named = node.kind === "call" ? node.callee : node;
  const symbol = named.kind === "hook" ? undefined : symbolOf(context, named);
  // As it was written, since the symbol may have another name inside the library.
  const name = source.text.slice(named.start, named.end);
  if (node.kind === "xhtml") return { kind: "xhtml" };
  if (node.kind === "update") return { kind: "update" };
  if (node.kind === "call" && symbol) return { kind: "call", name };
  if (symbol && resultOf(context.typing.types.get(symbol))) return { kind: "function", name };
  if (node.kind !== "operation") return { kind: "other" };
  if (node.left.kind === "pathRead") return { kind: "path" };
  const isElement = node.left.kind === "call" && node.left.callee.kind === "hook";
  return { kind: node.operator.name.text !== "==" ? "other" : isElement ? "element" : "comparison" };
}

export function checkDropped(context: SlipContext, file: ProjectFile, statement: Expression): void {
  const part = droppedPart(context, statement);
  if (!part || checkSplitArrow(context, file, part)) return;
  context.report(file.source, part, messages.droppedResult(droppedKind(context, file, part)));
}
