import type { Cell, TeacherView } from "../../../../api/src/classes/contract.ts";

/** A write is stamped a moment before it can be read, and the nodes' clocks differ a little. */
const OVERLAP_MS = 5000;
/** Whatever the overlap missed shows after this at the latest. */
const WHOLE_EVERY_MS = 20_000;

export const placeOf = (learnerId: string, exerciseId: string): string => `${learnerId}/${exerciseId}`;

export interface Board extends Omit<TeacherView, "cells"> {
  /** By `placeOf`. */
  cells: Map<string, Cell>;
}

/** Returns a function that gives the whole class each time, though it mostly asks only for what has changed. */
export function classFeed(
  read: (query: string, signal: AbortSignal) => Promise<TeacherView>,
): (signal: AbortSignal) => Promise<Board> {
  let last: Board | undefined;
  let wholeAt = 0;
  return async (signal) => {
    const known = last && last.now - wholeAt < WHOLE_EVERY_MS ? last : undefined;
    const view = await read(known ? `?since=${known.now - OVERLAP_MS}` : "", signal);
    if (!known) wholeAt = view.now;
    const ids = new Set([...view.learners, ...view.exercises].map(({ id }) => id));
    const cells = [...(known?.cells.values() ?? []), ...view.cells]
      .filter(({ learnerId, exerciseId }) => ids.has(learnerId) && ids.has(exerciseId))
      .map((cell) => [placeOf(cell.learnerId, cell.exerciseId), cell] as const);
    return (last = { ...view, cells: new Map(cells) });
  };
}
