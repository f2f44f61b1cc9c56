import type { Expression, If } from "../model/surface/index.ts";
import type { Span } from "../source/source-file.ts";
import { pieceLength } from "../syntax/chains.ts";
import { spansLines, type Printer } from "./printer.ts";

/** A branch, or the last `else`, which has no condition. */
export interface Arm {
  condition: Expression | null;
  body: Expression;
  /** Where the comments of the body may be. */
  span: Span;
  lineEnd: number;
}

/** `else { if … }` is `else if …`, unless that makes a run long enough to be lowered in pieces. */
export function flattenIf(node: If): Arm[] {
  const branches = [...node.branches];
  let { otherwise } = node;
  while (otherwise?.kind === "if" && branches.length + otherwise.branches.length <= pieceLength) {
    branches.push(...otherwise.branches);
    otherwise = otherwise.otherwise;
  }
  const arms = branches.map(({ condition, then, end }, index): Arm => {
    const lineEnd = branches[index + 1]?.start ?? otherwise?.start ?? node.end;
    const start = branches[index - 1]?.end ?? condition.end;
    return {
      condition,
      body: then,
      span: { start, end: index === branches.length - 1 && !otherwise ? node.end : end },
      lineEnd,
    };
  });
  const span = { start: branches.at(-1)!.end, end: node.end };
  return otherwise ? [...arms, { condition: null, body: otherwise, span, lineEnd: node.end }] : arms;
}

/** Whether the author began a line between two arms. */
export function isWrittenOnLines(p: Printer, arms: Arm[]): boolean {
  return arms
    .slice(1)
    .some(({ condition, body }, index) => spansLines(p, arms[index].body.end, (condition ?? body).start));
}
