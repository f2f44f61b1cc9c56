// A project with its name and open file, as both kinds of link carry it.
import type { Project } from "../../../../compiler/src/api.ts";
import type { DraftContent } from "../drafts/draft.ts";
import { hasFile, mainPath } from "../project/files.ts";

export interface SharedProject extends Project {
  title?: string;
  /** The open file. */
  path?: string;
}

export const MAX_TITLE_LENGTH = 200;
const NAMELESS = "Shared project";

/** Defaults are left out, so that a link which is opened and shared again keeps its id. */
export function sharedProjectOf({ title, project, path }: DraftContent): SharedProject {
  const { files, env, args } = project;
  const name = title.trim().slice(0, MAX_TITLE_LENGTH);
  return {
    files,
    env,
    args,
    ...(name !== "" && name !== NAMELESS && { title: name }),
    ...(hasFile(project, path) && path !== mainPath(project) && { path }),
  };
}

export function contentOfShared({ title, path, ...project }: SharedProject): DraftContent {
  return { title: title || NAMELESS, project, path: path && hasFile(project, path) ? path : mainPath(project) };
}
