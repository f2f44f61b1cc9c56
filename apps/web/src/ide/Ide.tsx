import { lazy, useEffect, useState, type ReactNode } from "react";
import { EditsOffer } from "../drafts/EditsOffer.tsx";
import { isExercise } from "../learn/lesson-file.ts";
import { Preview } from "../preview/Preview.tsx";
import { withFiles } from "../project/files.ts";
import { useProjectRun } from "../run/use-project-run.ts";
import { Boundary } from "../ui/Boundary.tsx";
import { Button } from "../ui/Button.tsx";
import { Notice, Waiting } from "../ui/Feedback.tsx";
import { useShortcut } from "../ui/use-shortcut.ts";
import { NarrowLayout } from "../workbench/NarrowLayout.tsx";
import { Tools } from "../workbench/Tools.tsx";
import { useWorkbench } from "../workbench/use-workbench.ts";
import type { Views } from "../workbench/views.ts";
import { Dialogs, type DialogName } from "./dialogs/Dialogs.tsx";
import { DropZone } from "./DropZone.tsx";
import { EditorPane } from "./EditorPane.tsx";
import { fileActions } from "./file-actions.ts";
import { Header } from "./Header.tsx";
import { openingOfDraft, type Opening } from "./opening.ts";
import { Sidebar } from "./sidebar/Sidebar.tsx";
import { Toast, type ToastMessage } from "./Toast.tsx";
import { useDocument } from "./use-document.ts";
import { usePreference } from "../ui/use-preference.ts";
import { Welcome } from "./Welcome.tsx";
import { WideLayout } from "./WideLayout.tsx";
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
  const [isPresenting] = usePreference("presenting");
  const sidebar = usePreference(hasLesson || isPresenting ? "sidebar-beside-lesson" : "sidebar");
  const running = useProjectRun(project, { autorun: autorun[0], guardKey: open.identity });
  const bench = useWorkbench(project, running, hasLesson ? "Lesson" : "Code");
  const [dialog, setDialog] = useState<DialogName | null>(null);
  const [toast, setToast] = useState<ToastMessage | null>(
    opening.failure ? { tone: "error", text: opening.failure } : null,
  );
  const files = fileActions(open, onOpen, setToast);

  useShortcut({ key: "s" }, () =>
    setToast({ text: "Drafts save themselves as you type. For a copy on disk, use Download zip." }),
  );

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
          onShow={() => bench.showView("Lesson")}
        />
      </Boundary>
    ),
    Files: (bench.isNarrow || sidebar[0]) && (
      <Sidebar
        open={open}
        running={running}
        files={files}
        onReveal={bench.panel.onReveal}
        onOpened={() => bench.showView("Code")}
        onCreated={() => bench.editorInView()?.focus()}
      />
    ),
    Code: <EditorPane open={open} bench={bench} sidebar={sidebar} />,
    Preview: <Preview {...bench.preview} />,
    Panels: <Tools bench={bench} />,
  };

  return (
    <div className="pane ide">
      <Header
        open={open}
        running={running}
        files={files}
        autorun={autorun}
        onRun={bench.run}
        onSearch={() => bench.showTool("Library")}
        onDialog={setDialog}
      />
      <main className="pane">
        {opening.isFirstVisit && <Welcome />}
        <EditsOffer drafts={opening.origin?.edits ?? []} onOpen={(draft) => onOpen(openingOfDraft(draft))} />
        {saving.status === "failed" && (
          <Notice tone="error" action={<Button onClick={files.downloadZip}>Download zip</Button>}>
            This browser refuses to store the draft: its storage is full or blocked. Download your work to keep it.
          </Notice>
        )}
        {bench.isNarrow ? <NarrowLayout views={views} bench={bench} /> : <WideLayout views={views} bench={bench} />}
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
