import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useState, useSyncExternalStore } from "react";
import type { Project } from "../../../../compiler/src/api.ts";
import { leaveRun } from "../api/run-return.ts";
import { leave, whenLeaving } from "../ui/reload-storage.ts";
import { frozeLastTime, markPreviewing } from "./freeze-guard.ts";
import { leftRunKey, readLeftRun } from "./left-run.ts";
import { ProjectRunner } from "./project-runner.ts";
import { countErrors, type RunState } from "./run-state.ts";

export interface RunOptions {
  /** Rerun after a pause in typing. */
  autorun: boolean;
  /** By default, the same as `autorun`. */
  runAtStart?: boolean;
  /** Names the project across reloads, so that it keeps its run, and does not run by itself if it froze the tab. */
  guardKey?: string;
}

type Actions = Pick<
  ProjectRunner,
  "start" | "reset" | "addVisitor" | "removeVisitor" | "dismissNotice" | "noteInvitation"
>;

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
    const left = guardKey === undefined ? null : readLeftRun(guardKey);
    const froze = guardKey !== undefined && (await frozeLastTime(guardKey));
    if (signal.aborted) return;
    if (froze) return runner.holdBack();
    const isCurrent = left !== null && (await runner.resume(left));
    if (runAtStart && !isCurrent && !signal.aborted) void runner.start();
  });

  useEffect(() => {
    const mounted = new AbortController();
    void begin(mounted.signal);
    return () => {
      mounted.abort();
      runner.dispose();
    };
  }, [runner]);

  useEffect(() => {
    const mounted = new AbortController();
    const key = leftRunKey(guardKey ?? "");
    whenLeaving(key, mounted.signal, () => {
      const run = runner.describeRun();
      if (run && guardKey !== undefined && leave(key, run)) leaveRun(run.id);
      else runner.stop("It stopped when you left the page.");
    });
    return () => mounted.abort();
  }, [runner, guardKey]);

  const isPreviewing = Boolean(state.run?.previewUrl);
  useLayoutEffect(() => {
    if (isPreviewing && guardKey !== undefined) return markPreviewing(guardKey);
  }, [isPreviewing, guardKey]);

  return useMemo(() => {
    const { start, reset, addVisitor, removeVisitor, dismissNotice, noteInvitation } = runner;
    const isOlder = state.ran !== null && state.ran !== project;
    const isBroken = countErrors(state.diagnostics) > 0;
    return {
      ...state,
      // A rerun ends the run that it replaces, which is no news.
      ended: state.replacing ? null : state.ended,
      checking: state.checked !== project,
      stale: isOlder && (isBroken ? "broken" : !autorun && !state.starting && "edited"),
      stop: () => runner.stop(),
      start,
      reset,
      addVisitor,
      removeVisitor,
      dismissNotice,
      noteInvitation,
    };
  }, [runner, state, project, autorun]);
}
