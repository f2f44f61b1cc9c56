// What the IDE knows about a project's check and run, and how events change it.
import type { Run, RunEvent, RunRequest } from "../../../api/src/contract.ts";
import type { BindingSummary, Diagnostic, Project } from "../../../../compiler/src/api.ts";
import { sizeOf } from "../project/files.ts";

/** `id` is unique in this tab. */
export type LoggedEvent = RunEvent & { id: number };
export type EventOf<Kind extends RunEvent["kind"]> = Extract<LoggedEvent, { kind: Kind }>;

export interface Fault {
  message: string;
  /** The service is at fault and is being asked again. Otherwise it has refused the project. */
  retrying: boolean;
}

export interface RunState {
  diagnostics: Diagnostic[];
  bindings: BindingSummary[];
  /** The project that the diagnostics are about. */
  checked: Project | null;
  starting: boolean;
  /** The start under way takes the place of a live run. */
  replacing: boolean;
  /** The last run that compiled, and its project. */
  run: Run | null;
  ran: Project | null;
  events: LoggedEvent[];
  /** A preview URL for each visitor. */
  visitors: string[];
  /** Why the run is no more. */
  ended: string | null;
  /** Why this run has not carried on from the one before it. */
  notice: string | null;
  fault: Fault | null;
  /** It does not run by itself, because it was running when a tab froze. */
  heldBack: boolean;
}

export const initialState: RunState = {
  diagnostics: [],
  bindings: [],
  checked: null,
  starting: false,
  replacing: false,
  run: null,
  ran: null,
  events: [],
  visitors: [],
  ended: null,
  notice: null,
  fault: null,
  heldBack: false,
};

export const MAX_EVENTS_OF_A_KIND = 500;
const MIN_INHERITED_SIZE = 8192;

export function countErrors(diagnostics: Diagnostic[]): number {
  return diagnostics.filter(({ severity }) => severity === "error").length;
}

export function eventsOf<Kind extends RunEvent["kind"]>(events: LoggedEvent[], ...kinds: Kind[]): EventOf<Kind>[] {
  return events.filter((event): event is EventOf<Kind> => kinds.includes(event.kind as Kind));
}

/** Keeps the latest of each kind, so that a flood of output cannot push out a mail or an error. */
export function trimEvents(events: LoggedEvent[]): LoggedEvent[] {
  const counts = new Map<string, number>();
  const fits = ({ kind }: LoggedEvent): boolean => {
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= MAX_EVENTS_OF_A_KIND;
  };
  return events.toReversed().filter(fits).reverse();
}

/** The files of a rerun: big ones that the replaced run already has are not sent again. */
export function filesForRerun(project: Project, replaced: Project): RunRequest["files"] {
  const entries = Object.entries(project.files).map(([path, content]) => {
    const inherit = content === replaced.files[path] && sizeOf(content) >= MIN_INHERITED_SIZE;
    return [path, inherit ? { inherit } : content];
  });
  return Object.fromEntries(entries);
}
