import { KeyRound, RefreshCw, UserMinus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { handOutOrigin } from "../../api/hand-out.ts";
import { Button } from "../../ui/Button.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { useLoad } from "../../ui/Loaded.tsx";
import { QrCode } from "../../ui/QrCode.tsx";
import { ConfirmDialog } from "../ConfirmDialog.tsx";
import { secretPathOf } from "../passes.ts";
import { SecretLink } from "../SecretLink.tsx";
import { useAction } from "../use-action.ts";
import type { ShownLearner } from "./shown-learners.ts";
import type { Teacher } from "./use-teacher.ts";

interface LearnerDialogProps {
  teacher: Teacher;
  classId: string;
  learner: ShownLearner;
  onClose(): void;
}

export function LearnerDialog({ teacher, classId, learner: { id, name }, onClose }: LearnerDialogProps): ReactNode {
  const [token, setToken] = useState<string | null>(null);
  const [isRemoving, setIsRemoving] = useState(false);
  const origin = useLoad(handOutOrigin).value;
  const { error, run } = useAction();
  const path = `/learners/${id}/token`;
  const show = (reply: Promise<{ token: string }>): unknown => run(async () => setToken((await reply).token));

  if (isRemoving) {
    return (
      <ConfirmDialog
        title={`Remove ${name}?`}
        verb="Remove for good"
        onConfirm={() => teacher.change("DELETE", `/learners/${id}`)}
        onClose={onClose}
      >
        <p>Their work is erased and their personal link stops working. Close joining if they should not come back.</p>
      </ConfirmDialog>
    );
  }
  return (
    <Dialog title={name} onClose={onClose}>
      <div className="class-stack">
        <p>
          A learner's personal link opens their work in any browser. Show it to them alone, and not on the projector.
        </p>
        {token && (
          <>
            <SecretLink role="learner" id={classId} secret={token}>
              If someone else has got hold of it, replace it: the old link then stops working, and the work stays.
            </SecretLink>
            {origin && <QrCode text={origin + secretPathOf("learner", classId, token)} />}
          </>
        )}
        {error && <Notice tone="error">{error}</Notice>}
      </div>
      <div className="dialog-actions">
        <Button variant="quiet" icon={UserMinus} onClick={() => setIsRemoving(true)}>
          Remove from the class…
        </Button>
        {token ? (
          <Button icon={RefreshCw} onClick={() => show(teacher.change("POST", path))}>
            Replace the link
          </Button>
        ) : (
          <Button icon={KeyRound} onClick={() => show(teacher.read(path))}>
            Show the personal link
          </Button>
        )}
      </div>
    </Dialog>
  );
}
