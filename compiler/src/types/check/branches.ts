import * as messages from "../../diagnostics/messages/matches.ts";
import type { Expression, If, Match, Pattern } from "../../model/ast.ts";
import type { Core, CorePattern } from "../../model/core.ts";
import { branch, VOID } from "../../model/core-builders.ts";
import type { Reason } from "../../model/reason.ts";
import { find, type Type } from "../../model/type.ts";
import { positionAt } from "../../source/source-file.ts";
import type { Checker } from "../checker.ts";
import { findCoverage } from "../coverage.ts";
import { checkBareCase, isBareCase } from "./bare-cases.ts";
import { PatternChecker } from "./patterns.ts";

function resultOf(expression: Expression): Expression {
  return expression.kind === "block" ? resultOf(expression.result) : expression;
}

/** Alone, `{}` is void. Checked after the records that follow it, it is one more case of their sum. */
function withEmptyRecordLast<Node extends Expression | Pattern, Result>(
  nodes: Node[],
  check: (node: Node) => Result,
): Result[] {
  const [first]: (Expression | Pattern | undefined)[] = nodes;
  const isRecord = (node: Expression | Pattern): boolean =>
    (node.kind === "block" ? resultOf(node) : node).kind === "record";
  if (first?.kind !== "record" || first.fields.length > 0 || !nodes.slice(1).some(isRecord)) return nodes.map(check);
  const others = nodes.slice(1).map(check);
  return [check(nodes[0]), ...others];
}

/** When nothing outside decides the type, the first branch that has one does. */
function checkBranches(checker: Checker, bodies: Expression[], expected: Type, reason: Reason, whole?: If): Core[] {
  return withEmptyRecordLast(bodies, (body) => {
    const wasUnknown = find(expected).kind === "variable";
    const core =
      (whole && checkBareCase(checker, body, whole, expected, reason)) ?? checker.check(body, expected, reason);
    if (wasUnknown && find(expected).kind !== "variable") reason = { kind: "branch", other: resultOf(body) };
    return core;
  });
}

export function checkIf(checker: Checker, expression: If, expected: Type, reason: Reason): Core {
  const condition = checker.check(expression.condition, checker.libraryType("bool"), { kind: "condition" });
  if (expression.otherwise) {
    // The other branch goes first, to tell a case from a misspelt variable.
    const isSwapped = isBareCase(checker, expression.then, expression, expected) && expression.otherwise.kind !== "if";
    const inOrder = <T>(pair: T[]): T[] => (isSwapped ? pair.reverse() : pair);
    const [then, otherwise] = inOrder(
      checkBranches(checker, inOrder([expression.then, expression.otherwise]), expected, reason, expression),
    );
    return branch(condition, then, otherwise);
  }
  const nothing = checker.libraryType("void");
  const errors = checker.errorCount;
  const then = checkBranches(checker, [expression.then], nothing, { kind: "missingElse" }, expression)[0];
  if (checker.errorCount === errors) checker.expect(expression, expected, nothing, reason);
  else checker.giveUpOn(expected);
  return branch(condition, then, VOID);
}

function reportCoverage(checker: Checker, expression: Match, patterns: CorePattern[]): void {
  const { source, syntax } = checker.file;
  const { end } = expression.subject;
  const head = {
    start: expression.start,
    end: Math.max(source.text[end] === ")" ? end + 1 : end, expression.start + 1),
  };
  const coverage = findCoverage(checker, patterns);
  if (!coverage) return checker.report(head, messages.matchTooComplex());
  expression.cases.forEach(({ pattern }, index) => {
    if (!coverage.reached.has(index)) checker.report(pattern, messages.unreachableCase());
  });
  const last = expression.cases.at(-1);
  if (coverage.missing.length === 0 || !last) return;
  const lineStart = source.lineStarts[positionAt(source, last.start).line - 1];
  const indentation = /^[ \t]*/.exec(source.text.slice(lineStart, last.start))![0];
  checker.report(head, messages.missingCases(coverage.missing, { after: last.end, indentation, syntax }));
}

export function checkMatch(checker: Checker, expression: Match, expected: Type, reason: Reason): Core {
  const subject = checker.infer(expression.subject);
  const patternChecker = new PatternChecker(checker, { kind: "pattern", other: expression.subject });
  const patterns = withEmptyRecordLast(
    expression.cases.map(({ pattern }) => pattern),
    (pattern) => patternChecker.check(pattern, subject.type),
  );
  patternChecker.finish();
  if (!patternChecker.failed && !expression.damaged) reportCoverage(checker, expression, patterns);
  const bodies = checkBranches(
    checker,
    expression.cases.map(({ body }) => body),
    expected,
    reason,
  );
  return {
    kind: "match",
    subject: subject.core,
    cases: patterns.map((pattern, index) => ({ pattern, body: bodies[index] })),
  };
}
