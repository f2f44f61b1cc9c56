// `if (c) {gt} else {lt}`: a lone name in a branch's braces, where it can only be meant as a case.
import type { Expression, If, Variable } from "../../model/ast.ts";
import type { Core } from "../../model/core.ts";
import type { Reason } from "../../model/reason.ts";
import { targetOf } from "../../model/symbols.ts";
import { find, INVALID, type Type } from "../../model/type.ts";
import { isAloneInBraces } from "../../syntax/js-like/braces.ts";
import type { Checker } from "../checker.ts";

function resultsOf(expression: Expression): Expression[] {
  if (expression.kind === "block") return resultsOf(expression.result);
  if (expression.kind === "match") return expression.cases.flatMap(({ body }) => resultsOf(body));
  return expression.kind === "if"
    ? [expression.then, expression.otherwise ?? []].flat().flatMap(resultsOf)
    : [expression];
}

/** A global function cannot stand beside a case, and `none` can only beside `some`. */
function isHiddenCase(checker: Checker, branch: Variable, whole: If, expected: Type): boolean {
  const { symbols, bareCases } = checker.input.resolution;
  const named = symbols.get(branch);
  const symbol = named && targetOf(named);
  if (symbol?.kind !== "global" || checker.file.syntax !== "js-like") return false;
  const isNone = symbol.declaration!.fromLibrary && symbol.name === "none";
  if (!isNone && find(checker.types.get(symbol) ?? INVALID).kind !== "function") return false;
  if (!isAloneInBraces(checker.file.source.text, branch)) return false;
  const wanted = checker.view(expected);
  const isOtherCase = (fields: string[]): boolean => fields.length > 0 && !["some", "none"].includes(fields.join());
  return (
    (wanted.kind === "sum" && wanted.cases.some((row) => isOtherCase([...find(row).fields.keys()]))) ||
    resultsOf(whole).some(
      (one) => bareCases.has(one) || (one.kind === "record" && isOtherCase(one.fields.map(({ name }) => name.text))),
    )
  );
}

export function isBareCase(checker: Checker, branch: Expression, whole: If, expected: Type): branch is Variable {
  if (branch.kind !== "variable") return false;
  return checker.input.resolution.bareCases.has(branch) || isHiddenCase(checker, branch, whole, expected);
}

/** Null for any other branch. Where no such case fits, an unknown name is the mistake. */
export function checkBareCase(
  checker: Checker,
  branch: Expression,
  whole: If,
  expected: Type,
  reason: Reason,
): Core | null {
  if (!isBareCase(checker, branch, whole, expected)) return null;
  const unknownName = checker.input.resolution.bareCases.get(branch);
  const { start, end, name } = branch;
  const value: Expression = { kind: "record", start, end, fields: [] };
  const known = checker.diagnostics.length;
  const core = checker.check({ kind: "record", start, end, fields: [{ name, value }] }, expected, reason);
  if (checker.diagnostics.length === known) checker.bareCases.push({ path: checker.file.source.path, start });
  else if (unknownName) checker.diagnostics.splice(known, Infinity, unknownName);
  return core;
}
