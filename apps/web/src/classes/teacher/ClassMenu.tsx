import { BookOpen, Ellipsis, KeyRound, Lock, LockOpen, LogOut, Pencil, Sheet, Trash2, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { classLimits } from "../../../../api/src/classes/contract.ts";
import { send } from "../../api/client.ts";
import { download, fileNameOf } from "../../project/download.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Menu, type MenuItem } from "../../ui/Menu.tsx";
import { plural } from "../../ui/text.ts";
import { ConfirmDialog } from "../ConfirmDialog.tsx";
import { go } from "../navigation.tsx";
import { forgetPass } from "../passes.ts";
import { SecretLink } from "../SecretLink.tsx";
import type { Action } from "../use-action.ts";
import type { Board } from "./class-feed.ts";
import type { Teacher } from "./use-teacher.ts";

interface ClassMenuProps {
  teacher: Teacher;
  board: Board;
  action: Action;
  /** The class has just been made, so its link is shown first. */
  isNew: boolean;
}

export function ClassMenu({ teacher, board, action, isNew }: ClassMenuProps): ReactNode {
  const { id, name, isOpen, idleDays, learners } = board;
  const { secret } = teacher;
  const [dialog, setDialog] = useState<"link" | "rename" | "leave" | "delete" | null>(isNew ? "link" : null);
  const [newName, setNewName] = useState(name);
  const close = (): void => setDialog(null);

  async function exportResults(): Promise<void> {
    const reply = await send("GET", `/api/classes/${id}/results.csv`, { secret });
    download(`${fileNameOf(name)}.csv`, await reply.blob());
  }

  async function leave(): Promise<void> {
    forgetPass("teacher", id);
    go("/teach");
  }

  const groups: MenuItem[][] = [
    [
      { label: "Export results as CSV", icon: Sheet, run: () => action.run(exportResults) },
      {
        label: isOpen ? "Close joining" : "Open joining",
        icon: isOpen ? Lock : LockOpen,
        run: () => action.run(() => teacher.change("PATCH", "", { isOpen: !isOpen })),
      },
      { label: "Teacher's link…", icon: KeyRound, run: () => setDialog("link") },
      { label: "Rename…", icon: Pencil, run: () => setDialog("rename") },
    ],
    [
      { label: "Your classes", icon: Users, run: () => go("/teach") },
      { label: "Teacher's guide", icon: BookOpen, run: () => open("/docs/classes", "_blank", "noopener") },
    ],
    [
      { label: "Sign out of this browser…", icon: LogOut, run: () => setDialog("leave") },
      { label: "Delete the class…", icon: Trash2, run: () => setDialog("delete") },
    ],
  ];
  const link = (
    <SecretLink role="teacher" id={id} secret={secret}>
      Whoever has it is the teacher, so keep it off the projector. Nobody can give it to you again.
    </SecretLink>
  );

  return (
    <>
      <Menu label="More" icon={Ellipsis} groups={groups} />
      {dialog === "link" && (
        <Dialog title="Keep your teacher's link" onClose={close}>
          <div className="class-stack">
            <p>
              This browser remembers the class. To open it anywhere else, you need this link: save it somewhere safe.
            </p>
            {link}
            <p>The class is deleted, with all its work, once nobody has opened it for {plural(idleDays, "day")}.</p>
          </div>
          <div className="dialog-actions">
            <Button onClick={close}>Done</Button>
          </div>
        </Dialog>
      )}
      {dialog === "rename" && (
        <ConfirmDialog
          title="Rename the class"
          verb="Rename"
          onConfirm={() => teacher.change("PATCH", "", { name: newName })}
          onClose={close}
        >
          <input
            className="field"
            aria-label="Name of the class"
            data-autofocus
            maxLength={classLimits.nameLength}
            value={newName}
            onChange={({ target }) => setNewName(target.value)}
          />
        </ConfirmDialog>
      )}
      {dialog === "leave" && (
        <ConfirmDialog title="Sign out of this browser?" verb="Sign out" onConfirm={leave} onClose={close}>
          <p>Do this on a shared computer. The class goes on, and only this link opens it again.</p>
          {link}
        </ConfirmDialog>
      )}
      {dialog === "delete" && (
        <ConfirmDialog
          title={`Delete ${name}?`}
          verb="Delete for good"
          onConfirm={() => teacher.change("DELETE", "").then(leave)}
          onClose={close}
        >
          <p>
            Its exercises, and the work of {plural(learners.length, "learner")}, are erased from the server. This cannot
            be undone, so export the results first if you need them.
          </p>
        </ConfirmDialog>
      )}
    </>
  );
}
