import type { Project } from "../../../../compiler/src/api.ts";
import type { SavedSnippet } from "../../../api/src/contract.ts";
import { request } from "../api/client.ts";
import { handOutOrigin } from "../api/hand-out.ts";
import { isProjectFragment, projectOfFragment } from "./fragment-link.ts";

/** The project of `/s/ID`, `/embed/ID` or `#project=…`; null for any other address. Rejects with a message for the user. */
export async function projectFromLocation({ pathname, hash }: Pick<URL, "pathname" | "hash">): Promise<Project | null> {
  if (isProjectFragment(hash)) return projectOfFragment(hash);
  const id = /^\/(?:s|embed)\/(\w+)\/?$/.exec(pathname)?.[1];
  return id === undefined ? null : request<Project>("GET", `/api/snippets/${id}`);
}

export async function saveSnippet({ files, env, args }: Project): Promise<SavedSnippet> {
  const saving = request<SavedSnippet>("POST", "/api/snippets", { files, env, args });
  // Behind a tunnel, the service may not know the name that it is reached by.
  const [{ id }, origin] = await Promise.all([saving, handOutOrigin()]);
  return { id, url: `${origin}/s/${id}` };
}
