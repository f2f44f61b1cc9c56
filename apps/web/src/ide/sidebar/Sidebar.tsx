import { FilePlus2, FolderPlus, Upload } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import type { Location } from "../../../../../compiler/src/ide/protocol.ts";
import { fileTree } from "../../project/file-tree.ts";
import {
  folderOf,
  isLibraryPath,
  isWithin,
  movedPath,
  pathRefusal,
  withEntryRenamed,
  withFiles,
} from "../../project/files.ts";
import type { ProjectRun } from "../../run/use-project-run.ts";
import { IconButton } from "../../ui/Button.tsx";
import type { FileActions } from "../file-actions.ts";
import type { OpenDocument } from "../use-document.ts";
import { FileTree } from "./FileTree.tsx";
import { Outline } from "./Outline.tsx";
import { PathDialog, type PathQuestion } from "./PathDialog.tsx";
import "./sidebar.css";

interface SidebarProps {
  open: OpenDocument;
  running: ProjectRun;
  files: FileActions;
  onReveal(location: Location): void;
  onOpened(): void;
  onCreated(): void;
}

export function Sidebar({ open, running, files, onReveal, onOpened, onCreated }: SidebarProps): ReactNode {
  const { project, path: openPath, edit, openFile } = open;
  const [question, setQuestion] = useState<PathQuestion | null>(null);
  // A project holds only files, so a folder lives here until it has one.
  const [newFolders, setNewFolders] = useState<string[]>([]);
  const list = useRef<HTMLDivElement>(null);
  const paths = Object.keys(project.files);
  const refusalBeside = (others: string[], path: string): string | undefined =>
    newFolders.includes(path) ? `The project already has ${path}.` : pathRefusal(path, others);

  function addFile(folder: string): void {
    setQuestion({
      title: "New file",
      action: "Create",
      initial: folder && `${folder}/`,
      refusal: (path) => refusalBeside(paths, path),
      answer(path) {
        edit((current) => withFiles(current, { [path]: "" }));
        openFile(path);
        onCreated();
      },
    });
  }

  function addFolder(): void {
    setQuestion({
      title: "New folder",
      action: "Create",
      initial: "",
      refusal: (path) => refusalBeside(paths, path),
      answer: (path) => setNewFolders([...newFolders, path]),
    });
  }

  function rename(from: string): void {
    const others = paths.filter((path) => !isWithin(path, from));
    setQuestion({
      title: `Rename or move ${from}`,
      action: "Rename",
      initial: from,
      refusal: (to) => (to === from ? undefined : refusalBeside(others, to)),
      answer(to) {
        edit((current) => withEntryRenamed(current, from, to));
        openFile(movedPath(openPath, from, to));
        setNewFolders(newFolders.map((folder) => movedPath(folder, from, to)));
      },
    });
  }

  function remove(entry: string): void {
    setNewFolders(newFolders.filter((folder) => !isWithin(folder, entry)));
    files.remove(entry);
    // The row that had the focus is gone.
    list.current?.focus();
  }

  function show(path: string): void {
    openFile(path);
    onOpened();
  }

  return (
    <div className="pane sidebar">
      <nav className="sidebar-files" aria-label="Files">
        <div className="bar">
          <h2>Files</h2>
          <IconButton
            icon={FilePlus2}
            label="New file"
            onClick={() => addFile(isLibraryPath(openPath) ? "" : folderOf(openPath))}
          />
          <IconButton icon={FolderPlus} label="New folder" onClick={addFolder} />
          <IconButton icon={Upload} label="Upload files or a zip" onClick={() => files.upload("files")} />
        </div>
        <div ref={list} className="sidebar-list" tabIndex={-1}>
          <FileTree
            nodes={fileTree(paths, newFolders)}
            openPath={openPath}
            diagnostics={running.diagnostics}
            onOpen={show}
            onAdd={addFile}
            onRename={rename}
            onRemove={remove}
          />
        </div>
      </nav>
      <nav className="sidebar-outline" aria-label="Outline">
        <div className="bar">
          <h2>Outline</h2>
        </div>
        <div className="sidebar-list">
          <Outline
            key={openPath}
            project={running.checked}
            path={openPath}
            isOffline={Boolean(running.fault?.retrying)}
            onReveal={onReveal}
          />
        </div>
      </nav>
      {question && <PathDialog question={question} onClose={() => setQuestion(null)} />}
    </div>
  );
}
