import { FolderInput } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { droppedFiles, type PickedFile } from "../project/import-files.ts";
import { EmptyState } from "../ui/Feedback.tsx";

/** Covers the page while files are dragged over it, the preview included. */
export function DropZone({ onDrop }: { onDrop(files: Promise<PickedFile[]>): void }): ReactNode {
  const [isDragging, setIsDragging] = useState(false);

  const handle = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    setIsDragging(event.type !== "drop");
    if (event.type === "drop") onDrop(droppedFiles(event.dataTransfer));
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragenter", "dragover", "drop"] as const) {
      addEventListener(type, (event) => handle(event), { signal: listening.signal, capture: true });
    }
    return () => listening.abort();
  }, []);

  if (!isDragging) return null;
  return (
    <div className="drop-zone" onDragLeave={() => setIsDragging(false)} onPointerMove={() => setIsDragging(false)}>
      <EmptyState icon={FolderInput} title="Drop to import">
        A folder or zip with Opa code opens as a new draft. Other files join this project.
      </EmptyState>
    </div>
  );
}
