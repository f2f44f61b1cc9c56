import { memo, type KeyboardEvent, type ReactNode } from "react";
import { passedOlderChecks, statusOf, type Status } from "../../../../api/src/classes/cell-status.ts";
import { Button } from "../../ui/Button.tsx";
import { placeOf, type Board } from "./class-feed.ts";
import type { ShownLearner } from "./shown-learners.ts";
import { StatusMark } from "./StatusMark.tsx";

const STEPS: Record<string, [number, number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

interface GridProps {
  board: Board;
  learners: ShownLearner[];
  /** Without an exercise, the learner's name was chosen. It must be the same function on each render. */
  onOpen(learnerId: string, exerciseId?: string): void;
}

function moveFocus(event: KeyboardEvent<HTMLTableSectionElement>): void {
  const cell = (event.target as HTMLElement).closest<HTMLTableCellElement>("td, th");
  const step = STEPS[event.key];
  if (!cell || !step) return;
  event.preventDefault();
  const row = (cell.parentElement as HTMLTableRowElement).sectionRowIndex + step[0];
  event.currentTarget.rows[row]?.cells[cell.cellIndex + step[1]]?.querySelector("button")?.focus();
}

/** A row for each learner, and a column for each exercise. Tab goes from name to name, and the arrow keys anywhere. */
export function Grid({ board: { exercises, cells, now }, learners, onOpen }: GridProps): ReactNode {
  const countDone = (exerciseId: string): number =>
    learners.filter(({ id }) => cells.get(placeOf(id, exerciseId))?.done).length;
  return (
    <table className="class-grid" aria-label="Learners and exercises">
      <thead>
        <tr>
          <th scope="col">Learner</th>
          {exercises.map(({ id, title }, index) => (
            <th key={id} scope="col" title={title}>
              <span>
                {index + 1}. {title}
              </span>
              <small className="quiet">{countDone(id)} done</small>
            </th>
          ))}
        </tr>
      </thead>
      <tbody onKeyDown={moveFocus}>
        {learners.map(({ id, name }) => (
          <tr key={id}>
            <th scope="row">
              <Button variant="quiet" title="Personal link, or remove" onClick={() => onOpen(id)}>
                <bdi>{name}</bdi>
              </Button>
            </th>
            {exercises.map((exercise) => {
              const cell = cells.get(placeOf(id, exercise.id));
              return (
                <GridCell
                  key={exercise.id}
                  learnerId={id}
                  exerciseId={exercise.id}
                  label={`${name}, ${exercise.title}`}
                  status={statusOf(cell, now)}
                  isOutdated={passedOlderChecks(cell, exercise)}
                  onOpen={onOpen}
                />
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface GridCellProps extends Pick<GridProps, "onOpen"> {
  learnerId: string;
  exerciseId: string;
  label: string;
  status: Status;
  isOutdated: boolean;
}

/** A class has thousands of cells, of which a few change each second. */
const GridCell = memo(function GridCell(props: GridCellProps): ReactNode {
  const { learnerId, exerciseId, label, status, isOutdated, onOpen } = props;
  const isStarred = isOutdated && status === "done";
  const text = `${label}: ${status}${isStarred ? " before the checks changed" : ""}`;
  return (
    <td>
      <button type="button" tabIndex={-1} aria-label={text} title={text} onClick={() => onOpen(learnerId, exerciseId)}>
        <StatusMark status={status}>{isStarred && "*"}</StatusMark>
      </button>
    </td>
  );
});
