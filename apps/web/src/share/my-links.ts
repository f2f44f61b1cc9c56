// The short links that this browser has published, and the key that withdraws them. docs/sharing.md gives the format.
import type { SavedSnippet } from "../../../api/src/contract.ts";
import { request, requestAs } from "../api/client.ts";
import { localRecords, newSecret, readRecord, writeRecord } from "../ui/local-records.ts";
import type { SharedProject } from "./shared-project.ts";

const VERSION = 1;

export interface MyLink extends SavedSnippet {
  title: string;
  sharedAt: number;
  key: string;
}

export interface PublishedLink extends MyLink {
  /** False when the browser would not store the link, which can then not be withdrawn. */
  isListed: boolean;
}

/** One for all links, and stored before the first is made: a request that is sent twice is then one sharer's. */
function sharingKey(): string {
  const { key } = readRecord<{ key: string }>("sharing-key", VERSION) ?? { key: newSecret() };
  writeRecord("sharing-key", VERSION, { key });
  return key;
}

/** Newest first. */
export function myLinks(): MyLink[] {
  return localRecords<MyLink>("link:", VERSION).sort((a, b) => b.sharedAt - a.sharedAt);
}

export async function publish(project: SharedProject): Promise<PublishedLink> {
  const key = sharingKey();
  const saved = await request<SavedSnippet>("POST", "/api/snippets", { ...project, key });
  const link = { ...saved, key, title: project.title ?? "", sharedAt: Date.now() };
  return { ...link, isListed: writeRecord(`link:${saved.id}`, VERSION, link) };
}

export function forget({ id }: MyLink): void {
  writeRecord(`link:${id}`, VERSION, null);
}

/** False when the link stays, because someone else has shared the same project. */
export async function withdraw(link: MyLink): Promise<boolean> {
  const { isWithdrawn } = await requestAs<{ isWithdrawn: boolean }>(link.key, "DELETE", `/api/snippets/${link.id}`);
  forget(link);
  return isWithdrawn;
}
