// The phases up to slicing. Each leaves its mistakes in `diagnostics`, and the next goes on.
import type { CompileOptions, Project } from "./api.ts";
import type { Expression } from "./model/ast.ts";
import type { Diagnostic } from "./model/diagnostic.ts";
import type { Library, Runtime } from "./model/library.ts";
import type { ProjectFile } from "./model/project.ts";
import type { Resolution } from "./model/resolution.ts";
import type { Type } from "./model/type.ts";
import { loadPackages } from "./project/packages.ts";
import { resolveNames } from "./resolve/index.ts";
import { placeGlobals } from "./slice/index.ts";
import { withoutEchoes } from "./syntax/echoes.ts";
import type { Checker } from "./types/checker.ts";
import { checkTypes } from "./types/index.ts";

export interface AnalysisOptions extends CompileOptions {
  /** Whether to fill `expressionTypes`, which only the editor needs. */
  recordTypes?: boolean;
}

export interface Analysis {
  files: ProjectFile[];
  resolution: Resolution;
  checker: Checker;
  expressionTypes: Map<Expression, Type> | null;
  /** Sorted by position. */
  diagnostics: Diagnostic[];
}

const DEFAULT_MAX_TYPE_SIZE = 10_000;

function byPosition(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.range.start.line - b.range.start.line || a.range.start.column - b.range.start.column;
}

/** `library` is null while the library itself is analysed. */
export function analyzeFiles(
  project: Project,
  library: Library | null,
  runtime: Runtime,
  options: AnalysisOptions,
): Analysis {
  const diagnostics: Diagnostic[] = [];
  const packages = loadPackages({
    project,
    options,
    library,
    diagnostics,
  });
  const resolution = resolveNames(packages, library, diagnostics);
  const expressionTypes = options.recordTypes ? new Map<Expression, Type>() : null;
  const maxTypeSize = options.maxTypeSize ?? DEFAULT_MAX_TYPE_SIZE;
  const checker = checkTypes({ resolution, project, diagnostics, maxTypeSize, expressionTypes });
  placeGlobals(checker.globals, runtime.primitives, diagnostics);
  const files = packages.flatMap((owner) => owner.files);
  return {
    files,
    resolution,
    checker,
    expressionTypes,
    diagnostics: withoutEchoes(diagnostics, files).sort(byPosition),
  };
}

export function analyze(project: Project, library: Library, options: AnalysisOptions = {}): Analysis {
  return analyzeFiles(project, library, library.runtime, options);
}
