import type { Analysis } from "../analysis.ts";
import { createDiagnostic, type Advice, type Message } from "../diagnostics/diagnostic.ts";
import type { Diagnostic, TextEdit } from "../model/diagnostic.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Span } from "../source/source-file.ts";
import type { Suspect, Symptom } from "./scene.ts";

/** A guess at the slip. It is tested by making its edits and checking the project again. */
export interface Repair {
  /** The error to report in place of those that it clears. Its first fix has the edits. */
  diagnostic: Diagnostic;
  /** Lower ones are tried first, and win a tie. */
  cost: number;
  /** How many errors it must clear to be believed, when one is too little. */
  mustClear?: number;
  /** The errors that it explains even if its edits are not enough. */
  explains?: Symptom[];
  /** Edits to try in place of a fix, and the error to report given their result; null rejects the repair. */
  probe?: { edits: TextEdit[]; report: (result: Analysis) => Diagnostic | null };
}

export const COST = {
  /** The code itself shows the slip. */
  evident: 0,
  /** The fix that a phase gave with its error. */
  ownFix: 1,
  likely: 2,
  possible: 3,
  /** It makes the error go, but the slip may well be elsewhere. */
  lastResort: 5,
};

/** Whether a syntax error says little more than where the parser stopped. */
export const isVague = ({ code }: Diagnostic): boolean =>
  /^(unexpected-text|incomplete-code|unclosed-bracket|missing-(comma|separator|do|parentheses))$/.test(code);

type Extras = Pick<Repair, "mustClear" | "explains">;

export function repairAt(file: ProjectFile, span: Span, message: Message, cost: number, extras?: Extras): Repair {
  return { diagnostic: createDiagnostic(file.source, span, message), cost, ...extras };
}

/** Of two that are alike, the one nearer to the errors costs less. */
export function repairOf(suspect: Suspect, span: Span, message: Message, cost: number, extras?: Extras): Repair {
  return repairAt(suspect.file, span, message, cost + suspect.distance / 5, extras);
}

/** The error is in the right place. This gives it a fix, and better hints if there are any. */
export function amended(symptom: Symptom, advice: Advice, cost: number): Repair {
  const { diagnostic, file, span } = symptom;
  const { fixes } = createDiagnostic(file.source, span, { code: diagnostic.code, message: "", ...advice });
  return { diagnostic: { ...diagnostic, hints: advice.hints ?? diagnostic.hints, fixes }, cost };
}
