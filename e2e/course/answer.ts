// An answer to a lesson is written as changes to its solution.
import type { TextFiles } from "../../apps/web/src/learn/format/lesson.ts";

export interface Answer {
  description: string;
  /** The check that must stop it, counted from 1. Null for a right answer. */
  failsAt: number | null;
  /** A text of the solution, what replaces it, and so on. In the first, … is anything, and spacing is free. */
  changes: string[];
}

/** By the lesson's slug. */
export type Answers = Record<string, Answer[]>;

export const right = (description: string, ...changes: string[]): Answer => ({ description, failsAt: null, changes });
export const wrong = (description: string, failsAt: number, ...changes: string[]): Answer => ({
  description,
  failsAt,
  changes,
});

export function filesOf({ description, changes }: Answer, solved: TextFiles): TextFiles {
  const files = { ...solved };
  for (let index = 0; index < changes.length; index += 2) {
    const source = changes[index].replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
    const pattern = new RegExp(source.replace(/\s+/g, "\\s*").replaceAll("…", "[^]*?"));
    const path = Object.keys(files).find((candidate) => pattern.test(files[candidate]));
    if (!path) throw new Error(`The answer “${description}” changes ${changes[index]}, which the solution lacks.`);
    files[path] = files[path].replace(pattern, () => changes[index + 1]);
  }
  return files;
}
