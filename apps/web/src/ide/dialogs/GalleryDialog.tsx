import { useState, type ReactNode } from "react";
import { messageOf } from "../../api/client.ts";
import { catalog, type CatalogEntry, type Shelf } from "../../project/catalog.ts";
import { Dialog } from "../../ui/Dialog.tsx";
import { Notice } from "../../ui/Feedback.tsx";
import { currentTheme } from "../../ui/theme.ts";
import { addressOf, openingOfEntry, type Opening } from "../opening.ts";

const pictures = import.meta.glob<string>("../../../pictures/*.webp", {
  eager: true,
  query: "?no-inline",
  import: "default",
});

interface GalleryDialogProps {
  shelf: Shelf;
  onOpen(opening: Opening, address: string): void;
  onClose(): void;
}

export function GalleryDialog({ shelf, onOpen, onClose }: GalleryDialogProps): ReactNode {
  const [loading, setLoading] = useState<CatalogEntry | null>(null);
  const [failure, setFailure] = useState<string | null>(null);

  async function choose(entry: CatalogEntry): Promise<void> {
    setLoading(entry);
    try {
      onOpen(await openingOfEntry(entry), addressOf(entry));
    } catch (error) {
      setFailure(messageOf(error));
      setLoading(null);
    }
  }

  return (
    <Dialog title={shelf === "example" ? "Examples" : "New project"} wide={shelf === "example"} onClose={onClose}>
      <p className="gallery-note quiet">Whatever you have edited stays under Drafts.</p>
      {failure && <Notice tone="error">{failure}</Notice>}
      <ul className="gallery">
        {catalog
          .filter((entry) => entry.shelf === shelf)
          .map((entry) => (
            <li key={entry.name}>
              <button type="button" data-autofocus aria-busy={entry === loading} onClick={() => choose(entry)}>
                <Picture name={entry.name} />
                <strong>{entry.title}</strong>
                <span className="quiet">{entry.description}</span>
              </button>
            </li>
          ))}
      </ul>
    </Dialog>
  );
}

function Picture({ name }: { name: string }): ReactNode {
  const source = pictures[`../../../pictures/${name}-${currentTheme()}.webp`];
  return source && <img src={source} alt="" />;
}
