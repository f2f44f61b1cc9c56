// The correct programs that slips are made in: the examples and the lessons' solutions, each in both syntaxes.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseLesson } from "../../../apps/web/src/learn/format/parse-lesson.ts";
import { formatProject } from "../../../compiler/src/formatter.ts";
import { check, type Library, type Project } from "../../../compiler/src/index.ts";
import { example } from "../support/projects.ts";

export interface Program {
  name: string;
  project: Project;
}

const web = join(import.meta.dirname, "../../../apps/web");

function solutions(): Program[] {
  const names = readdirSync(join(web, "lessons")).filter((name) => name.endsWith(".md"));
  return names.sort().flatMap((name) => {
    const files = parseLesson(readFileSync(join(web, "lessons", name), "utf8")).lesson?.solution?.files;
    return files ? [{ name, project: { files } }] : [];
  });
}

export function correctPrograms(library: Library): Program[] {
  const examples = readdirSync(join(web, "examples"))
    .sort()
    .map((name) => ({ name, project: example(name) }));
  return [...examples, ...solutions()]
    .flatMap(({ name, project }) => {
      const { files } = formatProject(project, { to: "classic" }, library);
      const classic = { files: { ...project.files, ...files } };
      return [
        { name, project },
        { name: `${name}, classic`, project: classic },
      ];
    })
    .filter(({ project }) => check(project, library).ok);
}
