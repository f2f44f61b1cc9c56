// Gathers the facts about a type conflict. The wording is in diagnostics/messages.
import { constraintHints } from "../diagnostics/describe-type.ts";
import * as messages from "../diagnostics/messages/mismatch.ts";
import { wrongFields } from "../diagnostics/messages/records.ts";
import { closestName } from "../diagnostics/suggest.ts";
import type { RecordExpression, RecordPattern } from "../model/ast.ts";
import type { FieldDifference, Mismatch } from "../model/mismatch.ts";
import type { Reason } from "../model/reason.ts";
import { argumentsOf, find, type Row, type SumType, type Type } from "../model/type.ts";
import type { Span } from "../source/source-file.ts";
import type { Checker } from "./checker.ts";

export interface Conflict {
  expected: Type;
  actual: Type;
  reason: Reason;
  mismatch: Mismatch;
}

/** How a record differs from the case of `sum` that it most resembles; null if it resembles none. */
function nearestCase(row: Row, sum: SumType): FieldDifference | null {
  let best: FieldDifference | null = null;
  let bestScore = 0;
  for (const other of sum.cases.map((candidate) => find(candidate))) {
    const absent = new Set(other.fields.keys().filter((name) => !row.fields.has(name)));
    const difference: FieldDifference = { misspelt: [], extra: [], missing: [] };
    for (const name of row.fields.keys().filter((name) => !other.fields.has(name))) {
      const meant = difference.misspelt.length < 10 ? closestName(name, absent) : undefined;
      if (meant !== undefined && absent.delete(meant)) difference.misspelt.push({ name, meant });
      else if (!other.open) difference.extra.push(name);
    }
    if (!row.open) difference.missing = [...absent];
    const shared = other.fields.size - absent.size;
    const score =
      shared / (shared + difference.extra.length + difference.missing.length + difference.misspelt.length / 10);
    if (score > bestScore) [best, bestScore] = [difference, score];
  }
  return best;
}

/** Reports a written record that is no case of the expected type but resembles one, and says whether it did. */
export function reportUnexpectedFields(
  checker: Checker,
  written: RecordExpression | RecordPattern,
  row: Row,
  expected: Type,
  reason: Reason,
): boolean {
  const sum = checker.view(expected);
  if (sum.kind !== "sum" || sum.open || checker.unifier.cases.partners(sum, row).length > 0) return false;
  const difference = nearestCase(row, sum);
  if (!difference) return false;
  const spanOf = (field: string): Span => written.fields.find(({ name }) => name.text === field)!.name;
  const culprit = difference.misspelt.at(0)?.name ?? difference.extra.at(0);
  const printed = checker.printer().print(expected);
  const why = messages.explainReason(reason, printed);
  const message = wrongFields(difference, spanOf, { type: printed, isSum: sum.cases.length > 1, why });
  checker.report(culprit === undefined ? written : spanOf(culprit), message);
  return true;
}

/** The other argument whose place would suit this one, when that one's place is not just any type. */
function findSwap(checker: Checker, { reason, actual }: Conflict): number | undefined {
  if (reason.kind !== "argument" || reason.site.name === null) return undefined;
  const suits = (parameter: Type, index: number): boolean =>
    index > reason.index && checker.unifier.canUnify(parameter, actual);
  const { parameters } = reason.site;
  const exact = parameters.findIndex(
    (parameter, index) => suits(parameter, index) && find(parameter).kind !== "variable",
  );
  if (exact >= 0) return exact;
  // Functions are checked last, so one that is missed here may stand later.
  const isFunctionPlace = checker.view(parameters[reason.index]).kind === "function";
  return isFunctionPlace && parameters.length === 2 && suits(parameters[1], 1) ? 1 : undefined;
}

/** When the first of several items or branches is the odd one, all the others differ from it in the same way. */
function isRepeated(reason: Reason, actual: string): boolean {
  if ("outer" in reason) return isRepeated(reason.outer, actual);
  if (reason.kind !== "branch" && reason.kind !== "listItem" && reason.kind !== "pattern") return false;
  if (reason.reported?.has(actual)) return true;
  (reason.reported ??= new Set()).add(actual);
  return false;
}

export function reportMismatch(checker: Checker, span: Span, conflict: Conflict): void {
  const { expected, actual, reason, mismatch } = conflict;
  if (reason.kind === "argument" && reason.site.swappedWith === reason.index) return;
  if (reason.kind === "argument") reason.site.hasMismatch = true;
  const swappedWith = findSwap(checker, conflict);
  if (reason.kind === "argument" && swappedWith !== undefined) reason.site.swappedWith = swappedWith;

  const printer = checker.printer();
  const describe = (type: Type): string => {
    const found = find(type);
    return found.kind === "variable" && found.constraint
      ? messages.constraintName(found.constraint)
      : printer.print(found);
  };
  const [inner, innerActual] = [mismatch.expected, mismatch.actual].map((type) => checker.view(type));
  const [content] = argumentsOf(mismatch.actual, "option") ?? [];
  const [wantedContent] = argumentsOf(mismatch.expected, "option") ?? [];
  const hidden = [inner, innerActual].find(
    (type) => type.kind === "named" && type.definition.body && !type.definition.fromLibrary,
  );

  const facts: messages.MismatchFacts = {
    kind: mismatch.kind,
    reason,
    expected: describe(expected),
    actual: describe(actual),
    innerExpected: describe(mismatch.expected),
    innerActual: describe(mismatch.actual),
    swappedWith,
    isWrapped: content !== undefined && checker.unifier.canUnify(mismatch.expected, content),
    isUnwrapped: wantedContent !== undefined && checker.unifier.canUnify(wantedContent, mismatch.actual),
    isUncalled:
      innerActual.kind === "function" &&
      inner.kind !== "function" &&
      checker.unifier.canUnify(inner, innerActual.result),
    arities:
      inner.kind === "function" && innerActual.kind === "function"
        ? [inner.parameters.length, innerActual.parameters.length]
        : undefined,
    abstractType: hidden?.kind === "named" ? hidden.definition : undefined,
    strayCase:
      mismatch.kind === "case"
        ? {
            written: printer.printCase(mismatch.row),
            inActual: mismatch.inActual,
            difference: nearestCase(mismatch.row, mismatch.sum),
          }
        : undefined,
  };
  if (!isRepeated(reason, facts.actual)) {
    const message = messages.typeMismatch(facts, span, checker.file.source);
    checker.report(span, {
      ...message,
      hints: [...constraintHints([actual, expected], printer), ...(message.hints ?? [])],
    });
    checker.conflicts.set(checker.diagnostics.at(-1)!, facts);
  }
  checker.giveUpOn(expected);
}
