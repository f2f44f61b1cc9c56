import { createHash } from "node:crypto";
import { formatBytes } from "../../../../sandbox/src/units.ts";
import { parseLesson } from "../../../web/src/learn/format/parse-lesson.ts";
import { LESSON_PATH } from "../../../web/src/learn/lesson-file.ts";
import { withFiles, withoutEntry } from "../../../web/src/project/files.ts";
import { ApiError } from "../http/api-error.ts";
import { parseProject, type ProjectLimits } from "../http/project-schema.ts";
import { randomHex } from "../storage/secrets.ts";
import type { StoredExercise } from "./class-data.ts";
import { classLimits, type ExerciseSummary } from "./contract.ts";

const MAX_TITLE_LENGTH = 120;

export interface ReadExercise {
  summary: Omit<ExerciseSummary, "id" | "isReleased">;
  stored: StoredExercise;
}

export function checkSize(what: string, content: unknown, limit: number): void {
  const size = Buffer.byteLength(JSON.stringify(content));
  if (size <= limit) return;
  throw new ApiError(413, "too-large", `${what} takes ${formatBytes(size)}, and the limit is ${formatBytes(limit)}.`);
}

/** Reads a teacher's project, which must hold a lesson file. Throws a 400 or a 413. */
export function readExercise(body: unknown, limits: ProjectLimits): ReadExercise {
  const project = parseProject(body, limits);
  const source = project.files[LESSON_PATH];
  if (source === undefined) throw badExercise(`An exercise needs a file called ${LESSON_PATH}.`);
  checkSize("The exercise", project, classLimits.exerciseBytes);
  checkSize("The lesson file", source, classLimits.textBytes);
  const parsed = parseLesson(source);
  if (!parsed.lesson)
    throw badExercise(`${LESSON_PATH}, line ${parsed.problems[0].line}: ${parsed.problems[0].message}`);

  const { lesson } = parsed;
  const start = withoutEntry(withFiles(project, lesson.starter ?? {}), LESSON_PATH);
  if (!Object.keys(start.files).some((path) => path.endsWith(".opa"))) start.files["main.opa"] = "";
  const texts = Object.entries(start.files).flatMap(([path, text]) => (typeof text === "string" ? [[path, text]] : []));
  // A learner must have room to edit all of it.
  checkSize("The text that learners start from", texts, classLimits.textBytes);
  return {
    summary: {
      title: lesson.title.slice(0, MAX_TITLE_LENGTH),
      version: randomHex(6),
      checksDigest: digestOf(lesson.checks.map(({ steps }) => steps)),
      hasSolution: lesson.solution !== null,
    },
    stored: { project, start, lesson: { ...lesson, starter: Object.fromEntries(texts) } },
  };
}

const badExercise = (message: string): ApiError => new ApiError(400, "bad-exercise", message);
const digestOf = (value: unknown): string =>
  createHash("sha256").update(JSON.stringify(value)).digest("hex").slice(0, 12);
