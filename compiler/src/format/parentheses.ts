// The tree has no brackets that only group, so the formatter puts back those that the text needs.
import type { Expression } from "../model/surface/index.ts";
import type { Next, Printer } from "./printer.ts";

/** Whether `node` would take in what comes next. */
export function runsOn(p: Printer, node: Expression, next: Next): boolean {
  switch (node.kind) {
    case "if":
      return next === "operator" || (next === "else" && (!p.classic || !node.otherwise));
    case "block":
      return p.classic && (next === "operator" || next === "comma" || next === "word");
    case "functionOfCases":
      return p.classic && next !== "end" && next !== "declaration" && next !== "statement";
    case "function":
    case "match":
    case "parser":
    case "xmlParser":
      return p.classic && next === "operator";
    case "action":
    case "annotated":
    case "coercion":
      return next === "operator";
    // A selector can start with a comma.
    case "cssSheet":
      return next === "operator" || next === "comma";
    case "path":
      return next === "operator" && node.update !== null;
    // Before a word, `%` is a remainder.
    case "size":
      return node.unit.text === "%" && (next === "else" || next === "word" || next === "operator");
    default:
      return false;
  }
}

const heads = new Set(["variable", "hole", "position", "field", "method", "call", "string", "list", "tuple", "bypass"]);
const closedForms = new Set(["int", "float", "size", "color", "address", "record", "element", "selector", "directive"]);

/** Whether `.name` can follow it. */
export function takesField(node: Expression): boolean {
  return heads.has(node.kind) || node.kind === "record" || node.kind === "directive";
}

/** Whether `(…)` can follow it. */
export function takesArguments(node: Expression): boolean {
  return heads.has(node.kind) || (node.kind === "directive" && node.args !== null);
}

/** Whether a type or a minus beside it applies to all of it. */
export function isClosed(node: Expression): boolean {
  return heads.has(node.kind) || closedForms.has(node.kind) || (node.kind === "path" && !node.update);
}

/** The holes of a chain of calls and dots make one function, which parentheses cut short. */
export function chainHasHole(node: Expression): boolean {
  if (node.kind === "call" && node.args.some(({ kind }) => kind === "hole")) return true;
  const head = node.kind === "call" ? node.callee : node.kind === "field" ? node.record : null;
  return head ? (head.kind === "hole" || !head.parenthesized) && chainHasHole(head) : node.kind === "hole";
}

/** The node whose text starts that of `node`, if no parenthesis comes first. */
export function leftmost(p: Printer, node: Expression): Expression {
  switch (node.kind) {
    case "call":
      return leftmost(p, node.callee);
    case "field":
    case "method":
      return leftmost(p, node.record);
    case "operations":
      return leftmost(p, node.first);
    case "annotated":
    case "coercion":
      return p.classic ? leftmost(p, node.expression) : node;
    default:
      return node;
  }
}

export function startsWithBrace(p: Printer, node: Expression): boolean {
  const first = leftmost(p, node);
  if (first.kind === "record") return !first.tilde;
  if (p.classic) return first.kind === "module" || (first.kind === "action" && first.dom.kind !== "selector");
  return (
    first.kind === "block" ||
    ((first.kind === "annotated" || first.kind === "coercion") && first.type.kind === "recordType")
  );
}

/** The node whose text ends that of `node`, if no bracket comes after it. */
export function rightmost(p: Printer, node: Expression): Expression {
  const last = lastChild(p, node);
  return last ? rightmost(p, last) : node;
}

function lastChild({ classic }: Printer, node: Expression): Expression | undefined {
  switch (node.kind) {
    case "operations":
      return node.links.at(-1)?.operand;
    case "negation":
      return node.operand;
    case "if":
      return node.otherwise ?? node.branches.at(-1)?.then;
    case "action":
      return node.value;
    case "path":
      return node.update && "value" in node.update
        ? node.update.value
        : node.update?.kind === "increment"
          ? node.update.amount
          : undefined;
    case "annotated":
    case "coercion":
      return classic ? undefined : node.expression;
    case "function":
      return classic ? node.body : undefined;
    case "block":
      return classic ? node.result : undefined;
    default:
      return undefined;
  }
}

export function isMarkup({ kind }: Expression): boolean {
  return kind === "element" || kind === "markup";
}
