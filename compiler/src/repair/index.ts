// Finds the slips behind the errors of an analysis, by trying small repairs. docs/architecture.md describes the search.
import { byPosition, type Analysis } from "../analysis.ts";
import type { CompileOptions } from "../api.ts";
import { SHOWS_HERE } from "../diagnostics/messages/slips.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Library } from "../model/library.ts";
import { withAdvice } from "./advice.ts";
import { withoutCascades } from "./cascades.ts";
import { withCheckedFixes } from "./check-fixes.ts";
import { withoutRepeats } from "./echoes.ts";
import { KINDS } from "./kinds/index.ts";
import { COST, type Repair } from "./repair.ts";
import { isSwap, Scene, type Symptom } from "./scene.ts";
import { Trials } from "./trials.ts";

interface Finding {
  diagnostic: Diagnostic;
  /** The errors that it stands for. */
  cleared: Diagnostic[];
}

/** With more errors than this, the text is hardly a program with slips. */
const MAX_ERRORS = 200;
const MAX_RELATED = 3;

function attempt({ diagnostic, probe, mustClear = 1 }: Repair, trials: Trials): Finding | null {
  const edits = probe?.edits ?? diagnostic.fixes.at(0)?.edits;
  const outcome = edits && trials.run(edits);
  if (!outcome || outcome.cleared.length < mustClear) return null;
  const report = probe ? probe.report(outcome.result) : diagnostic;
  return report && { diagnostic: report, cleared: outcome.cleared };
}

/** The repairs that work, cheapest first. */
function search(repairs: Repair[], errors: Diagnostic[], trials: Trials): Finding[] {
  const findings: Finding[] = [];
  // Some of the budget is kept, to check the fixes of the errors that remain.
  const kept = Math.min(errors.filter(({ fixes }) => fixes.length > 0).length - 1, trials.left >> 2);
  for (const repair of repairs) {
    if ((repair.mustClear ?? 1) > errors.length) continue;
    const finding = trials.left > kept ? attempt(repair, trials) : null;
    const explained = repair.explains?.map(({ diagnostic }) => diagnostic) ?? [];
    if (finding?.cleared.length === errors.length) return [finding];
    if (finding) findings.push(finding);
    else if (explained.length > 0) findings.push({ diagnostic: repair.diagnostic, cleared: explained });
    if (explained.length === errors.length) break;
  }
  return findings;
}

/** An error that has moved points back at where it was found. */
function withSymptoms({ diagnostic, cleared }: Finding): Diagnostic {
  const isShown = ({ path, range }: Diagnostic): boolean =>
    [diagnostic, ...diagnostic.related].some((one) => one.path === path && one.range.start.line === range.start.line);
  const elsewhere = cleared.filter((error) => !isShown(error)).slice(0, MAX_RELATED);
  const related = elsewhere.map(({ path, range }) => ({ path, range, message: SHOWS_HERE }));
  return { ...diagnostic, related: [...diagnostic.related, ...related] };
}

function costOfOwnFix(symptom: Symptom): number {
  // A kind weighs every swap, and a semicolon makes almost anything compile by dropping the value before it.
  if (isSwap(symptom)) return COST.lastResort;
  return symptom.diagnostic.code === "missing-separator" ? COST.likely : COST.ownFix;
}

function findSlips(scene: Scene, errors: Diagnostic[], trials: Trials): Finding[] {
  const ownFixes = scene.symptoms
    .filter(({ diagnostic }) => diagnostic.fixes.length > 0)
    // If the first fixes each leave errors, one slip elsewhere is likelier than many.
    .map((symptom, index): Repair => ({
      diagnostic: symptom.diagnostic,
      cost: index < 2 ? costOfOwnFix(symptom) : COST.lastResort,
    }));
  const repairs = [...ownFixes, ...KINDS.flatMap((kind) => [...kind(scene)])].sort((a, b) => a.cost - b.cost);
  const unexplained = new Set(errors);
  const slips: Finding[] = [];
  for (const finding of search(repairs, errors, trials).sort((a, b) => b.cleared.length - a.cleared.length)) {
    if (!finding.cleared.every((error) => unexplained.has(error))) continue;
    for (const error of finding.cleared) unexplained.delete(error);
    slips.push(finding);
  }
  return [...slips, ...unexplained.values().map((error) => ({ diagnostic: error, cleared: [error] }))];
}

/** The diagnostics to show: one error for each slip, with only the fixes that work. Without an error it does nothing. */
export function diagnose(analysis: Analysis, library: Library, options: CompileOptions = {}): Diagnostic[] {
  const errors = analysis.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return analysis.diagnostics;
  const warnings = analysis.diagnostics.filter(({ severity }) => severity === "warning");
  // A check that met a limit has taken long enough.
  if (errors.length > MAX_ERRORS || errors.some(({ code }) => code === "too-complex"))
    return analysis.diagnostics.map((one) => (one.severity === "error" ? { ...one, fixes: [] } : one));

  const trials = new Trials(analysis, library, options, errors);
  const scene = new Scene(analysis, library, errors);
  const findings = findSlips(scene, errors, trials).sort((a, b) => byPosition(a.diagnostic, b.diagnostic));
  const checked = withCheckedFixes(findings.map(withSymptoms), trials);
  const { files } = analysis;
  const misread = new Set(files.flatMap(({ diagnostics }) => diagnostics));
  const ofSyntax = new Set(checked.filter((_, index) => findings[index].cleared.some((error) => misread.has(error))));
  const slips = withoutCascades(checked, files, ofSyntax).map((error) => withAdvice(error, scene));
  return withoutRepeats([...slips, ...warnings].sort(byPosition), analysis, trials);
}
