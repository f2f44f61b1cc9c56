import { ArrowRight, Hand, LayoutList, Play } from "lucide-react";
import { useCallback, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from "react";
import { passedOlderChecks } from "../../../../api/src/classes/cell-status.ts";
import type { Exercise, ExerciseSummary, LearnerView } from "../../../../api/src/classes/contract.ts";
import { LessonScreen } from "../../learn/LessonScreen.tsx";
import type { Marks } from "../../learn/progress.ts";
import { withFiles } from "../../project/files.ts";
import { useProjectRun, type ProjectRun } from "../../run/use-project-run.ts";
import { Button } from "../../ui/Button.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { commandKey } from "../../ui/text.ts";
import { ClassHeader, ClassPage, Pending } from "../ClassFrame.tsx";
import { ClassLink } from "../navigation.tsx";
import { usePoll } from "../use-poll.ts";
import { exercisePath } from "./exercise-path.ts";
import { LearnerMenu } from "./LearnerMenu.tsx";
import { checkOf, errorsOf } from "./reports.ts";
import { SaveNotice, saveLabelOf } from "./SaveNotice.tsx";
import type { Membership } from "./use-membership.ts";

interface ExercisePageProps {
  member: Membership;
  view: LearnerView;
  summary: ExerciseSummary;
}

/** Fetches the exercise and the learner's work, and again when the teacher or another browser changes them. */
export function ExercisePage(props: ExercisePageProps): ReactNode {
  const { sync, readExercise } = props.member;
  const { id, version, isReleased } = props.summary;
  const load = useCallback((signal: AbortSignal) => readExercise(id, signal), [readExercise, id]);
  const exercise = usePoll(load, undefined, `${version} ${isReleased}`);
  const pull = useCallback(() => sync.pull(id).then(() => true), [sync, id]);
  const work = usePoll(pull, undefined, sync.cellOf(id)?.edition);
  if (exercise.value && work.value) return <Workplace {...props} exercise={exercise.value} />;
  return (
    <ClassPage title={props.view.name}>
      <Pending what="the exercise" failure={exercise.failure ?? work.failure} />
    </ClassPage>
  );
}

function Workplace({ member, view, summary, exercise }: ExercisePageProps & { exercise: Exercise }): ReactNode {
  const { sync } = member;
  const { id } = summary;
  const { files, report } = sync.local.read(id) ?? {};
  const cell = sync.cellOf(id);
  const project = useMemo(() => withFiles(exercise.start, files ?? {}), [exercise.start, files]);
  const running = useProjectRun(project, { autorun: true, guardKey: `class:${view.id}:${id}` });
  const [hints, setHints] = useState(cell?.hints ?? 0);
  const [seenVersion, setSeenVersion] = useState(exercise.version);
  // A tab that is only looking says nothing, so that it cannot contradict the one in use.
  const [isInUse, setIsInUse] = useState(false);
  useErrorReports(running, isInUse, (errors) => sync.report(id, { errors }));

  const marks: Marks = {
    isDone: Boolean(cell?.done) || report?.check?.failure === null,
    hints,
    onHints(shown) {
      setHints(shown);
      sync.report(id, { hints: shown });
    },
    onVerdict(verdict) {
      setIsInUse(true);
      sync.report(id, { check: checkOf(verdict, exercise) });
    },
  };
  const wantsHelp = report?.wantsHelp ?? cell?.helpSince !== undefined;
  const number = view.exercises.indexOf(summary) + 1;
  const following = view.exercises.at(number);

  const header = (run: () => void): ReactNode => (
    <ClassHeader
      title={view.name}
      start={
        <>
          <ClassLink href={exercisePath(view.id)} className="button button-quiet" title="All exercises">
            <LayoutList aria-hidden />
            <span className="visually-hidden">All exercises: this is </span>
            {number} of {view.exercises.length}
          </ClassLink>
          <span className="class-save quiet wide-only">
            {view.nickname} · {saveLabelOf(sync, id)}
          </span>
        </>
      }
      menu={<LearnerMenu member={member} view={view} />}
    >
      <Button icon={Play} title={`Run (${commandKey}+Enter)`} onClick={run}>
        Run
      </Button>
      <Button
        icon={Hand}
        className="class-hand"
        aria-label="Ask for help"
        aria-pressed={wantsHelp}
        onClick={() => sync.report(id, { wantsHelp: !wantsHelp })}
      >
        <span className="wide-only">{wantsHelp ? "Asking for help" : "Ask for help"}</span>
      </Button>
    </ClassHeader>
  );

  return (
    <LessonScreen
      lesson={exercise.lesson}
      project={project}
      running={running}
      marks={marks}
      kicker={`Exercise ${number}`}
      header={header}
      onEdit={(changed) => {
        setIsInUse(true);
        sync.edit(id, changed);
      }}
      next={
        <ClassLink href={exercisePath(view.id, following?.id)} className="button button-primary">
          {following ? "Next" : "Finish"}
          <ArrowRight aria-hidden />
        </ClassLink>
      }
    >
      <SaveNotice sync={sync} exerciseId={id} />
      {seenVersion !== exercise.version && (
        <Notice action={<Button onClick={() => setSeenVersion(exercise.version)}>OK</Button>}>
          Your teacher has corrected this exercise. What you wrote is as you left it.
        </Notice>
      )}
      {passedOlderChecks(cell, summary) && <Notice>The checks have changed since you passed them. Check again.</Notice>}
    </LessonScreen>
  );
}

/** Tells of the errors each time that they change. */
function useErrorReports(
  { checking, diagnostics, run, stale }: ProjectRun,
  isOn: boolean,
  onErrors: (errors: ReturnType<typeof errorsOf>) => void,
): void {
  const errors = isOn && !checking ? JSON.stringify(errorsOf(diagnostics, stale ? undefined : run?.error)) : null;
  const told = useRef<string>(null);
  const tell = useEffectEvent(onErrors);
  useEffect(() => {
    if (errors === null || errors === told.current) return;
    told.current = errors;
    tell(JSON.parse(errors));
  }, [errors]);
}
