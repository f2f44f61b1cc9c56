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
  const squaresOf = (learnerId: string): Square[] =>
    exercises.map((exercise) => {
      const cell = cells.get(placeOf(learnerId, exercise.id));
      const status = statusOf(cell, now);
      const isStarred = status === "done" && passedOlderChecks(cell, exercise);
      return { exerciseId: exercise.id, title: exercise.title, status, isStarred };
    });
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
          <Row key={id} learnerId={id} name={name} squares={squaresOf(id)} onOpen={onOpen} />
        ))}
      </tbody>
    </table>
  );
}

interface Square {
  exerciseId: string;
  title: string;
  status: Status;
  /** It is done, but the checks have changed since. */
  isStarred: boolean;
}

interface RowProps extends Pick<GridProps, "onOpen"> {
  learnerId: string;
  name: string;
  squares: Square[];
}

function isSameRow(a: RowProps, b: RowProps): boolean {
  const isSame = ({ exerciseId, title, status, isStarred }: Square, index: number): boolean => {
    const other = b.squares[index];
    return (
      exerciseId === other.exerciseId &&
      title === other.title &&
      status === other.status &&
      isStarred === other.isStarred
    );
  };
  return a.name === b.name && a.squares.length === b.squares.length && a.squares.every(isSame);
}

/** A class has thousands of cells, of which a few change each second. */
const Row = memo(function Row({ learnerId, name, squares, onOpen }: RowProps): ReactNode {
  return (
    <tr>
      <th scope="row">
        <Button variant="quiet" title="Personal link, or remove" onClick={() => onOpen(learnerId)}>
          <bdi>{name}</bdi>
        </Button>
      </th>
      {squares.map(({ exerciseId, title, status, isStarred }) => {
        const text = `${name}, ${title}: ${status}${isStarred ? " before the checks changed" : ""}`;
        return (
          <td key={exerciseId}>
            <button
              type="button"
              tabIndex={-1}
              aria-label={text}
              title={text}
              onClick={() => onOpen(learnerId, exerciseId)}
            >
              <StatusMark status={status}>{isStarred && "*"}</StatusMark>
            </button>
          </td>
        );
      })}
    </tr>
  );
}, isSameRow);
