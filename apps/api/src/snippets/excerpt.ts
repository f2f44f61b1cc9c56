import type { Project } from "../../../../compiler/src/api.ts";
import { taskOf } from "../../../web/src/embed/task.ts";
import { LESSON_PATH } from "../../../web/src/learn/lesson-file.ts";
import { mainPath } from "../../../web/src/project/files.ts";
import type { SharedProject } from "../../../web/src/share/shared-project.ts";

/** `GET /api/snippets/:id/excerpt`: what an embed needs until its reader interacts. */
export interface Excerpt {
  project: Project;
  /** Otherwise every file but the one to show is empty, and a lesson file has only its task. */
  isWhole: boolean;
}

/** Even if it does not compress at all, a project of this size keeps an embed under 60 KB. */
const MAX_WHOLE_BYTES = 32_000;

export function excerptOf(json: Buffer, file: string): Excerpt {
  const { title: _title, path: _path, ...project }: SharedProject = JSON.parse(json.toString());
  if (json.length <= MAX_WHOLE_BYTES) return { project, isWhole: true };
  const shown = typeof project.files[file] === "string" ? [file] : [file, mainPath(project)];
  const files = Object.entries(project.files).map(([path, content]) => {
    if (shown.includes(path)) return [path, content];
    if (path === LESSON_PATH && typeof content === "string") return [path, `## Task\n${taskOf(content)}`];
    return [path, typeof content === "string" ? "" : { base64: "" }];
  });
  return { project: { files: Object.fromEntries(files) }, isWhole: false };
}
