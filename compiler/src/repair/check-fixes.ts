// A fix is offered only if applying it removes its error and adds none.
import { isTypoOf } from "../diagnostics/suggest.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Trials } from "./trials.ts";

type Fix = Diagnostic["fixes"][number];

/** A suggested name that does not fit is kept as a hint only if it is all but what was written. */
function withoutFixes(error: Diagnostic, failed: Fix[]): Diagnostic {
  const words = error.message.match(/\w+/g) ?? [];
  const farFetched = failed
    .map(({ edits }) => edits[0].text)
    .filter((name) => !words.some((word) => word.length > 4 && isTypoOf(word, name) && name !== `${word}s`));
  return {
    ...error,
    hints: error.hints.filter((hint) => !farFetched.some((name) => hint.startsWith(`Did you mean ${name}?`))),
    fixes: error.fixes.filter((fix) => !failed.includes(fix)),
  };
}

export function withCheckedFixes(errors: Diagnostic[], trials: Trials): Diagnostic[] {
  const fixable = errors.filter(({ fixes }) => fixes.length > 0);
  // Too many to try one by one: it must do that together they clear as many errors as they are.
  if (fixable.length > trials.left && trials.left > 0) {
    const edits = new Map(fixable.flatMap(({ fixes }) => fixes[0].edits).map((edit) => [JSON.stringify(edit), edit]));
    if (trials.run([...edits.values()])!.cleared.length >= fixable.length)
      return errors.map((error) => ({ ...error, fixes: error.fixes.slice(0, 1) }));
  }
  return errors.map((error) => {
    const outcomes = error.fixes.map((fix) => ({ fix, cleared: trials.run(fix.edits)?.cleared.length }));
    const failed = outcomes.filter(({ cleared }) => cleared === 0).map(({ fix }) => fix);
    const fixes = outcomes.filter(({ cleared }) => cleared).map(({ fix }) => fix);
    return { ...withoutFixes(error, failed), fixes };
  });
}
