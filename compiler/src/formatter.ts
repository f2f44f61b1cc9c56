// Format and Convert, for a file or a project.
import type { CompileOptions, Project } from "./api.ts";
import type { SurfaceFile } from "./model/surface/index.ts";
import { textOf } from "./project/project-files.ts";
import { isSource } from "./source/file-kinds.ts";
import { createSourceFile } from "./source/source-file.ts";
import { parseSurface } from "./syntax/parse.ts";
import { parseSurfaces } from "./syntax/parse-project.ts";
import { formatFile } from "./format/format-file.ts";
import type { FormatRequest, FormatResult, FormattedProject, Syntax } from "./format/protocol.ts";

/** Keeps the byte-order mark and the line ends that `content` has. */
function formatLike(content: string, file: SurfaceFile, syntax?: Syntax, options?: CompileOptions): FormatResult {
  const result = formatFile(file, syntax, options);
  if (!result.ok) return { ...result, text: content };
  const text = /^[^\n]*\r\n/.test(content) ? result.text.replaceAll("\n", "\r\n") : result.text;
  return { ...result, text: content.startsWith("\uFEFF") ? `\uFEFF${text}` : text };
}

/** One file on its own. Any name before a value is taken for a type, which another file might declare. */
export function formatText(path: string, content: string, to?: Syntax): FormatResult {
  return formatLike(content, parseSurface(createSourceFile(path, content)), to);
}

/** With all types known, this finds the same syntax errors as a check does. */
export function formatProject(
  { files }: Project,
  { paths, to }: FormatRequest,
  libraryTypes: Iterable<string>,
  { maxNesting }: CompileOptions = {},
): FormattedProject {
  const texts = new Map(
    Object.keys(files)
      .filter(isSource)
      .map((path) => [path, textOf(files[path])]),
  );
  const sources = Array.from(texts, ([path, text]) => createSourceFile(path, text));
  const results = parseSurfaces(sources, libraryTypes, { maxNesting })
    .filter(({ source }) => paths?.includes(source.path) ?? true)
    .map((file) => ({ path: file.source.path, ...formatLike(texts.get(file.source.path)!, file, to, { maxNesting }) }));
  return {
    ok: results.every(({ ok }) => ok),
    files: Object.fromEntries(results.map(({ path, text }) => [path, text])),
    diagnostics: results.flatMap(({ diagnostics }) => diagnostics),
  };
}
