// How a learner's report changes what is stored about one exercise.
import { isDeepStrictEqual } from "node:util";
import { ApiError } from "../http/api-error.ts";
import type { StoredWork } from "./class-data.ts";
import type { Cell, Edit, ReportedCheck, WorkChange } from "./contract.ts";
import type { Item } from "./shelf.ts";

const MAX_TROUBLES = 3;
const TROUBLE_LENGTH = 200;

export type WorkItem = Item<Cell, StoredWork>;

export function untouchedWork(learnerId: string, exerciseId: string): WorkItem {
  const counts = { edition: 0, revision: 0, activeAt: 0, hints: 0, checks: 0, failedChecks: 0 };
  return {
    head: { learnerId, exerciseId, ...counts, troubles: [] },
    body: { files: {}, errors: [], check: null, lastEdit: null },
  };
}

export function applyChange(before: WorkItem, change: WorkChange, now: number): WorkItem {
  const work = { head: { ...before.head }, body: { ...before.body } };
  const { head: cell, body } = work;
  const { edit, errors, check, hints = 0, wantsHelp } = change;
  if (edit) applyEdit(work, edit);
  if (errors) {
    body.errors = errors;
    cell.brokenSince = errors.length > 0 ? (cell.brokenSince ?? now) : undefined;
  }
  if (check && check.id !== body.check?.id) applyCheck(work, check, now);
  if (wantsHelp !== undefined) cell.helpSince = wantsHelp ? (cell.helpSince ?? now) : undefined;
  cell.hints = Math.max(cell.hints, hints);
  cell.troubles = troublesOf(body, cell.exerciseId);
  cell.activeAt = now;
  cell.revision++;
  return work;
}

/** Files are replaced only by a browser that has seen them, so two browsers never wipe out each other's work. */
function applyEdit({ head: cell, body }: WorkItem, { files, base, writer, serial }: Edit): void {
  const isSameWriter = body.lastEdit?.writer === writer;
  if (isSameWriter && body.lastEdit!.serial >= serial) return;
  if (!isSameWriter && base !== cell.edition) {
    if (isDeepStrictEqual(files, body.files)) return;
    throw new ApiError(409, "edited-elsewhere", "This exercise has been changed in another browser.");
  }
  Object.assign(body, { files, lastEdit: { writer, serial } });
  cell.edition++;
}

function applyCheck({ head: cell, body }: WorkItem, check: ReportedCheck, now: number): void {
  body.check = { ...check, at: now, edition: cell.edition };
  cell.checks++;
  cell.failedChecks = check.failure ? cell.failedChecks + 1 : 0;
  if (check.failure) return;
  cell.done = { at: cell.done?.at ?? now, checksDigest: check.checksDigest };
  cell.helpSince = undefined;
}

function troublesOf({ errors, check }: StoredWork, exerciseId: string): Cell["troubles"] {
  const failed = check?.failure && check.compiles;
  const troubles =
    errors.length === 0 && failed
      ? [{ code: `check:${exerciseId}:${check.passed}`, message: check.title ?? "" }]
      : errors;
  return troubles
    .slice(0, MAX_TROUBLES)
    .map(({ code, message }) => ({ code, message: message.slice(0, TROUBLE_LENGTH) }));
}
