import { useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from "react";
import type { Project } from "../../../../../compiler/src/api.ts";
import { CheckList } from "../../learn/CheckList.tsx";
import type { Lesson } from "../../learn/format/lesson.ts";
import { parseLesson } from "../../learn/format/parse-lesson.ts";
import { LESSON_PATH } from "../../learn/lesson-file.ts";
import { Hints } from "../../learn/Hints.tsx";
import { LessonText } from "../../learn/LessonText.tsx";
import { Solution } from "../../learn/Solution.tsx";
import { useChecker, type Attempt } from "../../learn/use-checker.ts";
import { withFiles } from "../../project/files.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import type { EmbedStore } from "../embed-store.ts";
import "../../learn/lesson.css";

/** A new object for each press of the button. */
export interface Wish {
  kind: "help" | "check";
}

interface ExerciseProps {
  store: EmbedStore;
  project: Project;
  wish: Wish;
}

/** An exercise's checks and help. Unlike a lesson of the course, it stores no progress. */
export function Exercise(props: ExerciseProps): ReactNode {
  const content = props.project.files[LESSON_PATH];
  const parsed = useMemo(() => parseLesson(content), [content]);
  if (parsed.lesson) return <Checks {...props} lesson={parsed.lesson} />;
  const [{ line, message }] = parsed.problems;
  return (
    <Notice tone="error">
      The exercise has a mistake of its author's, in line {line} of {LESSON_PATH}. {message}
    </Notice>
  );
}

function verdictOf(attempt: Attempt | null, project: Project): string {
  if (!attempt) return "";
  if (attempt.status === "checking") return "Checking…";
  if (attempt.status === "fault") return `${attempt.message} This is not a mistake in your code.`;
  if (attempt.project !== project) return "Edited since the last check";
  if (!attempt.compiles) return "Not yet: it does not compile";
  return attempt.failure ? "Not yet" : "Well done!";
}

function Checks({ store, project, wish, lesson }: ExerciseProps & { lesson: Lesson }): ReactNode {
  const { attempt, check } = useChecker(lesson.checks);
  const [hints, setHints] = useState(0);
  const { solution } = lesson;

  const grant = useEffectEvent(({ kind }: Wish) => {
    if (kind === "check") void check(project);
    else setHints((count) => Math.min(count + 1, lesson.hints.length));
  });
  useEffect(() => grant(wish), [wish]);

  // A frame of a fixed height may have the answer below its edge. `scrollIntoView` would scroll the page around it too.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    const scroller = section.current?.closest(".embed");
    const { top, bottom } = section.current!.getBoundingClientRect();
    scroller?.scrollBy(0, Math.max(0, Math.min(bottom - innerHeight, top - innerHeight / 3)));
  }, [wish, attempt?.status]);

  useEffect(() => {
    if (attempt?.status === "judged") store.set({ verdict: { passed: !attempt.failure } });
  }, [store, attempt]);

  return (
    <section ref={section} className="lesson embed-exercise" aria-label="Checks" tabIndex={0}>
      <strong role="status">{verdictOf(attempt, project)}</strong>
      {wish.kind === "help" && lesson.text && <LessonText text={lesson.text} />}
      <CheckList checks={lesson.checks} attempt={attempt} />
      <div>
        <Hints hints={lesson.hints} shown={hints} onShow={setHints} />
        {solution && (
          <Solution solution={solution} project={project}>
            <Button onClick={() => store.open(store.getState().original, withFiles(project, solution.files))}>
              Use this solution
            </Button>
          </Solution>
        )}
      </div>
    </section>
  );
}
