import { ArrowRight } from "lucide-react";
import { useMemo, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import type { Location } from "../../../../compiler/src/ide/protocol.ts";
import { CodeEditor, type CodeEditorHandle } from "../editor/CodeEditor.tsx";
import { NarrowLayout, type ViewName, type Views } from "../ide/layouts.tsx";
import { Tools, type ToolName } from "../ide/Tools.tsx";
import { Preview, type PreviewHandle } from "../preview/Preview.tsx";
import { isLibraryPath, mainPath } from "../project/files.ts";
import { countErrors } from "../run/run-state.ts";
import { useProjectRun } from "../run/use-project-run.ts";
import { Notice } from "../ui/Feedback.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { useMediaQuery } from "../ui/use-media-query.ts";
import { course, type CourseLesson } from "./course.ts";
import type { TextFiles } from "./format/lesson.ts";
import { LessonHeader } from "./LessonHeader.tsx";
import { LessonPanel } from "./LessonPanel.tsx";
import { CourseLink } from "./navigation.tsx";
import { readProgress, updateProgress, useProgress } from "./progress.ts";
import { ReadingLayout } from "./ReadingLayout.tsx";
import { useEnterShortcut } from "./use-enter-shortcut.ts";

const TOOLS: ToolName[] = ["Problems", "Console", "Database", "Calls", "Library"];

/** The screen for one lesson of the course. */
export function LessonPage({ lesson }: { lesson: CourseLesson }): ReactNode {
  const { slug, starter } = lesson;
  const { files, isStored } = useProgress(slug);
  const project = useMemo(() => ({ files: { ...starter, ...files } }), [starter, files]);
  const running = useProjectRun(project, { autorun: true, guardKey: `lesson:${slug}` });
  const isNarrow = useMediaQuery("(width < 800px)");
  const [view, setView] = useState<ViewName>("Lesson");
  const [tool, setTool] = useState<ToolName>("Problems");
  const [path, setPath] = useState(() => mainPath(project));
  const editor = useRef<CodeEditorHandle>(null);
  const preview = useRef<PreviewHandle>(null);
  const following = course.at(lesson.number);

  const edit = (changed: TextFiles): void =>
    updateProgress(slug, { files: { ...readProgress(slug).files, ...changed } });

  /** The editor can take the focus only once it is in view. */
  function editorInView(): CodeEditorHandle | null {
    flushSync(() => setView("Code"));
    return editor.current;
  }

  const reveal = (location: Location): void => editorInView()?.reveal(location);

  async function run(): Promise<void> {
    const hasStarted = await running.start();
    if (!hasStarted) setTool("Problems");
    setView(hasStarted ? "Preview" : "Panels");
  }

  function navigate(address: string): void {
    setView("Preview");
    preview.current?.navigate(address);
  }

  useEnterShortcut({ shift: false }, run);

  const paths = [...Object.keys(project.files), ...(isLibraryPath(path) ? [path] : [])];
  const views: Views = {
    Lesson: (
      <LessonPanel
        id={slug}
        lesson={lesson}
        project={project}
        kicker={lesson.chapter ?? ""}
        onLoad={edit}
        onShow={() => setView("Lesson")}
        next={
          <CourseLink slug={following?.slug} className="button button-primary">
            {following ? "Next" : "Finish"}
            <ArrowRight aria-hidden />
          </CourseLink>
        }
      />
    ),
    Files: null,
    Code: (
      <section className="pane" aria-label="Editor">
        <div className="bar">
          <Tabs label="Files" tabs={paths.map((id) => ({ id, label: id }))} selected={path} onSelect={setPath} />
        </div>
        <div className="pane-body editor-body">
          <CodeEditor
            ref={editor}
            project={project}
            path={path}
            diagnostics={running.diagnostics}
            bindings={running.bindings}
            onChange={(changed, text) => edit({ [changed]: text })}
            onOpen={setPath}
          />
        </div>
      </section>
    ),
    Preview: <Preview ref={preview} running={running} onReveal={reveal} />,
    Panels: (
      <Tools
        project={project}
        running={running}
        tool={tool}
        only={TOOLS}
        onTool={setTool}
        onReveal={reveal}
        onFix={(edits) => editorInView()?.applyEdits(edits)}
        onNavigate={navigate}
        isCollapsed={false}
      />
    ),
  };

  return (
    <div className="pane ide">
      <LessonHeader lesson={lesson} project={project} onRun={run} />
      <main className="pane">
        {!isStored && (
          <Notice tone="warning">
            This browser is not storing your edits and progress, so they last only as long as this tab.
          </Notice>
        )}
        {isNarrow ? (
          <NarrowLayout views={views} view={view} errors={countErrors(running.diagnostics)} onView={setView} />
        ) : (
          <ReadingLayout views={views} />
        )}
      </main>
    </div>
  );
}
