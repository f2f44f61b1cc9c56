// A good value in a place that takes another type. Opa converts nothing by itself, so the fix does.
import * as advice from "../../diagnostics/messages/conversions.ts";
import { propertyOfElement } from "../../diagnostics/messages/foreign-habits.ts";
import type { PrintedConflict } from "../../model/mismatch.ts";
import { amended, COST, repairAt, type Repair } from "../repair.ts";
import type { Scene, Symptom } from "../scene.ts";
import { textAt } from "../text.ts";

const isNumber = (type: string): boolean => /^(int|float)\b/.test(type);

function* convert(symptom: Symptom, { actual, expected, reason }: PrintedConflict): Generator<Repair> {
  const { span, written, file } = symptom;
  // Of two branches or items, either may be the one to change.
  const isAmongOthers = reason.kind === "pattern" || reason.kind === "branch" || reason.kind === "listItem";
  const evident = (given: advice.Advice): Repair => ({ ...amended(symptom, given, COST.evident), explains: [symptom] });
  const last = (given: advice.Advice): Repair => amended(symptom, given, COST.lastResort);

  if (actual.startsWith("dbset(") && /^(list|iter)\(/.test(expected))
    yield evident(advice.setAsList(span, expected.startsWith("list")));
  else if (actual === "string" && expected === "dom") yield evident(advice.stringAsElement(span, written));
  else if (actual === "dom" && /^#[\w-]+$/.test(written) && expected.includes("string"))
    yield evident(advice.elementAsText(span, written));
  else if (actual.startsWith("Mutable.t(") && !expected.startsWith("Mutable"))
    yield evident(advice.cellAsContent(span, written));
  else if (reason.kind === "handler" && actual === "void")
    yield evident(advice.callAsHandler(span, written, file.syntax));
  else if (actual === "string" && isNumber(expected) && !isAmongOthers && !written.startsWith('"'))
    yield last(advice.textAsNumber(span, expected === "float"));
  else if (actual === "int" && expected === "float" && reason.kind !== "pattern") yield last(advice.intAsFloat(span));
  else if (actual === "string" && expected === "xhtml") yield last(advice.textAsXhtml(span));
  else if (expected === "string" && !/->|^(void|xhtml|dom)$|^option\(/.test(actual) && !isAmongOthers) {
    const isPrinted = reason.kind === "argument" && /^print(ln)?$/.test(reason.site.name ?? "");
    yield amended(symptom, advice.valueAsText(span, written), isPrinted ? COST.likely : COST.lastResort);
  }

  if (reason.kind === "operand" && reason.other) {
    if (expected === "int" && actual === "float")
      yield amended(symptom, advice.intAsFloat(reason.other), COST.possible + 0.4);
    if (isNumber(expected) && actual === "string" && reason.operator === "+" && written.startsWith('"'))
      yield amended(symptom, advice.valueAsText(reason.other, textAt(file, reason.other)), COST.lastResort - 0.1);
  }
}

/** `#name.value` is only warned about, since it is a selector. Where a string was wanted, it is the cause of the error. */
function* elementProperties(scene: Scene): Generator<Repair> {
  if (!scene.analysis.diagnostics.some(({ code }) => code === "element-property")) return;
  for (const { node, file } of scene.expressions("call")) {
    const found =
      node.callee.kind === "hook"
        ? /^#(.+)\.(value|checked|innerHTML|innerText|textContent)$/.exec(textAt(file, node))
        : null;
    if (!found) continue;
    const message = propertyOfElement(node, found[1], found[2], false, file.syntax === "classic");
    yield repairAt(file, node, { ...message, severity: "error" }, COST.evident, {
      explains: scene.symptomsIn(file, node),
    });
  }
}

export function* conversions(scene: Scene): Generator<Repair> {
  yield* elementProperties(scene);
  for (const symptom of scene.symptoms) if (symptom.conflict) yield* convert(symptom, symptom.conflict);
}
