import { HandHelping, ListChecks, Play } from "lucide-react";
import { useCallback, useMemo, useState, type ReactNode } from "react";
import { statusOf } from "../../../../api/src/classes/cell-status.ts";
import type { Exercise, ExerciseSummary, Work } from "../../../../api/src/classes/contract.ts";
import { CodeEditor } from "../../editor/CodeEditor.tsx";
import { CheckList } from "../../learn/CheckList.tsx";
import { useChecker } from "../../learn/use-checker.ts";
import { Preview } from "../../preview/Preview.tsx";
import { mainPath, withFiles } from "../../project/files.ts";
import { useProjectRun } from "../../run/use-project-run.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { Tabs } from "../../ui/Tabs.tsx";
import { formatDate, plural } from "../../ui/text.ts";
import { useShortcut } from "../../ui/use-shortcut.ts";
import { useWiring } from "../../workbench/use-wiring.ts";
import { Pending } from "../ClassFrame.tsx";
import { useAction } from "../use-action.ts";
import { usePoll } from "../use-poll.ts";
import { placeOf, type Board } from "./class-feed.ts";
import type { ShownLearner } from "./shown-learners.ts";
import { StatusMark } from "./StatusMark.tsx";
import type { Teacher } from "./use-teacher.ts";
import "../../learn/lesson.css";

interface WorkDialogProps {
  teacher: Teacher;
  board: Board;
  learner: ShownLearner;
  summary: ExerciseSummary;
  onClose(): void;
}

/** One cell of the grid: the learner's code as they type it, its errors and its last check. */
export function WorkDialog({ teacher, board, learner, summary, onClose }: WorkDialogProps): ReactNode {
  const path = `/learners/${learner.id}/work/${summary.id}`;
  const cell = board.cells.get(placeOf(learner.id, summary.id));
  const readExercise = useCallback(
    (signal: AbortSignal) => teacher.read<Exercise>(`/exercises/${summary.id}`, signal),
    [teacher, summary.id],
  );
  const readWork = useCallback((signal: AbortSignal) => teacher.read<Work>(path, signal), [teacher, path]);
  const exercise = usePoll(readExercise, undefined, summary.version);
  const work = usePoll(readWork, undefined, cell?.revision);
  const { error, run } = useAction();
  const status = statusOf(cell, board.now);

  return (
    <div className="class-work-dialog">
      <Dialog title={`${learner.name}: ${summary.title}`} onClose={onClose}>
        <div className="class-facts">
          <StatusMark status={status}>{status}</StatusMark>
          {cell && (
            <span className="quiet">
              Last active {formatDate(cell.activeAt)} · {plural(cell.checks, "check")} · {plural(cell.hints, "hint")}
            </span>
          )}
          {(status === "asking for help" || status === "stuck") && (
            <Button icon={HandHelping} onClick={() => run(() => teacher.change("POST", `${path}/helped`))}>
              Mark as helped
            </Button>
          )}
          {error && <Notice tone="error">{error}</Notice>}
        </div>
        {exercise.value && work.value ? (
          <WorkView exercise={exercise.value} work={work.value} />
        ) : (
          <Pending what="the work" failure={exercise.failure ?? work.failure} />
        )}
      </Dialog>
    </div>
  );
}

function WorkView({ exercise, work }: { exercise: Exercise; work: Work }): ReactNode {
  const { checks } = exercise.lesson;
  // As text, so that news other than an edit leaves the project, and what ran of it, as it is.
  const filesText = JSON.stringify(work.files);
  const project = useMemo(() => withFiles(exercise.start, JSON.parse(filesText)), [exercise.start, filesText]);
  // A learner's program runs in the teacher's browser only when asked.
  const running = useProjectRun(project, { autorun: false });
  const wiring = useWiring(project, running, { showEditor() {}, showPreview() {} });
  useShortcut({ key: "Enter" }, () => running.start());
  const [path, setPath] = useState(() => Object.keys(work.files)[0] ?? mainPath(project));
  const { attempt, check } = useChecker(checks);
  const paths = Object.keys(project.files).filter((each) => typeof project.files[each] === "string");
  const errors = running.diagnostics.filter(({ severity }) => severity === "error");
  const stopped = work.errors.filter(({ code }) => code.startsWith("run:"));

  return (
    <div className="class-work">
      <section className="pane" aria-label="Code">
        <div className="bar">
          <Tabs label="Files" tabs={paths.map((id) => ({ id, label: id }))} selected={path} onSelect={setPath} />
          <span className="spacer" />
          <Button icon={ListChecks} onClick={() => check(project)}>
            Check here
          </Button>
          <Button variant="primary" icon={Play} onClick={() => running.start()}>
            Run
          </Button>
        </div>
        <div className="pane-body editor-body">
          <CodeEditor {...wiring.editor} path={path} readOnly onChange={() => {}} onOpen={setPath} />
        </div>
      </section>
      <div className="class-findings" tabIndex={0}>
        <section aria-label="Errors">
          <h3>Errors</h3>
          {errors.length + stopped.length === 0 && <p className="quiet">{running.checking ? "Checking…" : "None."}</p>}
          <ul>
            {errors.map((error, index) => (
              <li key={index}>
                <Button variant="link" onClick={() => wiring.panel.onReveal(error)}>
                  {error.path}:{error.range.start.line}
                </Button>{" "}
                {error.message}
              </li>
            ))}
            {stopped.map(({ message }, index) => (
              <li key={`run ${index}`}>Their run stopped: {message}</li>
            ))}
          </ul>
        </section>
        {attempt && (
          <section aria-label="Your check">
            <h3>Your check{attempt.project !== project && ", of earlier code"}</h3>
            <CheckList checks={checks} attempt={attempt} />
            {attempt.status === "fault" && <Notice tone="warning">{attempt.message}</Notice>}
          </section>
        )}
        <LastCheck exercise={exercise} work={work} />
      </div>
      <Preview {...wiring.preview} compact />
    </div>
  );
}

function LastCheck({ exercise, work: { check, cell } }: { exercise: Exercise; work: Work }): ReactNode {
  const isOfOtherChecks = check !== null && check.checksDigest !== exercise.checksDigest;
  // The checks that it was about are gone, so only the one that it ended on is shown.
  const checks = isOfOtherChecks
    ? [{ title: check.title ?? "All the checks of that time", steps: [] }]
    : exercise.lesson.checks;
  const passed = isOfOtherChecks ? Number(!check.failure) : (check?.passed ?? 0);
  return (
    <section aria-label="Their last check">
      <h3>Their last check</h3>
      <p className="quiet">
        {check ? `${formatDate(check.at)}.` : "They have not pressed Check yet."}
        {check && check.edition !== cell.edition && " They have edited the code since."}
        {isOfOtherChecks && " You have changed the checks since."}
      </p>
      {check && (
        <CheckList checks={checks} attempt={{ ...check, passed, checks, project: exercise.start, status: "judged" }} />
      )}
    </section>
  );
}
