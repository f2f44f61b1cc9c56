import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { request } from "../api/client.ts";
import { isProjectFragment, projectOfFragment } from "./fragment-link.ts";
import type { SharedProject } from "./shared-project.ts";

export interface OpenedLink {
  /** A short name for the link. */
  link: string;
  shared: SharedProject;
}

/** What `/s/ID` or `#project=…` holds; null for any other address. Rejects with a message for the user. */
export async function linkAt({ pathname, hash }: Pick<URL, "pathname" | "hash">): Promise<OpenedLink | null> {
  if (isProjectFragment(hash)) {
    const shared = await projectOfFragment(hash);
    return { link: bytesToHex(sha256(utf8ToBytes(JSON.stringify(shared)))).slice(0, 32), shared };
  }
  const id = /^\/s\/(\w+)\/?$/.exec(pathname)?.[1];
  return id === undefined ? null : { link: id, shared: await request<SharedProject>("GET", `/api/snippets/${id}`) };
}
