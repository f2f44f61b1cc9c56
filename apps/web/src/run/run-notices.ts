// What the user is told about a new run that does not simply continue the one before it.
import type { Run } from "../../../api/src/contract.ts";
import { listOf } from "../ui/text.ts";

/** Why the run before is gone, though the user did not end it. */
export type Loss = "restart" | "unknown" | "runner" | "away";

const CAUSES: Record<Loss, string> = {
  restart: "The playground's server restarted",
  unknown: "The playground's server restarted, or was out of reach for too long",
  runner: "The process that ran the program was lost, through a fault of the playground",
  away: "The last run ended while this page was away",
};

export function noticeOf({ data }: Run, loss: Loss | null, wasInvited: boolean): string | null {
  const cause = loss ?? (data?.lost && "runner");
  if (cause) {
    const outcome = data && !data.lost ? "" : " It started with no data.";
    const guests = wasInvited && !data ? " The invitation has ended: press Invite for a new link." : "";
    return `${CAUSES[cause]}, so this is a new run.${outcome}${guests}`;
  }
  if (!data?.dropped.length) return null;
  const kept = data.kept.length > 0 ? ` That of ${listOf(data.kept)} was kept.` : "";
  return `The database declarations changed, so the data of ${listOf(data.dropped)} was dropped.${kept}`;
}
