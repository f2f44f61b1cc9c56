import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton } from "../ui/Button.tsx";
import { Notice } from "../ui/Feedback.tsx";
import { formatDate } from "../ui/text.ts";
import { readDraft } from "./draft-store.ts";
import type { Draft } from "./draft.ts";

const MAX_OFFERED = 3;

/** Shown above a link that this browser has edited before. `drafts` are newest first. */
export function EditsOffer({ drafts, onOpen }: { drafts: Draft[]; onOpen(draft: Draft): void }): ReactNode {
  const [isDismissed, setIsDismissed] = useState(false);
  if (isDismissed || drafts.length === 0) return null;
  const [newest, ...older] = drafts.slice(0, MAX_OFFERED);
  // Another tab may have saved more since this one opened.
  const open = async (draft: Draft): Promise<void> => onOpen((await readDraft(draft.id).catch(() => null)) ?? draft);
  const actions = (
    <>
      <Button variant="primary" onClick={() => open(newest)}>
        Open my edits
      </Button>
      {older.map((draft) => (
        <Button key={draft.id} onClick={() => open(draft)}>
          Edits of {formatDate(draft.savedAt)}
        </Button>
      ))}
      <IconButton icon={X} label="Stay with the original" onClick={() => setIsDismissed(true)} />
    </>
  );
  return (
    <Notice tone="warning" action={actions}>
      This link opens the original. You edited it on {formatDate(newest.savedAt)}, and your edits are safe.
    </Notice>
  );
}
