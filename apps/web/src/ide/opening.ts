// Which project the address stands for. A draft has the address "/", with its id in the history entry.
import { messageOf } from "../api/client.ts";
import { readDraft, recoverStashes } from "../drafts/draft-store.ts";
import { newId, type Draft, type DraftContent } from "../drafts/draft.ts";
import { editsOf } from "../drafts/link-edits.ts";
import { withSourcesDecoded } from "../project/bytes.ts";
import { catalog, loadEntry, type CatalogEntry } from "../project/catalog.ts";
import { mainPath } from "../project/files.ts";
import { linkAt } from "../share/open-link.ts";
import { contentOfShared } from "../share/shared-project.ts";
import { readLocal, writeLocal } from "../ui/local-storage.ts";

export interface Opening {
  key: string;
  content: DraftContent;
  /** Without one, the first edit makes a new draft. */
  draft?: Draft;
  /** It has no address to come back by, so it is saved at once. */
  isImported?: boolean;
  /** The link that it came from, and the drafts that earlier edits of that link made. */
  origin?: { link: string; edits: Draft[] };
  /** Nothing was asked for, and this browser has no draft. */
  isFirstVisit?: boolean;
  /** Why this is not what the address asked for. */
  failure?: string;
}

const FIRST_EXAMPLE = "counter";

export const addressOf = ({ shelf, name }: CatalogEntry): string => `/?${shelf}=${name}`;

export function openingOf(title: string, project: DraftContent["project"]): Opening {
  return { key: newId(), content: { title, project, path: mainPath(project) } };
}

export function openingOfDraft(draft: Draft): Opening {
  return { key: newId(), content: draft, draft };
}

export async function openingOfEntry(entry: CatalogEntry): Promise<Opening> {
  const project = await loadEntry(entry).catch(() => {
    throw new Error(`${entry.title} could not be loaded. Check your connection, then try again.`);
  });
  return openingOf(entry.shelf === "template" ? "Untitled" : entry.title, project);
}

/** Makes a reload, and a new tab, open this draft. */
export function rememberDraft(id: string): void {
  history.replaceState({ draft: id }, "", "/");
  writeLocal("last-draft", id);
}

export async function openAddress(): Promise<Opening> {
  await recoverStashes().catch(() => undefined);
  try {
    return (await openLink()) ?? (await openLastDraft());
  } catch (error) {
    return { ...(await openLastDraft()), failure: messageOf(error) };
  }
}

async function openLink(): Promise<Opening | null> {
  const opened = await linkAt(location);
  if (opened) {
    const { link, shared } = opened;
    return {
      key: newId(),
      content: contentOfShared(withSourcesDecoded(shared)),
      origin: { link, edits: await editsOf(link) },
    };
  }
  const query = new URLSearchParams(location.search);
  const name = query.get("example") ?? query.get("template");
  if (name === null) return null;
  const entry = catalog.find((candidate) => query.get(candidate.shelf) === candidate.name);
  if (!entry) throw new Error(`There is no example or template called ${name}.`);
  return openingOfEntry(entry);
}

async function openLastDraft(): Promise<Opening> {
  const id: unknown = history.state?.draft ?? readLocal("last-draft");
  const draft = typeof id === "string" ? await readDraft(id).catch(() => null) : null;
  if (draft) return openingOfDraft(draft);
  const example = catalog.find(({ name }) => name === FIRST_EXAMPLE) ?? catalog[0];
  return { ...(await openingOfEntry(example)), isFirstVisit: true };
}
