import { analyze, type Analysis } from "../analysis.ts";
import type { CompileOptions, Project } from "../api.ts";
import type { Expression } from "../model/ast.ts";
import type { Library } from "../model/library.ts";
import type { ProjectFile } from "../model/project.ts";
import type { Type } from "../model/type.ts";
import { hasFile, textOf } from "../project/project-files.ts";
import { createSourceFile, rangeOf, type SourceFile, type Span } from "../source/source-file.ts";
import type { Location } from "./protocol.ts";

export interface Workspace {
  project: Project;
  library: Library;
  options: CompileOptions;
}

/** One file of an analysed project. */
export interface Document {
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
export function openDocument({ project, library, options }: Workspace, path: string): Document | null {
  if (!hasFile(project, path) || !path.endsWith(".opa")) return null;
  const analysis = analyze(project, library, { ...options, recordTypes: true });
  const file = analysis.files.find(({ source }) => source.path === path);
  return file ? { analysis, file } : null;
}

export function readSource({ project }: Workspace, path: string): SourceFile | null {
  return hasFile(project, path) && path.endsWith(".opa") ? createSourceFile(path, textOf(project.files[path])) : null;
}

export function withTexts(workspace: Workspace, texts: Record<string, string>): Workspace {
  const { project } = workspace;
  return { ...workspace, project: { ...project, files: { ...project.files, ...texts } } };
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
  return analysis.expressionTypes?.get(expression);
}

/** The structure behind a type's names, as far as this file may see it. */
export function viewOf({ analysis: { checker }, file }: Document, type: Type): Type {
  return checker.within(file, () => checker.view(type));
}
