// What the teacher is told about a learner's errors and checks, cut to the sizes that the server takes.
import type { Diagnostic } from "../../../../../compiler/src/api.ts";
import {
  classLimits,
  type Exercise,
  type ReportedCheck,
  type ReportedError,
} from "../../../../api/src/classes/contract.ts";
import type { RunError } from "../../../../api/src/contract.ts";
import type { Observation } from "../../learn/checks/failure.ts";
import type { Verdict } from "../../learn/checks/judge.ts";
import { newSecret } from "../../ui/local-records.ts";

const cut = (text: string): string => text.slice(0, classLimits.messageLength);
const cutObservation = ({ says, code }: Observation): Observation => ({ says: cut(says), code: code && cut(code) });

/** The compile errors, or else what stopped the program. */
export function errorsOf(diagnostics: Diagnostic[], runError?: RunError): ReportedError[] {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const stopped = runError && runError.kind !== "internal" ? [{ ...runError, code: `run:${runError.kind}` }] : [];
  return (errors.length > 0 ? errors : stopped)
    .slice(0, classLimits.errors)
    .map(({ code, message, path, range }) => ({ code, message: cut(message), path, line: range?.start.line }));
}

export function checkOf({ passed, compiles, failure }: Verdict, { lesson, checksDigest }: Exercise): ReportedCheck {
  return {
    id: newSecret(),
    checksDigest,
    title: failure ? cut(lesson.checks[passed]?.title ?? "") : undefined,
    passed,
    compiles,
    failure: failure && {
      actions: failure.actions.slice(-classLimits.errors).map(cut),
      expected: cutObservation(failure.expected),
      saw: cutObservation(failure.saw),
      error: failure.error && cutObservation(failure.error),
    },
  };
}
