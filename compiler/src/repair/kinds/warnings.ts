// Some slips leave valid code, such as `#name.value`, and so get only a warning. They can still cause errors.
import { COST, type Repair } from "../repair.ts";
import type { Scene } from "../scene.ts";
import { spanOf } from "../text.ts";

const CAUSES = new Set(["element-property", "unknown-keyword"]);
const MAX_WARNINGS = 3;

export function* warnedSlips(scene: Scene): Generator<Repair> {
  for (const file of scene.analysis.files) {
    const warnings = file.diagnostics.filter(({ severity, code }) => severity === "warning" && CAUSES.has(code));
    for (const warning of warnings.slice(0, MAX_WARNINGS)) {
      const inside = scene.symptomsIn(file, spanOf(file.source, warning.range));
      const explains = scene.symptoms.filter(
        (one) =>
          inside.includes(one) ||
          (warning.code === "element-property" && one.file === file && one.conflict?.actual === "dom"),
      );
      yield { diagnostic: { ...warning, severity: "error" }, cost: COST.evident, explains };
    }
  }
}
