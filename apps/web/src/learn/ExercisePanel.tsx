import type { ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { Markdown } from "../ui/Markdown.tsx";
import { LESSON_PATH } from "./lesson-file.ts";

export function ExercisePanel({ project }: { project: Project }): ReactNode {
  const text = project.files[LESSON_PATH];
  return <div className="pane-body">{typeof text === "string" && <Markdown text={text} />}</div>;
}
