import { useCallback, useState, type ReactNode } from "react";
import { STATUSES, statusOf } from "../../../../api/src/classes/cell-status.ts";
import type { Cell } from "../../../../api/src/classes/contract.ts";
import { Button } from "../../ui/Button.tsx";
import { plural } from "../../ui/text.ts";
import type { Board } from "./class-feed.ts";
import { captionOf, commonErrors, RECENT_MINUTES } from "./common-errors.ts";
import { Grid } from "./Grid.tsx";
import { Invitation } from "./Invitation.tsx";
import { LearnerDialog } from "./LearnerDialog.tsx";
import { shownLearners } from "./shown-learners.ts";
import { StatusMark } from "./StatusMark.tsx";
import type { Teacher } from "./use-teacher.ts";
import { WorkDialog } from "./WorkDialog.tsx";
import "./progress.css";

const MAX_NAMED = 5;

interface ProgressProps {
  teacher: Teacher;
  board: Board;
  hidesNames: boolean;
}

/** The live grid, beside who is asking for help and the commonest errors. */
export function Progress({ teacher, board, hidesNames }: ProgressProps): ReactNode {
  const [opened, setOpened] = useState<{ learnerId: string; exerciseId?: string } | null>(null);
  const open = useCallback((learnerId: string, exerciseId?: string) => setOpened({ learnerId, exerciseId }), []);
  const close = (): void => setOpened(null);
  const learners = shownLearners(board.learners, hidesNames);
  // The rest of the room is still typing the code when the first learner arrives.
  const [keepsCode, setKeepsCode] = useState(learners.length === 0);
  if (learners.length === 0) {
    return (
      <div className="class-waiting">
        <Invitation board={board} />
        <p className="quiet">Nobody has joined yet. Each learner appears here as they do.</p>
      </div>
    );
  }

  const cells = [...board.cells.values()];
  const asking = cells.filter((cell) => statusOf(cell, board.now) === "asking for help");
  const errors = commonErrors(cells, board.now);
  const titleOf = ({ exerciseId }: Cell): string => board.exercises.find(({ id }) => id === exerciseId)?.title ?? "";
  const linkTo = (cell: Cell): ReactNode => (
    <Button key={cell.learnerId} variant="link" onClick={() => open(cell.learnerId, cell.exerciseId)}>
      <bdi>{learners.find(({ id }) => id === cell.learnerId)?.name}</bdi>
    </Button>
  );
  const learner = learners.find(({ id }) => id === opened?.learnerId);
  const exercise = board.exercises.find(({ id }) => id === opened?.exerciseId);

  return (
    <div className="class-progress">
      <div className="class-grid-area">
        {keepsCode && board.isOpen && (
          <div className="class-waiting">
            <Invitation board={board} />
            <Button onClick={() => setKeepsCode(false)}>Hide the code</Button>
          </div>
        )}
        <Grid board={board} learners={learners} onOpen={open} />
      </div>
      <div className="class-side">
        <section aria-label="Asking for help">
          <h2>Asking for help</h2>
          {asking.length === 0 && <p className="quiet">Nobody, at the moment.</p>}
          <ol>
            {asking
              .sort((a, b) => a.helpSince! - b.helpSince!)
              .map((cell) => (
                <li key={cell.learnerId + cell.exerciseId}>
                  {linkTo(cell)} <span className="quiet">{titleOf(cell)}</span>
                </li>
              ))}
          </ol>
        </section>
        <section aria-label="Commonest errors">
          <h2>Commonest errors</h2>
          {errors.length === 0 && <p className="quiet">None in the last {RECENT_MINUTES} minutes' work.</p>}
          <ol>
            {errors.map((error) => (
              <li key={error.code}>
                <strong>{plural(error.cells.length, "learner")}</strong>{" "}
                <span className="quiet">{captionOf(error, titleOf(error.cells[0]))}</span>
                <p>{error.message}</p>
                <div className="class-names">{error.cells.slice(0, MAX_NAMED).map(linkTo)}</div>
              </li>
            ))}
          </ol>
        </section>
        <ul className="class-legend" aria-label="Legend">
          {STATUSES.map((status) => (
            <li key={status}>
              <StatusMark status={status} /> {status}
            </li>
          ))}
        </ul>
      </div>
      {learner && exercise && (
        <WorkDialog teacher={teacher} board={board} learner={learner} summary={exercise} onClose={close} />
      )}
      {learner && !opened?.exerciseId && (
        <LearnerDialog teacher={teacher} classId={board.id} learner={learner} onClose={close} />
      )}
    </div>
  );
}
