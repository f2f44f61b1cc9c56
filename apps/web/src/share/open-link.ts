import type { Project } from "../../../../compiler/src/api.ts";
import type { SavedSnippet } from "../../../api/src/contract.ts";
import { request } from "../api/client.ts";
import { isProjectFragment, projectOfFragment } from "./fragment-link.ts";

/** The project of `/s/ID`, `/embed/ID` or `#project=…`; null for any other address. Rejects with a message for the user. */
export async function projectFromLocation({ pathname, hash }: Pick<URL, "pathname" | "hash">): Promise<Project | null> {
  if (isProjectFragment(hash)) return projectOfFragment(hash);
  const id = /^\/(?:s|embed)\/(\w+)\/?$/.exec(pathname)?.[1];
  return id === undefined ? null : request<Project>("GET", `/api/snippets/${id}`);
}

export function saveSnippet({ files, env, args }: Project): Promise<SavedSnippet> {
  return request("POST", "/api/snippets", { files, env, args });
}
