import { stringify } from "csv-stringify/sync";
import { passedOlderChecks, statusOf } from "./cell-status.ts";
import type { Cell, ExerciseSummary, TeacherView } from "./contract.ts";

/** Words that a spreadsheet reads as a truth value, or as the start of a date. */
const NOT_TEXT = /^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d/i;

/** An apostrophe keeps a spreadsheet from reading `=1+1` as a formula, or `007` as a number. Quotes alone do not. */
const asText = (text: string): string => (/^\p{L}/u.test(text) && !NOT_TEXT.test(text) ? text : `'${text}`);

function resultOf(cell: Cell | undefined, exercise: ExerciseSummary, now: number): string {
  if (!cell?.done) return statusOf(cell, now);
  return passedOlderChecks(cell, exercise) ? "done before the checks changed" : "done";
}

/** A row for each learner, and a column for each exercise. */
export function resultsCsv({ learners, exercises, cells, now }: TeacherView): string {
  const byPlace = new Map(cells.map((cell) => [`${cell.learnerId}/${cell.exerciseId}`, cell]));
  const heading = ["Nickname", "Done", ...exercises.map(({ title }, index) => `Exercise ${index + 1}: ${title}`)];
  const rows = learners
    .toSorted((a, b) => a.nickname.localeCompare(b.nickname))
    .map(({ id, nickname }) => {
      const own = exercises.map((exercise) => byPlace.get(`${id}/${exercise.id}`));
      const results = own.map((cell, index) => resultOf(cell, exercises[index], now));
      return [asText(nickname), own.filter((cell) => cell?.done).length, ...results];
    });
  // A spreadsheet that splits at semicolons would begin a cell inside a title that held one.
  const titles = heading.map((title) => title.replace(/[;\t]/g, ","));
  return stringify([titles, ...rows], { bom: true, quoted_string: true, record_delimiter: "windows" });
}
