import type { Project } from "../../../../compiler/src/api.ts";
import type { TextFiles } from "../learn/format/lesson.ts";
import { LESSON_PATH } from "../learn/lesson-file.ts";
import { isSource, withFiles, withoutEntry } from "../project/files.ts";

/** What learners start from: the teacher's project without its lesson file, and with the lesson's Starter over it. */
export function startOf(project: Project, starter?: TextFiles | null): Project {
  const start = withoutEntry(withFiles(project, starter ?? {}), LESSON_PATH);
  return Object.keys(start.files).some(isSource) ? start : withFiles(start, { "main.opa": "" });
}
