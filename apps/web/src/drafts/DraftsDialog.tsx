import { FileClock, Trash2 } from "lucide-react";
import { useCallback, useState, type ReactNode } from "react";
import { sizeOf } from "../project/files.ts";
import { Button, IconButton } from "../ui/Button.tsx";
import { Dialog } from "../ui/Dialog.tsx";
import { EmptyState } from "../ui/Feedback.tsx";
import { Loaded, useLoad } from "../ui/Loaded.tsx";
import { formatDate, formatSize, plural } from "../ui/text.ts";
import { deleteDraft, earlierVersions, listDrafts } from "./draft-store.ts";
import type { Draft } from "./draft.ts";
import "./drafts.css";

interface DraftsDialogProps {
  currentId: string | null;
  onOpen(draft: Draft): void;
  onRestore(version: Draft): void;
  onClose(): void;
}

function summaryOf({ savedAt, project }: Draft): string {
  const contents = Object.values(project.files);
  const size = contents.reduce((sum, content) => sum + sizeOf(content), 0);
  return `${formatDate(savedAt)} · ${plural(contents.length, "file")} · ${formatSize(size)}`;
}

export function DraftsDialog({ currentId, onOpen, onRestore, onClose }: DraftsDialogProps): ReactNode {
  const drafts = useLoad(listDrafts);
  return (
    <Dialog title="Drafts" onClose={onClose}>
      <Loaded load={drafts} what="the drafts">
        {(list) =>
          list.length === 0 ? (
            <EmptyState icon={FileClock} title="No drafts yet">
              Edit any project and it is saved here, in this browser, as you type.
            </EmptyState>
          ) : (
            <ul className="drafts">
              {list.map((draft) => (
                <DraftRow
                  key={draft.id}
                  draft={draft}
                  isCurrent={draft.id === currentId}
                  onOpen={onOpen}
                  onRestore={onRestore}
                  onDelete={() => deleteDraft(draft.id).finally(drafts.reload)}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Dialog>
  );
}

interface DraftRowProps extends Pick<DraftsDialogProps, "onOpen" | "onRestore"> {
  draft: Draft;
  isCurrent: boolean;
  onDelete(): void;
}

function DraftRow({ draft, isCurrent, onOpen, onRestore, onDelete }: DraftRowProps): ReactNode {
  const [asks, setAsks] = useState(false);
  const [showsVersions, setShowsVersions] = useState(false);
  return (
    <li>
      <div className="draft-row">
        <div className="draft-name">
          <strong>{draft.title || "Untitled"}</strong>
          <span className="quiet">{summaryOf(draft)}</span>
        </div>
        {isCurrent && <span className="quiet">Open now</span>}
        {asks && (
          <>
            <Button onClick={onDelete}>Delete for good</Button>
            <Button autoFocus onClick={() => setAsks(false)}>
              Keep
            </Button>
          </>
        )}
        {!isCurrent && !asks && (
          <>
            <Button onClick={() => onOpen(draft)}>Open</Button>
            <IconButton icon={Trash2} label={`Delete ${draft.title}`} onClick={() => setAsks(true)} />
          </>
        )}
      </div>
      <details onToggle={({ currentTarget }) => setShowsVersions(currentTarget.open)}>
        <summary>Earlier versions</summary>
        {showsVersions && <Versions id={draft.id} onRestore={onRestore} />}
      </details>
    </li>
  );
}

function Versions({ id, onRestore }: { id: string } & Pick<DraftsDialogProps, "onRestore">): ReactNode {
  const versions = useLoad(useCallback(() => earlierVersions(id), [id]));
  return (
    <Loaded load={versions} what="the versions">
      {(list) => (
        <>
          {list.length === 0 && (
            <p className="quiet">None yet. One is kept every five minutes, and before a big deletion.</p>
          )}
          {list.map((version) => (
            <div key={`${version.writer} ${version.revision}`} className="draft-row draft-version">
              <span className="draft-name">{summaryOf(version)}</span>
              <Button variant="link" onClick={() => onRestore(version)}>
                Restore as a copy
              </Button>
            </div>
          ))}
        </>
      )}
    </Loaded>
  );
}
