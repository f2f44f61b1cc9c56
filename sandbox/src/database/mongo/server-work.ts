// MongoDB does not say how much CPU time a command took. The clock does, but on a busy machine it overstates. So a
// program is charged the time that passed, and never more than the size of its data can account for.
import type { DatabaseCommand, Document } from "../../../../compiler/runtime/database-protocol.ts";
import { KB } from "../../units.ts";
import { wantedIds } from "../wanted-ids.ts";

/** Slower than a server goes through small documents or long lists, for one condition or one change. */
const BYTES_A_MILLISECOND = 10 * KB;
/** A command on one document is quick unless that is large. Up to here, its time is taken for waiting. */
const KEYED_GRACE_MILLISECONDS = 50;

export function serverWork(command: DatabaseCommand, storedBytes: number, elapsed: number): number {
  const isKeyed = command.operation !== "replaceMany" && wantedIds(command.filter)?.length === 1;
  const passes = 1 + conditionCount(command.filter);
  const plausible = (storedBytes * passes) / BYTES_A_MILLISECOND;
  return Math.min(Math.max(elapsed - (isKeyed ? KEYED_GRACE_MILLISECONDS : 0), 0), plausible);
}

function conditionCount(filter: Document): number {
  let count = 0;
  for (const [key, condition] of Object.entries(filter)) {
    if (!key.startsWith("$")) count += 1;
    else for (const inner of condition as Document[]) count += conditionCount(inner);
  }
  return count;
}
