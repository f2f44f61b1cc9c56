import type { Run, RunRequest } from "../../../../api/src/contract.ts";
import { endRun, getRun, startRun } from "../../api/client.ts";
import { pause } from "./patience.ts";

/** Longer than the default limit on processor time, so that a loop is reported as one. */
const RUN_PATIENCE_MS = 15_000;

/** Starts a run and waits until its top level has ended, and it serves, has finished or has failed. The caller ends it. */
export async function settledRun(project: RunRequest, signal: AbortSignal): Promise<Run> {
  let run = await startRun(project);
  const deadline = performance.now() + RUN_PATIENCE_MS;
  try {
    while ((run.starting || run.status === "running") && performance.now() < deadline) {
      signal.throwIfAborted();
      await pause();
      run = await getRun(run.id);
    }
    return run;
  } catch (error) {
    endRun(run.id);
    throw error;
  }
}
