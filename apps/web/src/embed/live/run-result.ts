import { useEffect } from "react";
import { countErrors, type RunState } from "../../run/run-state.ts";
import type { ProjectRun } from "../../run/use-project-run.ts";
import type { EmbedStore } from "../embed-store.ts";
import { unavailable, type RunResult } from "../protocol.ts";

export function resultOf({ fault, diagnostics, run, ended }: RunState): RunResult {
  if (fault) return unavailable(fault.message);
  if (countErrors(diagnostics) > 0) return { status: "invalid", output: "", diagnostics, error: null };
  if (!run) return { status: "stopped", output: "", diagnostics, error: null };
  const isCutShort = ended !== null && (run.status === "running" || run.status === "serving");
  return {
    status: isCutShort ? "stopped" : run.status,
    output: run.output,
    diagnostics,
    error: run.error?.message ?? null,
  };
}

/** Puts each new result in the store: once for each run, and again when it prints, fails or ends. */
export function useAnnouncedResult(store: EmbedStore, running: ProjectRun): void {
  useEffect(() => {
    const { isRunning, project, result: last } = store.getState();
    if (running.starting) return last ? store.set({ result: null }) : undefined;
    const result = resultOf(running);
    const isOfThisCode = !running.checking && (result.status === "invalid" || running.ran === project);
    const wasAlive = last?.status === "running" || last?.status === "serving";
    const isNews = isRunning ? isOfThisCode || running.fault !== null : wasAlive && result.status === "stopped";
    if (isNews && JSON.stringify(result) !== JSON.stringify(last)) store.set({ result });
  }, [store, running]);
}
