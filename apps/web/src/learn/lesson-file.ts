// The IDE loads this on every visit, so the parser lives elsewhere.
import type { Project } from "../../../../compiler/src/api.ts";

export const LESSON_PATH = "lesson.md";

/** Whether the project opens as an exercise. */
export function isExercise(project: Project): boolean {
  return Object.hasOwn(project.files, LESSON_PATH);
}
