import { Lock, QrCode } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { formatCode } from "../../../../api/src/classes/join-code.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { readLocal, writeLocal } from "../../ui/local-storage.ts";
import { Tabs } from "../../ui/Tabs.tsx";
import { plural } from "../../ui/text.ts";
import { ClassHeader, NoClass } from "../ClassFrame.tsx";
import { useKeptPass } from "../passes.ts";
import { useAction } from "../use-action.ts";
import type { Board } from "./class-feed.ts";
import { ClassMenu } from "./ClassMenu.tsx";
import { ExerciseEditor } from "./ExerciseEditor.tsx";
import { ExerciseList } from "./ExerciseList.tsx";
import { Invitation } from "./Invitation.tsx";
import { Progress } from "./Progress.tsx";
import { useTeacher, type Teacher } from "./use-teacher.ts";
import "./teacher.css";

const HIDE_NAMES = "hide-names";

/** A class as its teacher sees it. */
export function TeacherClass({ id }: { id: string }): ReactNode {
  const { teacher, poll } = useTeacher(id);
  const { value: board, failure } = poll;
  if (board && !failure?.isFinal) return <OpenClass teacher={teacher} board={board} fault={failure?.message} />;
  return <NoClass role="teacher" id={id} secret={teacher.secret} failure={failure} />;
}

function OpenClass({ teacher, board, fault }: { teacher: Teacher; board: Board; fault?: string }): ReactNode {
  const { id, name, code, isOpen, learners, exercises } = board;
  const [isNew] = useState(() => history.state?.isNew === true);
  useKeptPass("teacher", { id, name, secret: teacher.secret });
  // A reload, perhaps on the projector, must not show the teacher's link again.
  useEffect(() => history.replaceState(null, ""), []);
  const [tab, setTab] = useState<"Progress" | "Exercises">(exercises.length > 0 ? "Progress" : "Exercises");
  const [editing, setEditing] = useState<{ exerciseId?: string } | null>(null);
  const [isInviting, setIsInviting] = useState(false);
  const [hidesNames, setHidesNames] = useState(() => readLocal(HIDE_NAMES) !== null);
  const action = useAction();

  function hideNames(isOn: boolean): void {
    setHidesNames(isOn);
    writeLocal(HIDE_NAMES, isOn ? "1" : null);
  }

  return (
    <div className="pane">
      <ClassHeader title={name} menu={<ClassMenu teacher={teacher} board={board} action={action} isNew={isNew} />}>
        <Button icon={isOpen ? QrCode : Lock} title="Show the code to the room" onClick={() => setIsInviting(true)}>
          {isOpen ? formatCode(code) : "Joining closed"}
        </Button>
      </ClassHeader>
      <main className="pane">
        {fault && <Notice tone="warning">{fault} What you see may be out of date. Trying again…</Notice>}
        {action.error && (
          <Notice tone="error" action={<Button onClick={action.dismissError}>OK</Button>}>
            Your last action failed. {action.error}
          </Notice>
        )}
        {editing ? (
          <ExerciseEditor teacher={teacher} exerciseId={editing.exerciseId} onClose={() => setEditing(null)} />
        ) : (
          <>
            <div className="bar">
              <Tabs
                label="The class"
                tabs={[
                  { id: "Progress", label: "Progress", count: learners.length },
                  { id: "Exercises", label: "Exercises", count: exercises.length },
                ]}
                selected={tab}
                onSelect={(next) => setTab(next)}
              />
              <span className="spacer" />
              <label className="check">
                <input type="checkbox" checked={hidesNames} onChange={({ target }) => hideNames(target.checked)} />
                Hide names
              </label>
            </div>
            <div className="pane-body" role="tabpanel" aria-label={tab}>
              {tab === "Progress" ? (
                <Progress teacher={teacher} board={board} hidesNames={hidesNames} />
              ) : (
                <ExerciseList
                  teacher={teacher}
                  board={board}
                  action={action}
                  onEdit={(exerciseId) => setEditing({ exerciseId })}
                />
              )}
            </div>
          </>
        )}
      </main>
      {isInviting && (
        <Dialog title={`Join ${name}`} wide onClose={() => setIsInviting(false)}>
          <Invitation board={board} />
          <div className="dialog-actions class-joined">
            <span role="status">{plural(learners.length, "learner")} so far</span>
            <Button onClick={() => action.run(() => teacher.change("PATCH", "", { isOpen: !isOpen }))}>
              {isOpen ? "Close joining" : "Open joining"}
            </Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
