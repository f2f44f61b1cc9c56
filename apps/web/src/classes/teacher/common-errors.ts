import type { Cell } from "../../../../api/src/classes/contract.ts";

export const RECENT_MINUTES = 10;
const MAX_LISTED = 6;

export interface CommonError {
  code: string;
  /** The wording that most of them have. */
  message: string;
  /** One for each learner who has it, those with that wording first. */
  cells: Cell[];
}

/** What follows "3 learners". */
export function captionOf({ code }: CommonError, exerciseTitle: string): string {
  if (code.startsWith("check:")) return `failing a check of ${exerciseTitle}`;
  return code.startsWith("run:") ? "whose program stopped" : `with the error ${code}`;
}

/** What most learners are up against at the moment: their errors by kind, and the checks that they fail. */
export function commonErrors(cells: Iterable<Cell>, now: number): CommonError[] {
  const troubles = [...cells]
    .filter(({ activeAt }) => now - activeAt < RECENT_MINUTES * 60_000)
    .flatMap((cell) => cell.troubles.map((trouble) => ({ ...trouble, cell })));
  return [...Map.groupBy(troubles, ({ code }) => code)]
    .map(([code, all]) => {
      const perLearner = [...Map.groupBy(all, ({ cell }) => cell.learnerId).values()].map(([first]) => first);
      const wordings = [...Map.groupBy(perLearner, ({ message }) => message).values()];
      const sorted = wordings.sort((a, b) => b.length - a.length).flat();
      return { code, message: sorted[0].message, cells: sorted.map(({ cell }) => cell) };
    })
    .sort((a, b) => b.cells.length - a.cells.length || a.code.localeCompare(b.code))
    .slice(0, MAX_LISTED);
}
