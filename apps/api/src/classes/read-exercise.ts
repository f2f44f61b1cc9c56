import { createHash } from "node:crypto";
import type { Project } from "../../../../compiler/src/api.ts";
import { formatBytes } from "../../../../sandbox/src/units.ts";
import { startOf } from "../../../web/src/classes/exercise-start.ts";
import { parseLesson } from "../../../web/src/learn/format/parse-lesson.ts";
import { isExercise, LESSON_PATH } from "../../../web/src/learn/lesson-file.ts";
import { ApiError } from "../http/api-error.ts";
import { parseProject, type ProjectLimits } from "../http/project-schema.ts";
import { randomHex } from "../storage/secrets.ts";
import { classLimits, type Exercise, type ExerciseSummary } from "./contract.ts";

const MAX_TITLE_LENGTH = 120;

export interface ReadExercise {
  summary: Omit<ExerciseSummary, "id" | "isReleased">;
  project: Project;
}

export function checkSize(what: string, content: unknown, limit: number): void {
  const size = Buffer.byteLength(JSON.stringify(content));
  if (size <= limit) return;
  throw new ApiError(413, "too-large", `${what} takes ${formatBytes(size)}, and the limit is ${formatBytes(limit)}.`);
}

/** Reads a teacher's project, which must hold a lesson file. Throws a 400 or a 413. */
export function readExercise(body: unknown, limits: ProjectLimits): ReadExercise {
  const project = parseProject(body, limits);
  if (!isExercise(project)) throw badExercise(`An exercise needs a file called ${LESSON_PATH}.`);
  checkSize("The exercise", project, classLimits.exerciseBytes);
  checkSize("The lesson file", project.files[LESSON_PATH], classLimits.textBytes);
  const { lesson } = unfoldExercise(project);
  // A learner must have room to edit all of it.
  checkSize("The text that learners start from", lesson.starter, classLimits.textBytes);
  const summary = {
    title: lesson.title.slice(0, MAX_TITLE_LENGTH),
    version: randomHex(6),
    checksDigest: digestOf(lesson.checks.map(({ steps }) => steps)),
    hasSolution: lesson.solution !== null,
  };
  return { summary, project };
}

/** Only the project is stored, so that what is kept does not depend on the shape that the parser gives a lesson. */
export function unfoldExercise(project: Project): Pick<Exercise, "lesson" | "start"> {
  const parsed = parseLesson(project.files[LESSON_PATH]);
  if (!parsed.lesson) {
    const [{ line, message }] = parsed.problems;
    throw badExercise(`${LESSON_PATH}, line ${line}: ${message}`);
  }
  const start = startOf(project, parsed.lesson.starter);
  const texts = Object.entries(start.files).flatMap(([path, text]) => (typeof text === "string" ? [[path, text]] : []));
  return { start, lesson: { ...parsed.lesson, starter: Object.fromEntries(texts) } };
}

const badExercise = (message: string): ApiError => new ApiError(400, "bad-exercise", message);
const digestOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);
