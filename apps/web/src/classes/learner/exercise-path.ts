import { pathOf } from "../passes.ts";

/** Without an exercise, the list of them. The fragment holds the secret where the browser would not store it. */
export function exercisePath(classId: string, exerciseId?: string): string {
  return `${pathOf("learner", classId)}${exerciseId ? `/${exerciseId}` : ""}${location.hash}`;
}
