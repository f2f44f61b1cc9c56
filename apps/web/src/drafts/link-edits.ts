// Which drafts began as edits of a link. docs/sharing.md gives the format.
import { readRecord, writeRecord } from "../ui/local-records.ts";
import { readDraft } from "./draft-store.ts";
import type { Draft } from "./draft.ts";

const VERSION = 1;
const MAX_DRAFTS = 20;

const idsOf = (link: string): string[] => readRecord<{ drafts: string[] }>(`edits:${link}`, VERSION)?.drafts ?? [];

export function rememberEdits(link: string, draftId: string): void {
  const ids = idsOf(link);
  if (!ids.includes(draftId)) writeRecord(`edits:${link}`, VERSION, { drafts: [draftId, ...ids].slice(0, MAX_DRAFTS) });
}

/** Those that have not been deleted, newest first. */
export async function editsOf(link: string): Promise<Draft[]> {
  const drafts = await Promise.all(idsOf(link).map((id) => readDraft(id).catch(() => null)));
  return drafts.filter((draft) => draft !== null).sort((a, b) => b.savedAt - a.savedAt);
}
