import { Check, Hand } from "lucide-react";
import type { ReactNode } from "react";
import type { LearnerView } from "../../../../api/src/classes/contract.ts";
import { Notice } from "../../ui/Feedback.tsx";
import { ClassHeader, NoClass } from "../ClassFrame.tsx";
import { ClassLink } from "../navigation.tsx";
import { useKeptPass } from "../passes.ts";
import { SecretLink } from "../SecretLink.tsx";
import { ExercisePage } from "./ExercisePage.tsx";
import { exercisePath } from "./exercise-path.ts";
import { LearnerMenu } from "./LearnerMenu.tsx";
import { UnsentWork } from "./UnsentWork.tsx";
import { useMembership, type Membership } from "./use-membership.ts";
import { WhatIsSeen } from "./WhatIsSeen.tsx";

/** A class as a learner sees it: the list of its exercises, or one of them. */
export function LearnerClass({ id, exerciseId }: { id: string; exerciseId?: string }): ReactNode {
  const member = useMembership(id);
  const { value: view, failure } = member.poll;
  if (view && !failure?.isFinal) return <OpenClass member={member} view={view} exerciseId={exerciseId} />;
  const { secret, sync } = member;
  return (
    <NoClass role="learner" id={id} secret={secret} failure={failure} onForget={() => sync.local.clear()}>
      <UnsentWork sync={sync} />
    </NoClass>
  );
}

interface OpenClassProps {
  member: Membership;
  view: LearnerView;
  exerciseId?: string;
}

function OpenClass({ member, view, exerciseId }: OpenClassProps): ReactNode {
  const { id, name, nickname, exercises } = view;
  const { secret, sync, poll } = member;
  useKeptPass("learner", { id, name, nickname, secret });
  const summary = exercises.find((exercise) => exercise.id === exerciseId);
  if (summary) return <ExercisePage key={summary.id} member={member} view={view} summary={summary} />;

  const done = exercises.filter((exercise) => sync.cellOf(exercise.id)?.done).length;
  return (
    <div className="pane">
      <ClassHeader title={name} menu={<LearnerMenu member={member} view={view} />} />
      <main className="pane-body">
        {poll.failure && <Notice tone="warning">{poll.failure.message} Trying again…</Notice>}
        {exerciseId && <Notice tone="warning">That exercise is not in the class any more.</Notice>}
        <div className="course class-home">
          <h2>Hello, {nickname}</h2>
          <p>
            {exercises.length === 0
              ? "There are no exercises yet. They appear here when your teacher adds them."
              : `${done} of ${exercises.length} done in ${name}. Your work is saved as you type.`}
          </p>
          <ol className="course-lessons">
            {exercises.map((exercise, index) => {
              const cell = sync.cellOf(exercise.id);
              const isAsking = cell?.helpSince !== undefined;
              const state = isAsking ? "You asked for help" : cell?.done ? "Done" : cell ? "Begun" : "Not begun";
              return (
                <li key={exercise.id}>
                  <ClassLink href={exercisePath(id, exercise.id)} data-done={Boolean(cell?.done)}>
                    <span className="course-number">
                      {isAsking ? <Hand aria-hidden /> : cell?.done ? <Check aria-hidden /> : index + 1}
                    </span>
                    <strong>{exercise.title}</strong>
                    <span className="quiet">
                      {state}
                      {sync.obstacleOf(exercise.id) && " · Not saved: open it"}
                      {exercise.isReleased && exercise.hasSolution && " · Solution released"}
                    </span>
                  </ClassLink>
                </li>
              );
            })}
          </ol>
          <h3>To go on in another browser</h3>
          <div className="class-stack">
            <SecretLink role="learner" id={id} secret={secret}>
              Keep it to yourself: whoever has it can see and change your work. Your teacher can give it to you again.
            </SecretLink>
            <WhatIsSeen idleDays={view.idleDays} />
          </div>
        </div>
      </main>
    </div>
  );
}
