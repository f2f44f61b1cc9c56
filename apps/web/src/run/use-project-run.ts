import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { frozeLastTime, markPreviewing } from "./freeze-guard.ts";
import { ProjectRunner } from "./project-runner.ts";
import { countErrors, type RunState } from "./run-state.ts";

export interface RunOptions {
  /** Rerun after a pause in typing. */
  autorun: boolean;
  /** By default, the same as `autorun`. */
  runAtStart?: boolean;
  /** Names the project across reloads, so that one that froze the tab does not run by itself again. */
  guardKey?: string;
}

type Actions = Pick<ProjectRunner, "start" | "reset" | "addVisitor" | "removeVisitor" | "dismissDataChange">;

export interface ProjectRun extends RunState, Actions {
  /** The diagnostics are about an earlier text. */
  checking: boolean;
  /** Why the run is of older code than the editor's. */
  stale: "broken" | "edited" | false;
  stop(): void;
}

/** Checks `project` as it changes, and runs it. The run ends with the component; use `key` for another project. */
export function useProjectRun(project: Project, { autorun, runAtStart = autorun, guardKey }: RunOptions): ProjectRun {
  const [runner] = useState(() => new ProjectRunner(project));
  const state = useSyncExternalStore(runner.subscribe, runner.getState);

  useLayoutEffect(() => {
    runner.autorun = autorun;
    runner.setProject(project);
  }, [runner, project, autorun]);

  const begin = useEffectEvent(async (signal: AbortSignal) => {
    void runner.check();
    const froze = guardKey !== undefined && (await frozeLastTime(guardKey));
    if (signal.aborted) return;
    if (froze) runner.holdBack();
    else if (runAtStart) void runner.start();
  });

  useEffect(() => {
    const mounted = new AbortController();
    void begin(mounted.signal);
    addEventListener("pagehide", () => runner.stop("It stopped when you left the page."), mounted);
    return () => {
      mounted.abort();
      runner.dispose();
    };
  }, [runner]);

  const isPreviewing = Boolean(state.run?.previewUrl);
  useLayoutEffect(() => {
    if (isPreviewing && guardKey !== undefined) return markPreviewing(guardKey);
  }, [isPreviewing, guardKey]);

  return useMemo(() => {
    const { start, reset, addVisitor, removeVisitor, dismissDataChange } = runner;
    const isOlder = state.ran !== null && state.ran !== project;
    const isBroken = countErrors(state.diagnostics) > 0;
    return {
      ...state,
      // A rerun ends the run that it replaces, which is no news.
      ended: state.starting ? null : state.ended,
      checking: state.checked !== project,
      stale: isOlder && (isBroken ? "broken" : !autorun && !state.starting && "edited"),
      stop: () => runner.stop(),
      start,
      reset,
      addVisitor,
      removeVisitor,
      dismissDataChange,
    };
  }, [runner, state, project, autorun]);
}
