import type { ReactNode } from "react";
import { Button } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { useAction } from "./use-action.ts";

interface ConfirmDialogProps {
  title: string;
  /** The words on the button. */
  verb: string;
  onConfirm(): Promise<unknown>;
  onClose(): void;
  children: ReactNode;
}

/** Asks before something that cannot be undone. It closes once that has succeeded. */
export function ConfirmDialog({ title, verb, onConfirm, onClose, children }: ConfirmDialogProps): ReactNode {
  const { isBusy, error, run } = useAction();
  return (
    <Dialog title={title} onClose={onClose}>
      <div className="class-stack">
        {children}
        {error && <Notice tone="error">{error}</Notice>}
      </div>
      <div className="dialog-actions">
        <Button data-autofocus onClick={onClose}>
          Cancel
        </Button>
        <Button variant="primary" disabled={isBusy} onClick={async () => (await run(onConfirm)) && onClose()}>
          {verb}
        </Button>
      </div>
    </Dialog>
  );
}
