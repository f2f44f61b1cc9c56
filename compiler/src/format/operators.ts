import type { Expression, Operations } from "../model/surface/index.ts";
import { precedenceOf } from "../syntax/operators.ts";
import { enclosed, group, indent, type Doc } from "./doc.ts";
import { printExpression, printParenthesizedIf } from "./expressions.ts";
import { spansLines, type Printer } from "./printer.ts";
import { printSequence } from "./sequence.ts";

/** These are often written one step a line even when they would fit on one. */
const steps = new Set(["|>", "<+>"]);

const levelOf = ({ links }: Operations): number => precedenceOf(links[0].operator.text);

/** The author's parentheses around an operation stay, since they often help the reader. */
function printOperand(p: Printer, operand: Expression, parent: Operations): Doc {
  const isGrouped = operand.kind === "operations" && (operand.parenthesized || levelOf(operand) <= levelOf(parent));
  return printParenthesizedIf(p, operand, isGrouped, "operator");
}

/** A broken run has each operator at the start of a line. */
export function printOperations(p: Printer, node: Operations, isIndented = true): Doc {
  const { first, links } = node;
  const operands = [first, ...links.map(({ operand }) => operand)];
  const head = printOperand(p, first, node);
  const all = printSequence(p, [{ start: first.end, end: first.end }, ...operands.slice(1)], {
    span: { start: first.end, end: node.end },
    print: (_, index) =>
      index === 0 ? "" : [links[index - 1].operator.text, " ", printOperand(p, operands[index], node)],
  });
  const isStepwise =
    steps.has(links[0].operator.text) && links.some((link, index) => spansLines(p, operands[index].end, link.start));
  return group([head, isIndented ? indent(all) : all], { shouldBreak: isStepwise });
}

/** What `if` or `match` looks at, in its parentheses. */
export function printSubject(p: Printer, node: Expression): Doc {
  if (node.kind === "tuple" && node.items.length > 1) return printExpression(p, node, "end");
  if (node.kind === "operations") return enclosed("(", printOperations(p, node, false), ")");
  return ["(", printExpression(p, node, "end"), ")"];
}
