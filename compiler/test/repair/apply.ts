import { createSourceFile, offsetAt } from "../../src/source/source-file.ts";

export function withFix(project, { edits }) {
  const files = { ...project.files };
  const placed = edits.map(({ path, range, text }) => {
    const file = createSourceFile(path, project.files[path]);
    return { path, text, start: offsetAt(file, range.start), end: offsetAt(file, range.end) };
  });
  for (const { path, start, end, text } of placed.sort((a, b) => a.start - b.start).reverse())
    files[path] = files[path].slice(0, start) + text + files[path].slice(end);
  return { ...project, files };
}
