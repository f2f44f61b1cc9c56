// A long run of operators or of `else if` would make a tree too tall for the phases that recurse on it.
// Such runs are cut into pieces that mean the same, and what height remains counts toward the nesting limit.
import type { Expression, If, Statement, Variable } from "../model/ast.ts";
import { bindingOf, inventedName, variable, variablePattern } from "./build.ts";
import type { Scanner } from "./scanner.ts";

const pieceLength = 100;
const linksPerLevel = 4;

export interface Link {
  operator: Variable;
  operand: Expression;
  /** With its parentheses. */
  start: number;
  end: number;
}

/** Counts `links` more nodes above the deepest one read so far. False when that is too deep. */
export function addHeight(p: Scanner, links: number): boolean {
  if (links >= linksPerLevel) p.reach(p.peak + Math.floor(links / linksPerLevel));
  return !p.halted || links < linksPerLevel;
}

function operation(operator: Variable, left: Expression, right: Expression, start: number, end: number): Expression {
  return { kind: "operation", start, end, operator, left, right };
}

/** `(a - b) - c`. A long run keeps its intermediate results in local names. */
export function groupLeft(p: Scanner, start: number, first: Expression, links: Link[]): Expression {
  const cut =
    links.length > pieceLength && first.kind !== "hole" && links.every((link) => link.operand.kind !== "hole");
  if (!addHeight(p, cut ? pieceLength : links.length)) return { kind: "invalid", start, end: p.end };
  const statements: Statement[] = [];
  let result = first;
  let from = start;
  for (let index = 0; index < links.length; index++) {
    const { operator, operand, end } = links[index];
    if (cut && index > 0 && index % pieceLength === 0) {
      const name = inventedName(`part${statements.length}`, result.end);
      statements.push(bindingOf(variablePattern(name), result, result));
      from = result.end;
      result = variable(name);
    }
    result = operation(operator, result, operand, from, end);
  }
  return cut ? { kind: "block", start, end: result.end, statements, result } : result;
}

/** `a || (b || c)`. A long run of `&&` or of `||` is balanced, since its grouping does not matter. */
export function groupRight(p: Scanner, first: Link, links: Link[]): Expression {
  const all = [first, ...links];
  const { text } = links[0].operator.name;
  const balanced =
    links.length > pieceLength &&
    (text === "&&" || text === "||") &&
    links.every(({ operator }) => operator.name.text === text);
  if (!addHeight(p, balanced ? pieceLength : links.length)) return { kind: "invalid", start: first.start, end: p.end };
  const group = (low: number, high: number): Expression => {
    if (low === high) return all[low].operand;
    const middle = balanced ? (low + high) >> 1 : low;
    const { operator } = all[middle + 1];
    return operation(operator, group(low, middle), group(middle + 1, high), all[low].start, all[high].end);
  };
  return group(0, links.length);
}

export type Branch = Pick<If, "start" | "condition" | "then">;

/** `if … else if … else …`. In a long run, each piece ends by calling a local function that holds the next. */
export function groupBranches(p: Scanner, branches: Branch[], last: Expression | undefined): Expression {
  const { end } = p;
  const { start } = branches[0];
  if (!addHeight(p, Math.min(branches.length, pieceLength))) return { kind: "invalid", start, end };
  const statements: Statement[] = [];
  let otherwise = last;
  for (let index = branches.length - 1; ; index--) {
    const { start: at, condition, then } = branches[index];
    const result: Expression = { kind: "if", start: at, end, condition, then, otherwise };
    if (index === 0) return statements.length > 0 ? { kind: "block", start, end, statements, result } : result;
    otherwise = result;
    if (index % pieceLength !== 0) continue;
    const name = inventedName(`otherwise${statements.length}`, at);
    const rest: Expression = { kind: "lambda", start: at, end, parameters: [], body: result };
    statements.push(bindingOf(variablePattern(name), rest, rest));
    otherwise = { kind: "call", start: at, end: at, callee: variable(name), args: [] };
  }
}
