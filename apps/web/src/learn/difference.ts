import { diffArrays } from "diff";

export interface DifferingLine {
  change: "same" | "added" | "removed";
  /** Counted from 0: in the learner's text for a removed line, and otherwise in the solution. */
  index: number;
}

export const linesOf = (text: string): string[] => (text.trim() === "" ? [] : text.trimEnd().split(/\r\n?|\n/));

/** The lines of the solution, among those of the learner that it does without. Indentation is no difference. */
export function difference(own: string, solution: string): DifferingLine[] {
  const [before, after] = [own, solution].map((text) => linesOf(text).map((line) => line.trim()));
  let [ownIndex, solutionIndex] = [0, 0];
  return diffArrays(before, after).flatMap(({ added, removed, value }) =>
    value.map((): DifferingLine => {
      if (removed) return { change: "removed", index: ownIndex++ };
      if (!added) ownIndex++;
      return { change: added ? "added" : "same", index: solutionIndex++ };
    }),
  );
}
