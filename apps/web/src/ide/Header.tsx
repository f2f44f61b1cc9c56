import {
  CircleHelp,
  Ellipsis,
  FileClock,
  FilePlus2,
  FileArchive,
  FolderUp,
  GraduationCap,
  Keyboard,
  LayoutGrid,
  ListChecks,
  LoaderCircle,
  Package,
  Play,
  Presentation,
  Search,
  Settings,
  Share2,
  Square,
  Upload,
} from "lucide-react";
import type { ReactNode } from "react";
import { MANUAL } from "../../../manual/shared/addresses.ts";
import type { SaveState } from "../drafts/draft-saver.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Button } from "../ui/Button.tsx";
import { Menu, type MenuItem } from "../ui/Menu.tsx";
import { commandKey } from "../ui/text.ts";
import { ThemeToggle } from "../ui/ThemeToggle.tsx";
import type { DialogName } from "./dialogs/Dialogs.tsx";
import type { FileActions } from "./file-actions.ts";
import type { OpenDocument } from "./use-document.ts";
import type { Preference } from "../ui/use-preference.ts";
import "./header.css";

const saveLabels: Record<SaveState["status"], string> = {
  untouched: "Edit to make your own copy",
  // A write takes a few milliseconds; showing it would only flicker.
  saving: "Draft saved",
  saved: "Draft saved",
  failed: "Not saved",
};

interface HeaderProps {
  open: OpenDocument;
  running: ProjectRun;
  files: FileActions;
  autorun: Preference;
  onRun(): void;
  onSearch(): void;
  onDialog(name: DialogName): void;
}

export function Header({
  open,
  running,
  files,
  autorun: [autorun, setAutorun],
  onRun,
  onSearch,
  onDialog,
}: HeaderProps): ReactNode {
  const isLive = !running.ended && (running.run?.status === "running" || running.run?.status === "serving");
  const menu: MenuItem[][] = [
    [
      { label: "New project…", icon: FilePlus2, run: () => onDialog("new") },
      { label: "New exercise", icon: ListChecks, run: () => location.assign("/?template=exercise") },
      { label: "Examples…", icon: LayoutGrid, run: () => onDialog("examples") },
      { label: "Drafts…", icon: FileClock, run: () => onDialog("drafts") },
      { label: "Learn Opa", icon: GraduationCap, run: () => location.assign("/learn") },
      { label: "Teach a class", icon: Presentation, run: () => location.assign("/teach") },
      { label: "Search the manual", icon: Search, run: onSearch },
      { label: "The manual", icon: CircleHelp, run: () => window.open(MANUAL, "_blank", "noopener") },
    ],
    [
      { label: "Upload files or a zip…", icon: Upload, run: () => files.upload("files") },
      { label: "Upload a folder…", icon: FolderUp, run: () => files.upload("folder") },
      { label: "Download zip", icon: FileArchive, run: files.downloadZip },
      { label: "Download app", icon: Package, run: files.downloadApp },
    ],
    [
      ...(isLive ? [{ label: "Stop the program", icon: Square, run: running.stop }] : []),
      { label: "Settings…", icon: Settings, run: () => onDialog("settings") },
      { label: "Keyboard shortcuts", icon: Keyboard, run: () => onDialog("shortcuts") },
    ],
  ];

  return (
    <header className="header">
      <div className="header-start">
        <h1>
          <img src="/favicon.svg" alt="" width={24} height={24} />
          <span>Opa Playground</span>
        </h1>
        <input
          className="project-title"
          aria-label="Project name"
          placeholder="Untitled"
          maxLength={80}
          spellCheck={false}
          value={open.title}
          onChange={({ target }) => open.rename(target.value)}
          onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
        />
        <span className="save-status quiet" data-status={open.saving.status}>
          {saveLabels[open.saving.status]}
        </span>
      </div>
      <Button
        variant="primary"
        className="run-button"
        title={`Run (${commandKey}+Enter)`}
        aria-busy={running.starting}
        onClick={onRun}
      >
        <Play className="run-idle" fill="currentColor" aria-hidden />
        <LoaderCircle className="run-busy spin" aria-hidden />
        Run
      </Button>
      <label className="check wide-only" title="Rerun after a pause in typing">
        <input type="checkbox" checked={autorun} onChange={({ target }) => setAutorun(target.checked)} />
        Auto-run
      </label>
      <nav className="header-end" aria-label="Playground">
        <Button variant="quiet" className="wider-only" icon={FilePlus2} onClick={() => onDialog("new")}>
          New
        </Button>
        <Button variant="quiet" className="wide-only" icon={LayoutGrid} onClick={() => onDialog("examples")}>
          Examples
        </Button>
        <Button variant="quiet" className="wider-only" icon={FileClock} onClick={() => onDialog("drafts")}>
          Drafts
        </Button>
        <a className="button button-quiet wide-only" href="/learn">
          <GraduationCap aria-hidden />
          Learn
        </a>
        <a className="button button-quiet wide-only" href={MANUAL} target="_blank" rel="noopener">
          <CircleHelp aria-hidden />
          Help
        </a>
        <Button icon={Share2} aria-label="Share" onClick={() => onDialog("share")}>
          <span className="wide-only">Share</span>
        </Button>
        <ThemeToggle />
        <Menu label="More" icon={Ellipsis} groups={menu} />
      </nav>
    </header>
  );
}
