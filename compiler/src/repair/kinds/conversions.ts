// A good value in a place that takes another type. Opa converts nothing by itself, so the fix does.
import type { Advice } from "../../diagnostics/diagnostic.ts";
import * as advice from "../../diagnostics/messages/conversions.ts";
import type { PrintedConflict } from "../../model/mismatch.ts";
import { amended, COST, repairOf, type Repair } from "../repair.ts";
import type { Scene, Symptom } from "../scene.ts";
import { textAt } from "../text.ts";

const isNumber = (type: string): boolean => /^(int|float)\b/.test(type);

function* convert(symptom: Symptom, { actual, expected, reason }: PrintedConflict): Generator<Repair> {
  const { span, written, file } = symptom;
  // Of two branches or items, either may be the one to change.
  const isAmongOthers = reason.kind === "pattern" || reason.kind === "branch" || reason.kind === "listItem";
  const evident = (given: Advice): Repair => ({ ...amended(symptom, given, COST.evident), explains: [symptom] });
  const last = (given: Advice): Repair => amended(symptom, given, COST.lastResort);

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

  if (reason.kind === "branch" && expected === "string" && isNumber(actual) && !/^[\d-]/.test(written))
    yield last(advice.valueAsText(span, written));

  if (reason.kind === "operand" && reason.other) {
    const left = textAt(file, reason.other);
    const isTyped = left.startsWith("Dom.get_value(") || file.source.text.includes(`${left} = Dom.get_value(`);
    if (expected === "string" && isNumber(actual) && isTyped)
      yield amended(symptom, advice.typedAsNumber(reason.other, left, actual === "float"), COST.likely);
    if (expected === "int" && actual === "float")
      yield amended(symptom, advice.intAsFloat(reason.other), COST.possible + 0.4);
    if (isNumber(expected) && actual === "string" && reason.operator === "+" && written.startsWith('"'))
      yield amended(symptom, advice.valueAsText(reason.other, left), COST.lastResort - 0.1);
  }
}

/** `name = #name`, which is then used as text. */
function* elementsAsText(scene: Scene): Generator<Repair> {
  if (!scene.symptoms.some(({ conflict }) => conflict?.innerActual === "dom" || conflict?.innerExpected === "dom"))
    return;
  for (const suspect of scene.expressions("call")) {
    const { node, parent, file } = suspect;
    const written = textAt(file, node);
    if (parent?.node.kind === "binding" && /^#[\w-]+$/.test(written))
      yield repairOf(suspect, node, advice.elementForText(node, written), COST.likely);
  }
}

export function* conversions(scene: Scene): Generator<Repair> {
  yield* elementsAsText(scene);
  for (const symptom of scene.symptoms) if (symptom.conflict) yield* convert(symptom, symptom.conflict);
}
