// What a cell of the grid says. The teacher's page and the CSV both use this.
import type { Cell, ExerciseSummary } from "./contract.ts";

const STUCK_AFTER_CHECKS = 3;
const STUCK_AFTER_MINUTES = 3;

export const STATUSES = ["not begun", "working", "stuck", "asking for help", "done"] as const;
export type Status = (typeof STATUSES)[number];

export function statusOf(cell: Cell | undefined, now: number): Status {
  if (!cell) return "not begun";
  if (cell.helpSince !== undefined) return "asking for help";
  if (cell.done) return "done";
  const isLongBroken = now - (cell.brokenSince ?? now) >= STUCK_AFTER_MINUTES * 60_000;
  return cell.failedChecks >= STUCK_AFTER_CHECKS || isLongBroken ? "stuck" : "working";
}

/** It passed, but the teacher has changed the checks since. */
export function passedOlderChecks(cell: Cell | undefined, { checksDigest }: ExerciseSummary): boolean {
  return cell?.done !== undefined && cell.done.checksDigest !== checksDigest;
}
