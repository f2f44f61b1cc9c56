import { lazy, useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { usePanelRef } from "react-resizable-panels";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import type { CodeEditorHandle } from "../editor/CodeEditor.tsx";
import { isExercise } from "../learn/lesson-file.ts";
import { Preview, type PreviewHandle } from "../preview/Preview.tsx";
import { withFiles } from "../project/files.ts";
import { countErrors } from "../run/run-state.ts";
import { useProjectRun } from "../run/use-project-run.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Button } from "../ui/Button.tsx";
import { Notice, Waiting } from "../ui/Feedback.tsx";
import { useMediaQuery } from "../ui/use-media-query.ts";
import { Dialogs, type DialogName } from "./dialogs/Dialogs.tsx";
import { DropZone } from "./DropZone.tsx";
import { EditorPane } from "./EditorPane.tsx";
import { fileActions } from "./file-actions.ts";
import { Header } from "./Header.tsx";
import { NarrowLayout, WideLayout, type ViewName, type Views } from "./layouts.tsx";
import type { Opening } from "./opening.ts";
import { Sidebar } from "./sidebar/Sidebar.tsx";
import { Toast, type ToastMessage } from "./Toast.tsx";
import { Tools, type ToolName } from "./Tools.tsx";
import { useDocument } from "./use-document.ts";
import { usePreference } from "./use-preference.ts";
import "./ide.css";

const ExercisePanel = lazy(async () => ({ default: (await import("../learn/ExercisePanel.tsx")).ExercisePanel }));

interface IdeProps {
  opening: Opening;
  onOpen(opening: Opening, address?: string): void;
}

/** The screen for one project. */
export function Ide({ opening, onOpen }: IdeProps): ReactNode {
  const open = useDocument(opening);
  const { project, saving } = open;
  const hasLesson = isExercise(project);
  const autorun = usePreference("autorun");
  const signatures = usePreference("signatures");
  const sidebar = usePreference(hasLesson ? "sidebar-beside-lesson" : "sidebar");
  const running = useProjectRun(project, { autorun: autorun[0], guardKey: open.identity });
  const isNarrow = useMediaQuery("(width < 800px)");
  const [view, setView] = useState<ViewName>(hasLesson ? "Lesson" : "Code");
  const [tool, setTool] = useState<ToolName>("Problems");
  const [toolsAreCollapsed, setToolsAreCollapsed] = useState(false);
  const [dialog, setDialog] = useState<DialogName | null>(null);
  const [toast, setToast] = useState<ToastMessage | null>(
    opening.failure ? { tone: "error", text: opening.failure } : null,
  );
  const editor = useRef<CodeEditorHandle>(null);
  const preview = useRef<PreviewHandle>(null);
  const toolsPanel = usePanelRef();
  const files = fileActions(open, onOpen, setToast);

  function showTool(name: ToolName): void {
    setTool(name);
    setView("Panels");
    toolsPanel.current?.expand();
  }

  /** The editor can take the focus only once it is in view. */
  function editorInView(): CodeEditorHandle | null {
    flushSync(() => setView("Code"));
    return editor.current;
  }

  const reveal = (location: Location): void => editorInView()?.reveal(location);

  async function run(): Promise<void> {
    if (await running.start()) setView("Preview");
    else showTool("Problems");
  }

  function navigate(path: string): void {
    setView("Preview");
    preview.current?.navigate(path);
  }

  const handleShortcut = useEffectEvent((event: KeyboardEvent) => {
    if (!(event.ctrlKey || event.metaKey) || event.defaultPrevented || !["Enter", "s"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Enter") void run();
    else setToast({ text: "Drafts save themselves as you type. For a copy on disk, use Download zip." });
  });

  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", (event) => handleShortcut(event), listening);
    return () => listening.abort();
  }, []);

  useEffect(() => {
    if (saving.forked)
      setToast({
        text: "Another tab changed this draft, so your edits go on in a copy. Both are under Drafts.",
        lasts: true,
      });
  }, [saving.forked, saving.id]);

  const views: Views = {
    Lesson: hasLesson && (
      <Boundary waiting={<Waiting>Loading the exercise…</Waiting>}>
        <ExercisePanel
          project={project}
          onLoad={(loaded) => open.edit((current) => withFiles(current, loaded))}
          onShow={() => setView("Lesson")}
        />
      </Boundary>
    ),
    Files: (isNarrow || sidebar[0]) && (
      <Sidebar
        open={open}
        running={running}
        files={files}
        onReveal={reveal}
        onOpened={() => setView("Code")}
        onCreated={() => editorInView()?.focus()}
      />
    ),
    Code: (
      <EditorPane
        ref={editor}
        open={open}
        running={running}
        signatures={signatures[0]}
        sidebar={isNarrow ? null : sidebar}
        onRun={run}
        onShowProblems={() => showTool("Problems")}
      />
    ),
    Preview: <Preview ref={preview} running={running} onReveal={reveal} />,
    Panels: (
      <Tools
        project={project}
        running={running}
        tool={tool}
        onTool={showTool}
        onReveal={reveal}
        onFix={(edits) => editorInView()?.applyEdits(edits)}
        onNavigate={navigate}
        isCollapsed={toolsAreCollapsed && !isNarrow}
        onCollapse={isNarrow ? undefined : (collapse) => toolsPanel.current?.[collapse ? "collapse" : "expand"]()}
      />
    ),
  };

  return (
    <div className="pane ide">
      <Header open={open} running={running} files={files} autorun={autorun} onRun={run} onDialog={setDialog} />
      <main className="pane">
        {saving.status === "failed" && (
          <Notice tone="error" action={<Button onClick={files.downloadZip}>Download zip</Button>}>
            This browser refuses to store the draft: its storage is full or blocked. Download your work to keep it.
          </Notice>
        )}
        {isNarrow ? (
          <NarrowLayout views={views} view={view} errors={countErrors(running.diagnostics)} onView={setView} />
        ) : (
          <WideLayout views={views} toolsRef={toolsPanel} onToolsCollapsed={setToolsAreCollapsed} />
        )}
        {toast && <Toast message={toast} onDismiss={() => setToast(null)} />}
      </main>
      <DropZone onDrop={files.importFiles} />
      {dialog && (
        <Dialogs
          name={dialog}
          open={open}
          autorun={autorun}
          signatures={signatures}
          onOpen={onOpen}
          onClose={() => setDialog(null)}
        />
      )}
    </div>
  );
}
