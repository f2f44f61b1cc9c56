import { useEffect, useState } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import type { PanelName } from "../panels/Panel.tsx";
import type { ProjectRun } from "../run/use-project-run.ts";
import { useMediaQuery } from "../ui/use-media-query.ts";
import { useShortcut } from "../ui/use-shortcut.ts";
import type { ViewName } from "./views.ts";
import { useWiring, type Wiring } from "./use-wiring.ts";

/** With no problem and no edit for this long, the app gets the panels' room back. */
const FOLD_AFTER_MS = 4000;

export interface Workbench extends Wiring {
  /** A narrow screen shows one view at a time. */
  isNarrow: boolean;
  view: ViewName;
  showView(view: ViewName): void;
  /** The panel in front. */
  tool: PanelName;
  showTool(tool: PanelName): void;
  /** Folded panels show only their tabs. */
  isFolded: boolean;
  fold(isFolded: boolean): void;
  /** Runs the program, and shows the app or what kept it from starting. */
  run(): Promise<void>;
}

/** The state of a full screen of editor, preview and panels: the IDE's, or a lesson's. */
export function useWorkbench(project: Project, running: ProjectRun, firstView: ViewName): Workbench {
  const isNarrow = useMediaQuery("(width < 800px)");
  const [view, showView] = useState(firstView);
  const [tool, setTool] = useState<PanelName>("Problems");
  // Until the user chooses, the panels open for a problem. They wait before they fold, so that typing moves nothing.
  const [foldChoice, fold] = useState<boolean | null>(null);
  const [isOpenForProblem, setOpenForProblem] = useState(false);
  const hasProblem = running.diagnostics.length > 0;
  if (hasProblem && !isOpenForProblem) setOpenForProblem(true);
  useEffect(() => {
    if (hasProblem) return;
    const timer = setTimeout(setOpenForProblem, FOLD_AFTER_MS, false);
    return () => clearTimeout(timer);
  }, [hasProblem, project]);
  const wiring = useWiring(project, running, {
    showEditor: () => showView("Code"),
    showPreview: () => showView("Preview"),
  });

  function showTool(name: PanelName): void {
    setTool(name);
    showView("Panels");
    fold(false);
  }

  async function run(): Promise<void> {
    if (await running.start()) showView("Preview");
    else showTool("Problems");
  }

  useShortcut({ key: "Enter" }, run);

  const isFolded = !isNarrow && (foldChoice ?? !isOpenForProblem);
  return { ...wiring, isNarrow, view, showView, tool, showTool, isFolded, fold, run };
}
