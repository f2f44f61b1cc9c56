import { useState, type ReactNode } from "react";
import type { PanelName } from "../panels/Panel.tsx";
import { Preview } from "../preview/Preview.tsx";
import { isLibraryPath, mainPath } from "../project/files.ts";
import type { ProjectRun } from "../run/use-project-run.ts";
import { Tabs } from "../ui/Tabs.tsx";
import { CodePane } from "../workbench/CodePane.tsx";
import { NarrowLayout } from "../workbench/NarrowLayout.tsx";
import { Tools } from "../workbench/Tools.tsx";
import { useWorkbench } from "../workbench/use-workbench.ts";
import type { Views } from "../workbench/views.ts";
import type { TextFiles } from "./format/lesson.ts";
import { LessonPanel, type LessonPanelProps } from "./LessonPanel.tsx";
import { ReadingLayout } from "./ReadingLayout.tsx";

const TOOLS: PanelName[] = ["Problems", "Console", "Database", "Calls", "Library"];

interface LessonScreenProps extends Omit<LessonPanelProps, "onLoad" | "onShow"> {
  running: ProjectRun;
  onEdit(changed: TextFiles): void;
  header(run: () => void): ReactNode;
  /** Notices, above the panes. */
  children?: ReactNode;
}

/** A lesson beside its editor and preview: the same in the course and in a class. The caller keeps the work. */
export function LessonScreen({ running, onEdit, header, children, ...panel }: LessonScreenProps): ReactNode {
  const { project } = panel;
  const bench = useWorkbench(project, running, "Lesson");
  const [chosenPath, setPath] = useState(() => mainPath(project));
  const paths = Object.keys(project.files).filter((path) => typeof project.files[path] === "string");
  if (isLibraryPath(chosenPath)) paths.push(chosenPath);
  const path = paths.includes(chosenPath) ? chosenPath : mainPath(project);

  const views: Views = {
    Lesson: <LessonPanel {...panel} onLoad={onEdit} onShow={() => bench.showView("Lesson")} />,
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
        onChange={(changed, text) => onEdit({ [changed]: text })}
        onOpen={setPath}
      />
    ),
    Preview: <Preview {...bench.preview} />,
    Panels: <Tools bench={bench} names={TOOLS} />,
  };

  return (
    <div className="pane ide">
      {header(bench.run)}
      <main className="pane">
        {children}
        {bench.isNarrow ? <NarrowLayout views={views} bench={bench} /> : <ReadingLayout views={views} />}
      </main>
    </div>
  );
}
