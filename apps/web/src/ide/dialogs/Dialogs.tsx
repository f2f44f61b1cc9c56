import { lazy, type ReactNode } from "react";
import { DraftsDialog } from "../../drafts/DraftsDialog.tsx";
import { Boundary } from "../../ui/Boundary.tsx";
import { Dialog } from "../../ui/Dialog.tsx";
import { openingOf, openingOfDraft, type Opening } from "../opening.ts";
import { GalleryDialog } from "./GalleryDialog.tsx";
import { SettingsDialog, type SettingsDialogProps } from "./SettingsDialog.tsx";
import { ShortcutsDialog } from "./ShortcutsDialog.tsx";
import "./dialogs.css";

const ShareDialog = lazy(async () => ({ default: (await import("../../share/ShareDialog.tsx")).ShareDialog }));

export type DialogName = "new" | "examples" | "drafts" | "share" | "settings" | "shortcuts";

interface DialogsProps extends SettingsDialogProps {
  name: DialogName;
  onOpen(opening: Opening, address?: string): void;
}

export function Dialogs({ name, onOpen, ...shared }: DialogsProps): ReactNode {
  const { open, onClose } = shared;
  switch (name) {
    case "new":
      return <GalleryDialog shelf="template" onOpen={onOpen} onClose={onClose} />;
    case "examples":
      return <GalleryDialog shelf="example" onOpen={onOpen} onClose={onClose} />;
    case "settings":
      return <SettingsDialog {...shared} />;
    case "shortcuts":
      return <ShortcutsDialog onClose={onClose} />;
    case "drafts":
      return (
        <DraftsDialog
          currentId={open.saving.id}
          onOpen={(draft) => onOpen(openingOfDraft(draft))}
          onRestore={({ title, project }) => onOpen({ ...openingOf(`${title} (restored)`, project), isImported: true })}
          onClose={onClose}
        />
      );
    case "share":
      return (
        <Boundary
          frame={(message) => (
            <Dialog title="Share" onClose={onClose}>
              {message}
            </Dialog>
          )}
        >
          <ShareDialog content={open} onClose={onClose} />
        </Boundary>
      );
  }
}
