// The `given` steps: the same program with other inputs, which an answer that is written out cannot follow.
import type { Project } from "../../../../../compiler/src/api.ts";
import { createSourceFile, offsetAt } from "../../../../../compiler/src/source/source-file.ts";
import { askEditor } from "../../api/client.ts";
import { isSource, withFiles } from "../../project/files.ts";
import type { StepOf } from "../format/lesson.ts";
import { Mismatch } from "./failure.ts";

/** The project in which the top-level `name` has another value. Its marks, such as `protected`, stay. */
export async function withValue(project: Project, step: StepOf<"given">, signal: AbortSignal): Promise<Project> {
  const { name, expression } = step;
  for (const [path, content] of Object.entries(project.files)) {
    if (!isSource(path) || typeof content !== "string") continue;
    const outline = await askEditor(project, { kind: "outline", path }, signal);
    const item = outline.findLast((candidate) => candidate.name === name && /value|function/.test(candidate.kind));
    if (!item) continue;
    const source = createSourceFile(path, content);
    const [start, nameStart, end] = [item.range.start, item.nameRange.start, item.range.end].map((position) =>
      offsetAt(source, position),
    );
    const marks = source.text.slice(start, nameStart).replace(/\bfunction\b[^]*/, "");
    const changed = `${source.text.slice(0, start)}${marks}${name} = ${expression}${source.text.slice(end)}`;
    return withFiles(project, { [path]: changed });
  }
  throw new Mismatch({ says: "The top level defines", code: name }, { says: `Nothing there is called ${name}` });
}
