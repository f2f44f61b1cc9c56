// A path that is read in the wrong way gives an error at each use of what it read.
import { readAsOption, setForList } from "../../diagnostics/messages/conversions.ts";
import { COST, repairOf, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";

export function* pathReads(scene: Scene): Generator<Repair> {
  const conflicts = scene.symptoms.flatMap(({ conflict }) => conflict ?? []);
  const asLists = conflicts.filter(
    ({ actual, expected }) => actual.startsWith("dbset(") && expected.startsWith("list("),
  );
  const asOption = conflicts.some(
    ({ reason, actual }) =>
      reason.kind === "optionOperand" || (reason.kind === "pattern" && /\b(some|none)\b/.test(actual)),
  );
  for (const suspect of asLists.length > 1 || asOption ? scene.expressions("pathRead") : []) {
    const { node } = suspect;
    if (node.mode !== "value") continue;
    yield repairOf(suspect, node, asOption ? readAsOption(node) : setForList(node), COST.likely);
  }
}
