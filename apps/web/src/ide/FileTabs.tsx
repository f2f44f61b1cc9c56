import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { hasFile, isLibraryPath } from "../project/files.ts";
import { countErrors } from "../run/run-state.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Tabs, type Tab } from "../ui/Tabs.tsx";
import type { OpenDocument } from "./use-document.ts";

const nameOf = (path: string): string => path.replace(/^stdlib:|^.*\//, "");

/** A tab for each file that was opened, until it is closed or leaves the project. */
export function FileTabs({ open, running }: { open: OpenDocument; running: ProjectRun }): ReactNode {
  const { project, path, openFile } = open;
  const exists = (candidate: string): boolean => hasFile(project, candidate) || isLibraryPath(candidate);
  const [opened, setOpened] = useState<string[]>([]);
  const paths = opened.filter(exists);
  if (exists(path) && !paths.includes(path)) setOpened([...paths, path]);

  function close(closed: string): void {
    const others = paths.filter((other) => other !== closed);
    if (others.length === 0) return;
    if (closed === path) openFile(others[Math.max(0, paths.indexOf(closed) - 1)]);
    setOpened(others);
  }

  function tabOf(id: string): Tab<string> {
    const hasNamesake = paths.some((other) => other !== id && nameOf(other) === nameOf(id));
    const label = (
      <span className="file-tab" title={id} translate="no" onAuxClick={({ button }) => button === 1 && close(id)}>
        {hasNamesake ? id : nameOf(id)}
        {paths.length > 1 && (
          // A tab may hold no button. The keyboard has Delete.
          <X
            className="file-tab-close"
            aria-hidden
            onClick={(event) => {
              event.stopPropagation();
              close(id);
            }}
          />
        )}
      </span>
    );
    const errors = countErrors(running.diagnostics.filter((diagnostic) => diagnostic.path === id));
    return { id, label, count: paths.length > 1 ? errors : 0, tone: "error" };
  }

  return <Tabs label="Open files" tabs={paths.map(tabOf)} selected={path} onSelect={openFile} onClose={close} />;
}
