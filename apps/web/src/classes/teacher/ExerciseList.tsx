import { ArrowDown, ArrowUp, BookPlus, FilePlus2, Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ExerciseSummary } from "../../../../api/src/classes/contract.ts";
import { Button, IconButton } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { plural } from "../../ui/text.ts";
import { ConfirmDialog } from "../ConfirmDialog.tsx";
import { useAction, type Action } from "../use-action.ts";
import type { Board } from "./class-feed.ts";
import { ExercisePicker, type Choice } from "./ExercisePicker.tsx";
import type { Teacher } from "./use-teacher.ts";

interface ExerciseListProps {
  teacher: Teacher;
  board: Board;
  action: Action;
  /** Without an id, for a new exercise. */
  onEdit(exerciseId?: string): void;
}

export function ExerciseList({ teacher, board: { exercises, cells }, action, onEdit }: ExerciseListProps): ReactNode {
  const [isPicking, setIsPicking] = useState(false);
  const [removing, setRemoving] = useState<ExerciseSummary | null>(null);
  const arrange = (id: string, change: object): unknown =>
    action.run(() => teacher.change("PATCH", `/exercises/${id}`, change));

  return (
    <div className="class-exercises">
      <div className="class-facts">
        <Button variant="primary" icon={FilePlus2} onClick={() => onEdit()}>
          Write an exercise
        </Button>
        <Button icon={BookPlus} onClick={() => setIsPicking(true)}>
          Add from the course or drafts
        </Button>
      </div>
      {exercises.length === 0 && <p className="quiet">The class has no exercises yet.</p>}
      <ol aria-label="Exercises">
        {exercises.map((exercise, index) => {
          const { id, title, hasSolution, isReleased } = exercise;
          return (
            <li key={id}>
              <span className="course-number">{index + 1}</span>
              <div>
                <strong>{title}</strong>
                <span className="quiet">
                  {!hasSolution ? "No solution" : isReleased ? "Learners can see the solution" : "Solution kept back"}
                </span>
              </div>
              {hasSolution && (
                <Button onClick={() => arrange(id, { isReleased: !isReleased })}>
                  {isReleased ? "Hide the solution" : "Release the solution"}
                  <span className="visually-hidden"> of {title}</span>
                </Button>
              )}
              <IconButton icon={Pencil} label={`Correct ${title}`} onClick={() => onEdit(id)} />
              <IconButton
                icon={ArrowUp}
                label={`Move ${title} up`}
                disabled={index === 0}
                onClick={() => arrange(id, { position: index - 1 })}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move ${title} down`}
                disabled={index === exercises.length - 1}
                onClick={() => arrange(id, { position: index + 1 })}
              />
              <IconButton icon={Trash2} label={`Remove ${title}`} onClick={() => setRemoving(exercise)} />
            </li>
          );
        })}
      </ol>
      <p className="quiet">
        The solutions of your own exercises stay on the server until you release them. Those of the course's lessons are
        kept back here too, but anyone can read them at <a href="/learn">/learn</a>.
      </p>
      {isPicking && <PickerDialog teacher={teacher} onClose={() => setIsPicking(false)} />}
      {removing && (
        <ConfirmDialog
          title={`Remove ${removing.title}?`}
          verb="Remove for good"
          onConfirm={() => teacher.change("DELETE", `/exercises/${removing.id}`)}
          onClose={() => setRemoving(null)}
        >
          <p>
            The work of{" "}
            {plural([...cells.values()].filter((cell) => cell.exerciseId === removing.id).length, "learner")} in it is
            erased too. To change the exercise and keep their work, correct it instead.
          </p>
        </ConfirmDialog>
      )}
    </div>
  );
}

function PickerDialog({ teacher, onClose }: { teacher: Teacher; onClose(): void }): ReactNode {
  const [chosen, setChosen] = useState<Choice[]>([]);
  const { isBusy, error, run } = useAction();
  const add = (): Promise<unknown> =>
    teacher.change("POST", "/exercises", { exercises: chosen.map(({ project }) => project) }).then(onClose);
  return (
    <Dialog title="Add exercises" wide onClose={onClose}>
      <ExercisePicker chosen={chosen} onChange={setChosen} />
      {error && <Notice tone="error">Nothing was added. {error}</Notice>}
      <div className="dialog-actions">
        <Button variant="primary" disabled={isBusy || chosen.length === 0} onClick={() => run(add)}>
          Add {plural(chosen.length, "exercise")}
        </Button>
      </div>
    </Dialog>
  );
}
