// A long run of operators or of `else if` would make a tree too tall for the phases that recurse on it.
// Such runs are cut into pieces that mean the same.
import type { Expression, Name, Statement } from "../model/ast.ts";
import type * as Surface from "../model/surface/index.ts";
import type { SourceFile } from "../source/source-file.ts";
import { isCutInPieces, pieceLength } from "../syntax/chains.ts";
import { bindingOf, inventedName, variable } from "./build.ts";
import { lowerExpression } from "./expressions.ts";

function operation(operator: Name, left: Expression, right: Expression, start: number, end: number): Expression {
  return { kind: "operation", start, end, operator: variable(operator), left, right };
}

export function lowerOperations(node: Surface.Operations, source: SourceFile): Expression {
  return node.groups === "left" ? groupLeft(node, source) : groupRight(node, source);
}

/** `(a - b) - c`. A long run keeps its intermediate results in local names. */
function groupLeft(node: Surface.Operations, source: SourceFile): Expression {
  const { start, links } = node;
  const cut = isCutInPieces(node);
  const statements: Statement[] = [];
  let result = lowerExpression(node.first, source);
  let from = start;
  for (let index = 0; index < links.length; index++) {
    const { operator, operand, end } = links[index];
    if (cut && index > 0 && index % pieceLength === 0) {
      const name = inventedName(`part${statements.length}`, result.end);
      statements.push(bindingOf(name, result));
      from = result.end;
      result = variable(name);
    }
    result = operation(operator, result, lowerExpression(operand, source), from, end);
  }
  return cut ? { kind: "block", start, end: result.end, statements, result } : result;
}

/** `a || (b || c)`. A long run of `&&` or of `||` is balanced, since its grouping does not matter. */
function groupRight(node: Surface.Operations, source: SourceFile): Expression {
  const { start, first, links } = node;
  const all = [{ operator: links[0].operator, operand: first, start, end: first.end }, ...links];
  const balanced = isCutInPieces(node);
  const group = (low: number, high: number): Expression => {
    if (low === high) return lowerExpression(all[low].operand, source);
    const middle = balanced ? (low + high) >> 1 : low;
    const { operator } = all[middle + 1];
    return operation(operator, group(low, middle), group(middle + 1, high), all[low].start, all[high].end);
  };
  return group(0, links.length);
}

/** In a long run of `else if`, each piece ends by calling a local function that holds the next. */
export function lowerIf(node: Surface.If, source: SourceFile): Expression {
  const { start, end, branches } = node;
  const statements: Statement[] = [];
  let otherwise = node.otherwise && lowerExpression(node.otherwise, source);
  for (let index = branches.length - 1; ; index--) {
    const branch = branches[index];
    const at = branch.start;
    const condition = lowerExpression(branch.condition, source);
    const result: Expression = {
      kind: "if",
      start: at,
      end,
      condition,
      then: lowerExpression(branch.then, source),
      otherwise,
    };
    if (index === 0) return statements.length > 0 ? { kind: "block", start, end, statements, result } : result;
    otherwise = result;
    if (index % pieceLength !== 0) continue;
    const name = inventedName(`otherwise${statements.length}`, at);
    statements.push(bindingOf(name, { kind: "lambda", start: at, end, parameters: [], body: result }));
    otherwise = { kind: "call", start: at, end: at, callee: variable(name), args: [] };
  }
}
