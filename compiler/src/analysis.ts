// The phases up to slicing. Each returns its results with its mistakes, and the next goes on.
import type { CompileOptions, Project } from "./api.ts";
import type { Diagnostic } from "./model/diagnostic.ts";
import type { Library, Runtime } from "./model/library.ts";
import type { Slicing } from "./model/placement.ts";
import type { ProjectFile } from "./model/project.ts";
import type { Resolution } from "./model/resolution.ts";
import type { Typing } from "./model/typing.ts";
import { loadPlugins } from "./plugins/index.ts";
import { loadPackages } from "./project/packages.ts";
import { resolveNames } from "./resolve/index.ts";
import { HandlerSlicer } from "./slice/handlers.ts";
import { placeGlobals } from "./slice/index.ts";
import { withoutEchoes } from "./syntax/echoes.ts";
import { checkTypes } from "./types/index.ts";

/** Nothing changes it once it is made, so it can serve a check, a build and any number of queries. */
export interface Analysis {
  readonly project: Project;
  readonly files: ProjectFile[];
  readonly resolution: Resolution;
  readonly typing: Typing;
  readonly slicing: Slicing;
  /** Those of all phases, sorted by position. */
  readonly diagnostics: Diagnostic[];
}

const DEFAULT_MAX_TYPE_SIZE = 10_000;

export function byPosition(a: Diagnostic, b: Diagnostic): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return a.range.start.line - b.range.start.line || a.range.start.column - b.range.start.column;
}

/** `library` is null while the library itself is analysed. */
export function analyzeFiles(
  project: Project,
  library: Library | null,
  runtime: Runtime,
  options: CompileOptions,
): Analysis {
  const { maxTypeSize = DEFAULT_MAX_TYPE_SIZE } = options;
  const loaded = loadPackages({ project, options, library });
  const plugins = loadPlugins({ ...loaded, project, options });
  const resolution = resolveNames(loaded.packages, plugins, library);
  const typing = checkTypes({ resolution, project, maxTypeSize });
  const slicing = placeGlobals(typing, resolution, runtime);

  const files = loaded.packages.flatMap((owner) => owner.files);
  const diagnostics = [loaded, plugins, resolution, typing, slicing].flatMap((phase) => phase.diagnostics);
  return {
    project,
    files,
    resolution,
    typing,
    slicing,
    diagnostics: withoutEchoes(diagnostics, files).sort(byPosition),
  };
}

/** Decides where the handlers of an analysed project run. That takes a pass of its own, which a check does not need. */
export function handlerSlicerOf({ resolution, typing, slicing }: Analysis, { runtime }: Library): HandlerSlicer {
  const { localMarks } = resolution;
  return new HandlerSlicer({ typing, localMarks, primitives: runtime.primitives, placements: slicing.placements });
}

export function analyze(project: Project, library: Library, options: CompileOptions = {}): Analysis {
  return analyzeFiles(project, library, library.runtime, options);
}
