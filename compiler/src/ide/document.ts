import { analyze, type Analysis } from "../analysis.ts";
import type { CompileOptions, Project } from "../api.ts";
import type { Expression } from "../model/ast.ts";
import type { Library } from "../model/library.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Type } from "../model/type.ts";
import { viewFrom } from "../model/typing.ts";
import { hasFile, textOf } from "../project/project-files.ts";
import { isSource } from "../source/file-kinds.ts";
import { createSourceFile, rangeOf, type SourceFile, type Span } from "../source/source-file.ts";
import type { Location } from "./protocol.ts";

export interface Workspace {
  project: Project;
  library: Library;
  options: CompileOptions;
  /** It has been asked about before, so its analysis is worth making even where an edited copy would do. */
  isReused?: boolean;
  /** Made when it is first asked for, and then kept. */
  analysis(): Analysis;
}

export function createWorkspace(project: Project, library: Library, options: CompileOptions): Workspace {
  let kept: Analysis | undefined;
  const analysis = (): Analysis => (kept ??= analyze(project, library, options));
  return { project, library, options, analysis };
}

/** One file of an analysed project. */
export interface Document {
  library: Library;
  analysis: Analysis;
  file: ProjectFile;
}

export interface Site {
  file: SourceFile;
  span: Span;
}

/** Stands for what is not typed yet, so that the parser and the checker see whole code around the cursor. */
export const PLACEHOLDER = "placeholder__";

/** Null for a file that is not compiled. */
export function openDocument(workspace: Workspace, path: string): Document | null {
  if (!hasFile(workspace.project, path) || !isSource(path)) return null;
  const analysis = workspace.analysis();
  const file = analysis.files.find(({ source }) => source.path === path);
  return file ? { library: workspace.library, analysis, file } : null;
}

export function readSource({ project }: Workspace, path: string): SourceFile | null {
  return hasFile(project, path) && isSource(path) ? createSourceFile(path, textOf(project.files[path])) : null;
}

export function withTexts({ project, library, options }: Workspace, texts: Record<string, string>): Workspace {
  return createWorkspace({ ...project, files: { ...project.files, ...texts } }, library, options);
}

/** The document as it would be with `text` in place of `span`. */
export function openEdited(workspace: Workspace, source: SourceFile, span: Span, text: string): Document | null {
  const edited = source.text.slice(0, span.start) + text + source.text.slice(span.end);
  return openDocument(withTexts(workspace, { [source.path]: edited }), source.path);
}

/** The cursor counts as on a name when it touches either end. */
export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end && start < end;
}

export function locationOf({ file, span }: Site): Location {
  return { path: file.path, range: rangeOf(file, span) };
}

export function typeOf({ analysis }: Document, expression: Expression): Type | undefined {
  return analysis.typing.expressionTypes.get(expression);
}

/** The structure behind a type's names, as far as this file may see it. */
export function viewOf({ file }: Document, type: Type): Type {
  return viewFrom(file, type);
}
