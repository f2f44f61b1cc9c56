import { CircleCheck, ListChecks, RotateCcw, Undo2, Wrench } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { withFiles } from "../project/files.ts";
import { Button } from "../ui/Button.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { commandKey } from "../ui/text.ts";
import { useShortcut } from "../ui/use-shortcut.ts";
import { BesideCode } from "../workbench/BesideCode.tsx";
import { CheckList } from "./CheckList.tsx";
import type { Lesson, TextFiles } from "./format/lesson.ts";
import { Hints } from "./Hints.tsx";
import { LessonText } from "./LessonText.tsx";
import type { Marks } from "./progress.ts";
import { Solution } from "./Solution.tsx";
import { useChecker, type Attempt } from "./use-checker.ts";
import "./lesson.css";

export interface LessonPanelProps {
  marks: Marks;
  lesson: Lesson;
  project: Project;
  /** A line above the title. */
  kicker: string;
  /** Where to go once the lesson is done. */
  next?: ReactNode;
  /** Puts these files into the project. */
  onLoad?(files: TextFiles): void;
  /** Brings the panel into view, for a check that was started from elsewhere. */
  onShow?(): void;
}

function summaryOf(attempt: Attempt | null, isOfSolution: boolean, isCurrent: boolean): string {
  if (!attempt) return "";
  if (attempt.status === "checking") return "Checking…";
  if (attempt.status === "fault") return "Not checked";
  if (isOfSolution) return attempt.failure ? "The solution fails" : "The solution passes";
  if (!isCurrent) return "Edited since the last check";
  if (!attempt.compiles) return "Not yet: it does not compile";
  return attempt.failure ? `Not yet: ${attempt.passed} of ${attempt.checks.length} passed` : "Well done!";
}

/** A lesson's text, task, checks and help: the same in the course and in a teacher's project. */
export function LessonPanel({ marks, lesson, project, kicker, next, onLoad, onShow }: LessonPanelProps): ReactNode {
  const { starter, solution } = lesson;
  const { attempt, check } = useChecker(lesson.checks);
  const [isOfSolution, setIsOfSolution] = useState(false);
  const [replaced, setReplaced] = useState<{ before: TextFiles; after: TextFiles } | null>(null);
  const results = useRef<HTMLDivElement>(null);
  const isInProject = (files: TextFiles): boolean =>
    Object.entries(files).every(([path, text]) => project.files[path] === text);

  async function checkWork(): Promise<void> {
    setIsOfSolution(false);
    const verdict = await check(project);
    if (verdict) marks.onVerdict(verdict);
  }

  function checkSolution(files: TextFiles): void {
    setIsOfSolution(true);
    void check(withFiles(project, files));
  }

  function load(after: TextFiles): void {
    const before = Object.entries(project.files).filter(([path]) => Object.hasOwn(after, path));
    setReplaced({ before: Object.fromEntries(before) as TextFiles, after });
    onLoad?.(after);
  }

  function checkAndShow(): void {
    onShow?.();
    void checkWork();
  }

  useShortcut({ key: "Enter", shift: true }, checkAndShow);

  useEffect(() => {
    if (attempt)
      (results.current?.querySelector(".check-failure") ?? results.current)?.scrollIntoView({ block: "nearest" });
  }, [attempt]);

  const isCurrent = attempt?.project === project;
  const hasPassed = isCurrent && attempt.status === "judged" && !attempt.failure;
  return (
    <section className="pane lesson" aria-label="Lesson">
      <div className="pane-body lesson-body" tabIndex={0}>
        <p className="lesson-kicker">
          {kicker}
          {marks.isDone && (
            <span className="lesson-done">
              <CircleCheck aria-hidden /> Done
            </span>
          )}
        </p>
        <h2 tabIndex={-1}>{lesson.title}</h2>
        <LessonText text={lesson.text} />
        <div className="lesson-task">
          <h3>Your task</h3>
          {lesson.isBroken && (
            <p className="lesson-broken">
              <Wrench aria-hidden />
              The starter code is broken on purpose.
            </p>
          )}
          <LessonText text={lesson.task} />
          <div ref={results} className="lesson-results">
            <CheckList checks={lesson.checks} attempt={attempt} />
            {attempt?.status === "fault" && (
              <Notice tone="warning">{attempt.message} This is not a mistake in your code.</Notice>
            )}
          </div>
        </div>
        <Hints hints={lesson.hints} shown={marks.hints} onShow={marks.onHints} />
        {onLoad && starter && (
          <Button variant="quiet" icon={RotateCcw} disabled={isInProject(starter)} onClick={() => load(starter)}>
            Start over
          </Button>
        )}
        {solution && (
          <Solution solution={solution} project={project}>
            {onLoad && <Button onClick={() => load(solution.files)}>Use this solution</Button>}
            <Button variant="quiet" onClick={() => checkSolution(solution.files)}>
              Test the solution
            </Button>
          </Solution>
        )}
      </div>
      {replaced && isInProject(replaced.after) && !isInProject(replaced.before) && (
        <Notice
          action={
            <Button icon={Undo2} onClick={() => onLoad?.(replaced.before)}>
              Undo
            </Button>
          }
        >
          Your code was replaced.
        </Notice>
      )}
      <BesideCode>
        <Button variant="primary" icon={ListChecks} onClick={checkAndShow}>
          Check
        </Button>
      </BesideCode>
      <div className="lesson-footer" data-passed={hasPassed}>
        <Button
          variant={hasPassed && next ? "normal" : "primary"}
          icon={ListChecks}
          title={`Check (${commandKey}+Shift+Enter)`}
          onClick={checkWork}
        >
          Check
        </Button>
        <span role="status">{summaryOf(attempt, isOfSolution, isCurrent)}</span>
        {marks.isDone && next}
      </div>
    </section>
  );
}
