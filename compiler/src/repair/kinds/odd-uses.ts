// One use or one result gives a name its type, and every other use gets an error.
import { createDiagnostic } from "../../diagnostics/diagnostic.ts";
import { oddFirst, oddResult, oddUse, wholeForField } from "../../diagnostics/messages/odd-uses.ts";
import type { Expression } from "../../model/ast.ts";
import type { Reason } from "../../model/reason.ts";
import { anyValueProbe } from "../probe.ts";
import { fieldsOf } from "../record-types.ts";
import { COST, repairAt, repairOf, type Repair } from "../repair.ts";
import { is, type Scene } from "../scene.ts";
import { contains, isSameSpan, textAt } from "../text.ts";

const MAX_USES = 3;

const outermost = (reason: Reason): Reason => ("outer" in reason ? outermost(reason.outer) : reason);

/** `average(student)` for `average(student.marks)` */
export function* oddUses(scene: Scene): Generator<Repair> {
  if (scene.symptoms.some(({ isSyntax }) => isSyntax)) return;
  const { symbols } = scene.analysis.resolution;
  const uses = scene.expressions("variable").filter(({ node }) => symbols.get(node)?.kind === "local");
  for (const same of Map.groupBy(uses, ({ node }) => symbols.get(node)).values()) {
    const isReported = ({ node, parent, file }: (typeof uses)[number]): boolean =>
      scene.symptomsIn(file, is(parent, "field") ? parent.node : node).length > 0;
    const first = Math.min(...same.filter(isReported).map(({ node }) => node.start));
    if (first === Infinity) continue;
    const asRecord = same.some((one) => is(one.parent, "field") && isReported(one));
    for (const suspect of same.filter(({ node }) => node.start < first).slice(0, MAX_USES)) {
      const { node, file, parent } = suspect;
      const name = textAt(file, node);
      if (is(parent, "field")) continue;
      const repair = repairOf(suspect, node, oddUse(name, "", false), COST.lastResort - 0.3, { mustClear: 2 });
      const report = (needed: string | null): Repair["diagnostic"] | null =>
        needed === null ? null : createDiagnostic(file.source, node, oddUse(name, needed, asRecord));
      yield { ...repair, probe: anyValueProbe(file, node, report) };
    }
  }
}

/** `println(item)` for `println(item.name)` */
export function* forgottenFields(scene: Scene): Generator<Repair> {
  const { symbols } = scene.analysis.resolution;
  for (const { conflict, written, file, span } of scene.symptoms) {
    if (!conflict) continue;
    const { innerActual, innerExpected: needed, actual } = conflict;
    const reason = outermost(conflict.reason);
    const fields = [...fieldsOf(scene, innerActual)].flatMap(([name, type]) => (type === needed ? name : []));
    if (fields.length === 0) continue;
    if (innerActual === actual && /^[a-z][\w.]*$/.test(written))
      yield repairAt(file, span, wholeForField(span, written, needed, fields), COST.possible);
    // Or the function that is given the records counts with them.
    const operands = scene
      .expressions("variable")
      .filter(
        ({ node, parent, owner }) =>
          reason.kind === "argument" &&
          owner.symbol === reason.site.symbol &&
          is(parent, "operation") &&
          symbols.get(node)?.kind === "local",
      );
    for (const one of operands.slice(0, MAX_USES))
      yield repairOf(one, one.node, wholeForField(one.node, one.node.name.text, needed, fields), COST.possible + 0.2);
  }
}

const resultOf = (body: Expression): Expression => (body.kind === "block" ? resultOf(body.result) : body);

/** A function whose last line gives what none of its callers can use, as when it prints its answer. */
export function* oddResults(scene: Scene): Generator<Repair> {
  const { symbols } = scene.analysis.resolution;
  for (const suspect of scene.expressions("lambda")) {
    const { node, file, owner, parent } = suspect;
    if (parent?.node !== owner.binding) continue;
    const calls = scene.expressions("call").filter((call) => symbols.get(call.node.callee) === owner.symbol);
    const outside = scene.symptoms.filter((one) => one.file !== file || !contains(node, one.span));
    const isVoid = outside.some(
      ({ conflict }) => conflict?.innerActual === "void" || conflict?.innerExpected === "void",
    );
    const result = resultOf(node.body);
    const isEffect = /^(print|List\.iter|Dom\.set|\/.*<-|#\w+ *(=|<-))|\.set\(/.test(textAt(file, result));
    if (
      calls.length === 0 ||
      scene.symptomsIn(file, result).length > 0 ||
      outside.length === 0 ||
      (!(isVoid && isEffect) && Math.min(calls.length, outside.length) < 2)
    )
      continue;
    const { name } = owner.symbol;
    const mustClear = isVoid && isEffect ? 1 : 2;
    const repair = repairOf(suspect, result, oddResult(name, isEffect), COST.lastResort - 0.2, {
      mustClear,
    });
    yield { ...repair, probe: anyValueProbe(file, result, () => repair.diagnostic) };
  }
}

/** The first branch or item sets the type, so if it is the odd one, the errors are on the others and on what uses them. */
export function* oddFirsts(scene: Scene): Generator<Repair> {
  for (const { file, conflict } of scene.symptoms.slice(0, MAX_USES)) {
    const reason = conflict && outermost(conflict.reason);
    if (!conflict || (reason?.kind !== "branch" && reason?.kind !== "listItem")) continue;
    const { other } = reason;
    if (scene.symptomsIn(file, other).length > 0) continue;
    const repair = repairAt(file, other, oddFirst(reason.kind, conflict), COST.lastResort - 0.4, { mustClear: 2 });
    yield { ...repair, probe: anyValueProbe(file, other, () => repair.diagnostic) };
  }
}

/** An operation or a call with an error in it still gets a type, which can be wrong for all that uses it. */
export function* spreadingErrors(scene: Scene): Generator<Repair> {
  if (scene.symptoms.some(({ isSyntax }) => isSyntax)) return;
  for (const { diagnostic, file, span } of scene.symptoms.filter(({ conflict }) => conflict).slice(0, MAX_USES)) {
    const around = scene
      .expressions("operation", "call")
      .findLast((one) => one.file === file && contains(one.node, span) && !isSameSpan(one.node, span));
    // Any other error in it is a slip of its own, which the probe would hide.
    if (around && scene.symptomsIn(file, around.node).length === 1)
      yield {
        diagnostic,
        cost: COST.lastResort + 0.5,
        mustClear: 2,
        probe: anyValueProbe(file, around.node, () => diagnostic),
      };
  }
}
