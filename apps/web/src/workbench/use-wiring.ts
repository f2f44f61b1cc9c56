import { useMemo, useRef, type Ref } from "react";
import { flushSync } from "react-dom";
import type { Project } from "../../../../compiler/src/api.ts";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import type { CodeEditorHandle, EditorProps } from "../editor/editor-props.ts";
import type { PanelProps } from "../panels/Panel.tsx";
import type { PreviewHandle, PreviewProps } from "../preview/Preview.tsx";
import { valuesOf } from "../run/run-values.ts";
import type { ProjectRun } from "../run/use-project-run.ts";

/** How a screen brings its parts into view. */
interface Screen {
  showEditor(): void;
  showPreview(): void;
}

/** The props that tie the editor, the preview and the panels to a run and to each other. */
export interface Wiring {
  editor: Pick<EditorProps, "project" | "diagnostics" | "bindings" | "values"> & { ref: Ref<CodeEditorHandle> };
  preview: PreviewProps;
  panel: PanelProps;
  /** The editor can take the focus only once it is in view. */
  editorInView(): CodeEditorHandle | null;
}

/** None once the code is edited, since they may no longer be true of it. */
function useCurrentValues(project: Project, { run, ran, events }: ProjectRun): EditorProps["values"] {
  const isCurrent = ran === project;
  return useMemo(() => (isCurrent ? valuesOf({ run, events }) : undefined), [isCurrent, run, events]);
}

/** The IDE, the lessons and embeds all spread these props, so what is added here reaches all three. */
export function useWiring(project: Project, running: ProjectRun, screen: Screen): Wiring {
  const editor = useRef<CodeEditorHandle>(null);
  const preview = useRef<PreviewHandle>(null);
  const values = useCurrentValues(project, running);

  function editorInView(): CodeEditorHandle | null {
    flushSync(screen.showEditor);
    return editor.current;
  }

  const onReveal = (location: Location): void => editorInView()?.reveal(location);

  function onNavigate(path: string): void {
    screen.showPreview();
    preview.current?.navigate(path);
  }

  return {
    editor: { ref: editor, project, diagnostics: running.diagnostics, bindings: running.bindings, values },
    preview: { ref: preview, running, onReveal },
    panel: { project, running, onReveal, onNavigate, onFix: (edits) => editorInView()?.applyEdits(edits) },
    editorInView,
  };
}
