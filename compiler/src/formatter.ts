// Format and Convert, for a file or a project.
import { analyze } from "./analysis.ts";
import type { CompileOptions, Project } from "./api.ts";
import type { Library } from "./model/library.ts";
import type { SurfaceFile } from "./model/surface/index.ts";
import { textOf } from "./project/project-files.ts";
import { isSource } from "./source/file-kinds.ts";
import { createSourceFile } from "./source/source-file.ts";
import { parseSurface } from "./syntax/parse.ts";
import { parseSurfaces } from "./syntax/parse-project.ts";
import type { ConvertOptions } from "./format/convert.ts";
import { formatFile } from "./format/format-file.ts";
import type { FormatRequest, FormatResult, FormattedProject, Syntax } from "./format/protocol.ts";

/** Keeps the byte-order mark and the line ends that `content` has. */
function formatLike(content: string, file: SurfaceFile, syntax?: Syntax, options?: ConvertOptions): FormatResult {
  const result = formatFile(file, syntax, options);
  if (!result.ok) return { ...result, text: content };
  const text = /^[^\n]*\r\n/.test(content) ? result.text.replaceAll("\n", "\r\n") : result.text;
  return { ...result, text: content.startsWith("\uFEFF") ? `\uFEFF${text}` : text };
}

/** For each file, where the `gt` of `if (c) {gt}` is a case. The classic syntax must be told, as it has no such doubt. */
export function findBareCases(project: Project, library: Library, options?: CompileOptions): Map<string, Set<number>> {
  const byPath = Map.groupBy(analyze(project, library, options).typing.bareCases, ({ path }) => path);
  return new Map(Array.from(byPath, ([path, found]) => [path, new Set(found.map(({ start }) => start))]));
}

/** One file on its own. Any name before a value is taken for a type, which another file might declare. */
export function formatText(path: string, content: string, to?: Syntax, cases?: ReadonlySet<number>): FormatResult {
  return formatLike(content, parseSurface(createSourceFile(path, content)), to, { cases });
}

/** With all types known, this finds the same syntax errors as a check does. */
export function formatProject(
  project: Project,
  { paths, to }: FormatRequest,
  library: Library,
  options: CompileOptions = {},
): FormattedProject {
  const { files } = project;
  const { maxNesting } = options;
  const cases = to === "classic" ? findBareCases(project, library, options) : null;
  const texts = new Map(
    Object.keys(files)
      .filter(isSource)
      .map((path) => [path, textOf(files[path])]),
  );
  const sources = Array.from(texts, ([path, text]) => createSourceFile(path, text));
  const results = parseSurfaces(sources, library.types, { maxNesting })
    .filter(({ source }) => paths?.includes(source.path) ?? true)
    .map((file) => {
      const { path } = file.source;
      return { path, ...formatLike(texts.get(path)!, file, to, { maxNesting, cases: cases?.get(path) }) };
    });
  return {
    ok: results.every(({ ok }) => ok),
    files: Object.fromEntries(results.map(({ path, text }) => [path, text])),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}
