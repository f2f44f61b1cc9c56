import { ArrowRight } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import type { PanelName } from "../panels/Panel.tsx";
import { Preview } from "../preview/Preview.tsx";
import { isLibraryPath, mainPath } from "../project/files.ts";
import { useProjectRun } from "../run/use-project-run.ts";
import { Notice } from "../ui/Feedback.tsx";
import { Tabs } from "../ui/Tabs.tsx";
import { CodePane } from "../workbench/CodePane.tsx";
import { NarrowLayout } from "../workbench/NarrowLayout.tsx";
import { Tools } from "../workbench/Tools.tsx";
import { useWorkbench } from "../workbench/use-workbench.ts";
import type { Views } from "../workbench/views.ts";
import { course, type CourseLesson } from "./course.ts";
import type { TextFiles } from "./format/lesson.ts";
import { LessonHeader } from "./LessonHeader.tsx";
import { LessonPanel } from "./LessonPanel.tsx";
import { CourseLink } from "./navigation.tsx";
import { readProgress, updateProgress, useProgress } from "./progress.ts";
import { ReadingLayout } from "./ReadingLayout.tsx";

const TOOLS: PanelName[] = ["Problems", "Console", "Database", "Calls", "Library"];

/** The screen for one lesson of the course. */
export function LessonPage({ lesson }: { lesson: CourseLesson }): ReactNode {
  const { slug, starter } = lesson;
  const { files, isStored } = useProgress(slug);
  const project = useMemo(() => ({ files: { ...starter, ...files } }), [starter, files]);
  const running = useProjectRun(project, { autorun: true, guardKey: `lesson:${slug}` });
  const bench = useWorkbench(project, running, "Lesson");
  const [path, setPath] = useState(() => mainPath(project));
  const following = course.at(lesson.number);

  const edit = (changed: TextFiles): void =>
    updateProgress(slug, { files: { ...readProgress(slug).files, ...changed } });

  const paths = [...Object.keys(project.files), ...(isLibraryPath(path) ? [path] : [])];
  const views: Views = {
    Lesson: (
      <LessonPanel
        id={slug}
        lesson={lesson}
        project={project}
        kicker={lesson.chapter ?? ""}
        onLoad={edit}
        onShow={() => bench.showView("Lesson")}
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
      <CodePane
        bench={bench}
        tabs={
          <Tabs
            label="Files"
            tabs={paths.map((id) => ({ id, label: <span translate="no">{id}</span> }))}
            selected={path}
            onSelect={setPath}
          />
        }
        path={path}
        onChange={(changed, text) => edit({ [changed]: text })}
        onOpen={setPath}
      />
    ),
    Preview: <Preview {...bench.preview} />,
    Panels: <Tools bench={bench} names={TOOLS} />,
  };

  return (
    <div className="pane ide">
      <LessonHeader lesson={lesson} project={project} onRun={bench.run} />
      <main className="pane">
        {!isStored && (
          <Notice tone="warning">
            This browser is not storing your edits and progress, so they last only as long as this tab.
          </Notice>
        )}
        {bench.isNarrow ? <NarrowLayout views={views} bench={bench} /> : <ReadingLayout views={views} />}
      </main>
    </div>
  );
}
