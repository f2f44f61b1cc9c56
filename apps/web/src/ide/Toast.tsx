import { X } from "lucide-react";
import { useEffect, useEffectEvent, type ReactNode } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { Notice } from "../ui/Feedback.tsx";

const SHOWN_MS = 10_000;

export interface ToastMessage {
  text: string;
  /** An error stays until it is dismissed. */
  tone?: "error";
  lasts?: boolean;
  undo?(): void;
}

export function Toast({ message, onDismiss }: { message: ToastMessage; onDismiss(): void }): ReactNode {
  const { text, tone, undo } = message;
  const dismiss = useEffectEvent(onDismiss);

  useEffect(() => {
    if (message.tone || message.lasts) return;
    const timer = setTimeout(() => dismiss(), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [message]);

  function undoAndDismiss(): void {
    undo?.();
    onDismiss();
  }

  const actions = (
    <>
      {undo && <Button onClick={undoAndDismiss}>Undo</Button>}
      <IconButton icon={X} label="Dismiss" onClick={onDismiss} />
    </>
  );
  return (
    <div className="toast">
      <Notice tone={tone} action={actions}>
        {text}
      </Notice>
    </div>
  );
}
