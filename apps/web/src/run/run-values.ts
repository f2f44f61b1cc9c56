import type { ShownValue } from "../../../api/src/contract.ts";
import { eventsOf, type RunState } from "./run-state.ts";

/** The top level's values so far, in the order of the source. The reply that starts a run has them before its events do. */
export function valuesOf({ run, events }: Pick<RunState, "run" | "events">): ShownValue[] {
  const all = [...(run?.values ?? []), ...eventsOf(events, "value").map(({ value }) => value)];
  return [...new Map(all.map((value) => [value.site, value])).values()].sort((a, b) => a.site - b.site);
}
