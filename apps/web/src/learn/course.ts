// The built-in course: the files of apps/web/lessons, in the order of their names.
import type { Lesson, TextFiles } from "./format/lesson.ts";
import { parseLesson } from "./format/parse-lesson.ts";

export interface CourseLesson extends Lesson {
  /** The file's name without its number, so that links and progress outlive a new order. */
  slug: string;
  number: number;
  starter: TextFiles;
  source: string;
}

const sources = import.meta.glob<string>("../../lessons/*.md", { eager: true, query: "?raw", import: "default" });

function lessonOf(path: string, index: number): CourseLesson {
  const source = sources[path];
  const parsed = parseLesson(source);
  if (!parsed.lesson) throw new Error(`${path}:${parsed.problems[0].line}: ${parsed.problems[0].message}`);
  const { starter } = parsed.lesson;
  if (!starter) throw new Error(`${path}: A lesson of the course needs a Starter.`);
  return { ...parsed.lesson, starter, source, slug: path.replace(/^.*\/\d+-|\.md$/g, ""), number: index + 1 };
}

export const course: CourseLesson[] = Object.keys(sources).sort().map(lessonOf);
export const slugs: string[] = course.map(({ slug }) => slug);
