import type { Excerpt } from "../../../../api/src/snippets/excerpt.ts";
import type { Project } from "../../../../../compiler/src/api.ts";
import { request } from "../../api/client.ts";
import { isProjectFragment, projectOfFragment } from "../../share/fragment-link.ts";
import type { ProjectSource } from "../embed-store.ts";

/** The stored project that the address names, if it names one. */
export const snippetId = isProjectFragment(location.hash) ? undefined : /^\/embed\/(\w+)/.exec(location.pathname)?.[1];

/** Null when the address has no project. Rejects with a message for the reader. */
export async function linkedProject(file: string): Promise<ProjectSource | null> {
  if (isProjectFragment(location.hash)) return { project: await projectOfFragment(location.hash) };
  if (snippetId === undefined) return null;
  const address = `/api/snippets/${snippetId}`;
  const { project, isWhole } = await request<Excerpt>("GET", `${address}/excerpt?${new URLSearchParams({ file })}`);
  return isWhole ? { project } : { project, fetchWhole: () => request<Project>("GET", address) };
}
