import type { Learner } from "../../../../api/src/classes/contract.ts";

export interface ShownLearner {
  id: string;
  name: string;
}

const alphabet = new Intl.Collator(undefined, { numeric: true });

/** Hidden names are put in the order of their ids, which neither the alphabet nor the time of joining gives away. */
export function shownLearners(learners: Learner[], areHidden: boolean): ShownLearner[] {
  if (!areHidden) {
    return learners
      .map(({ id, nickname }) => ({ id, name: nickname }))
      .sort((a, b) => alphabet.compare(a.name, b.name));
  }
  const randomEnd = ({ id }: Learner): string => id.slice(-8);
  return learners
    .toSorted((a, b) => randomEnd(a).localeCompare(randomEnd(b)))
    .map(({ id }, index) => ({ id, name: `Learner ${index + 1}` }));
}
