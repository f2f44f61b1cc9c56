import { lazy, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from "react";
import { useSyncExternalStore, type ReactNode, type Ref } from "react";
import { createPortal, flushSync } from "react-dom";
import { CodeEditor } from "../../editor/CodeEditor.tsx";
import type { EditorPlace } from "../../editor/editor-props.ts";
import { countErrors } from "../../run/run-state.ts";
import { useProjectRun } from "../../run/use-project-run.ts";
import { Boundary } from "../../ui/Boundary.tsx";
import { useWiring } from "../../workbench/use-wiring.ts";
import type { EmbedStore } from "../embed-store.ts";
import type { RunResult } from "../protocol.ts";
import type { Wish } from "./Exercise.tsx";
import { ResultPane, type ViewName } from "./ResultPane.tsx";
import { resultOf, useAnnouncedResult } from "./run-result.ts";

const Exercise = lazy(async () => ({ default: (await import("./Exercise.tsx")).Exercise }));

export interface LiveHandle {
  run(): Promise<RunResult>;
  format(): void;
  assist(wish: Wish["kind"]): void;
}

export interface LiveEmbedProps {
  store: EmbedStore;
  editorHost: HTMLElement;
  exerciseHost: HTMLElement;
  takeOver(): EditorPlace;
}

/** The result pane of an embed, and Monaco once the reader edits. */
export function LiveEmbed({
  ref,
  store,
  editorHost,
  exerciseHost,
  takeOver,
}: LiveEmbedProps & { ref: Ref<LiveHandle> }): ReactNode {
  const { panes, readOnly, visitors } = store.options;
  const { project, path, editor: editorKind, isRunning } = useSyncExternalStore(store.subscribe, store.getState);
  const running = useProjectRun(project, { autorun: isRunning, runAtStart: false });
  const [view, setView] = useState<ViewName | null>(null);
  const latest = useRef(running);
  useLayoutEffect(() => {
    latest.current = running;
  });

  async function run(): Promise<RunResult> {
    if (store.getState().isRunning) await latest.current.start();
    // This render also brings `latest` up to date.
    flushSync(() => setView((current) => (current === "Console" ? current : null)));
    const result = resultOf(latest.current);
    if (result.status === "invalid") setView("Problems");
    return result;
  }
  const [wish, setWish] = useState<Wish | null>(null);
  useImperativeHandle(ref, () => ({
    run,
    format: () => wiring.editorInView()?.format(),
    assist: (kind) => setWish({ kind }),
  }));

  // Once for each run, so that the reader can still remove the second visitor.
  const servingId = running.run?.status === "serving" ? running.run.id : null;
  useEffect(() => {
    if (servingId !== null && latest.current.visitors.length < visitors) void latest.current.addVisitor();
  }, [servingId, visitors]);

  useEffect(() => {
    if (!isRunning) latest.current.stop();
  }, [isRunning]);

  // After Stop, the next Run starts from a blank pane.
  const [stoppedId, setStoppedId] = useState<string>();
  if (!isRunning && running.run?.id !== stoppedId) setStoppedId(running.run?.id);
  const shown = running.run?.id === stoppedId ? { ...running, run: null, events: [], stale: false as const } : running;

  const isBroken = countErrors(running.diagnostics) > 0;
  if (view === "Problems" && !isBroken) setView(null);

  useAnnouncedResult(store, running);

  const wiring = useWiring(project, shown, {
    showEditor: () => panes.includes("code") && store.loadEditor(),
    showPreview: () => setView("Preview"),
  });

  return (
    <>
      {editorKind !== "plain" &&
        createPortal(
          <CodeEditor
            {...wiring.editor}
            path={path}
            signatures={false}
            typedValues
            wordWrap
            highlightedLines={store.highlightedLines(path)}
            readOnly={readOnly}
            takeOver={takeOver}
            onChange={store.edit}
            onOpen={(opened) => store.set({ path: opened })}
            onRun={() => {
              if (panes.length === 1) return;
              store.set({ isRunning: true });
              void run();
            }}
          />,
          editorHost,
        )}
      {wish &&
        createPortal(
          <Boundary>
            <Exercise store={store} project={project} wish={wish} />
          </Boundary>,
          exerciseHost,
        )}
      {isRunning && (
        <Boundary>
          <ResultPane panes={panes} wiring={wiring} view={view} onView={setView} />
        </Boundary>
      )}
    </>
  );
}
