import { createStore, delMany, get, getMany, keys, update } from "idb-keyval";
import { localKeys, readLocal, writeLocal } from "../ui/local-storage.ts";
import { conflicts, deservesKeeping, isDraft, newId, withEarlierVersion, type Draft } from "./draft.ts";

const store = createStore("opa-playground", "drafts");

export async function readDraft(id: string): Promise<Draft | null> {
  const stored = await get(`draft:${id}`, store);
  return isDraft(stored) ? stored : null;
}

/** Newest first. */
export async function listDrafts(): Promise<Draft[]> {
  const names = (await keys<string>(store)).filter((key) => key.startsWith("draft:"));
  return (await getMany(names, store)).filter(isDraft).sort((a, b) => b.savedAt - a.savedAt);
}

export async function earlierVersions(id: string): Promise<Draft[]> {
  return ((await get<unknown[]>(`earlier:${id}`, store)) ?? []).filter(isDraft);
}

export function deleteDraft(id: string): Promise<void> {
  return delMany([`draft:${id}`, `earlier:${id}`], store);
}

/** Returns what was written: a copy under a new id, when another tab has changed the draft meanwhile. */
export async function writeDraft(draft: Draft): Promise<Draft> {
  let before = undefined as Draft | undefined;
  await update<Draft>(
    `draft:${draft.id}`,
    (stored) => {
      before = stored;
      return stored && conflicts(stored, draft) ? stored : draft;
    },
    store,
  );
  if (before && conflicts(before, draft)) return writeDraft({ ...draft, id: newId(), revision: 1 });
  if (before && deservesKeeping(before, draft)) await keepVersion(before);
  return draft;
}

/** The draft itself is safe by now, so running out of room here is no failure. */
async function keepVersion(version: Draft): Promise<void> {
  const add = (versions: Draft[] = []): Draft[] => withEarlierVersion(versions, version);
  await update(`earlier:${version.id}`, add, store).catch(() => undefined);
}

/** IndexedDB cannot be waited for while the page unloads, so the last keystrokes go to localStorage. */
export function stashDraft(draft: Draft): boolean {
  return writeLocal(`unsaved:${draft.writer}`, JSON.stringify(draft));
}

export function dropStash(writer: string): void {
  writeLocal(`unsaved:${writer}`, null);
}

export async function recoverStashes(): Promise<void> {
  for (const key of localKeys("unsaved:")) {
    const stashed: unknown = JSON.parse(readLocal(key) ?? "null");
    if (!isDraft(stashed)) continue;
    await writeDraft(stashed);
    dropStash(stashed.writer);
  }
}
