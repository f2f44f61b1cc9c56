import { useMemo, type ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { Button } from "../ui/Button.tsx";
import type { LessonProblem, TextFiles } from "./format/lesson.ts";
import { parseLesson } from "./format/parse-lesson.ts";
import template from "./format/template.md?raw";
import { LESSON_PATH } from "./lesson-file.ts";
import { LessonPanel } from "./LessonPanel.tsx";
import { exerciseId, useStoredMarks } from "./progress.ts";

const MAX_SHOWN_PROBLEMS = 20;

interface ExercisePanelProps {
  project: Project;
  /** Puts these files into the project. */
  onLoad?(files: TextFiles): void;
  /** Brings the panel into view. */
  onShow?(): void;
}

/** The project's own lesson file. It follows the file as a teacher types. */
export function ExercisePanel({ project, onLoad, onShow }: ExercisePanelProps): ReactNode {
  const content = project.files[LESSON_PATH];
  const parsed = useMemo(() => parseLesson(content), [content]);
  const marks = useStoredMarks(useMemo(() => exerciseId(String(content)), [content]));
  if (parsed.lesson) {
    const kicker = parsed.lesson.chapter ?? "Exercise";
    return (
      <LessonPanel
        marks={marks}
        lesson={parsed.lesson}
        project={project}
        kicker={kicker}
        onLoad={onLoad}
        onShow={onShow}
      />
    );
  }
  const isBlank = typeof content === "string" && content.trim() === "";
  return (
    <section className="pane lesson" aria-label="Lesson">
      <div className="pane-body lesson-body" tabIndex={0}>
        <p className="lesson-kicker">{LESSON_PATH}</p>
        <h2>{isBlank ? "Write an exercise" : "The lesson file has a mistake"}</h2>
        {!isBlank && <LessonProblems problems={parsed.problems} />}
        <p>A lesson file looks like this. Share the project, and its link opens as an exercise.</p>
        {isBlank && onLoad && (
          <Button variant="primary" onClick={() => onLoad({ [LESSON_PATH]: template })}>
            Start from this example
          </Button>
        )}
        <pre className="lesson-template">{template}</pre>
      </div>
    </section>
  );
}

export function LessonProblems({ problems }: { problems: LessonProblem[] }): ReactNode {
  return (
    <ul className="lesson-problems" aria-label="Mistakes in the lesson file">
      {problems.slice(0, MAX_SHOWN_PROBLEMS).map(({ line, message }, index) => (
        <li key={index}>
          <strong>Line {line}.</strong> {message}
        </li>
      ))}
    </ul>
  );
}
