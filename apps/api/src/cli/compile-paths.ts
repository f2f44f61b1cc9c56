import { join, relative } from "node:path";
import { styleText } from "node:util";
import type { CheckResult, CompileResult, Project } from "../../../../compiler/src/api.ts";
import { textOf } from "../../../../compiler/src/project/project-files.ts";
import { createSourceFile } from "../../../../compiler/src/source/source-file.ts";
import { CompilerPool } from "../compiler/compiler-pool.ts";
import type { Settings } from "../settings.ts";
import { renderDiagnostic } from "./code-frame.ts";
import { readProjectOnDisk, type ProjectOnDisk } from "./read-project.ts";

export interface ProjectOptions {
  /** Each is `NAME=VALUE`, or `NAME` alone for the value 1. */
  env?: string[];
  arg?: string[];
}

export function loadProject(paths: string[], { env = [], arg }: ProjectOptions): ProjectOnDisk {
  const { root, project, problem } = readProjectOnDisk(paths);
  if (problem) process.stderr.write(`${problem}\n`);
  const pairs = env.map((pair) => (pair.includes("=") ? pair.split(/=(.*)/s, 2) : [pair, "1"]));
  const merged: Project["env"] = { ...project.env, ...Object.fromEntries(pairs) };
  return { root, project: { ...project, env: merged, args: arg?.length ? arg : project.args } };
}

export async function withCompiler<T>(
  settings: Settings,
  use: (compiler: CompilerPool) => Promise<T>,
  onlyChecks = false,
): Promise<T> {
  const compiler = new CompilerPool({ ...settings.compiler, oneShot: true, onlyChecks });
  try {
    return await use(compiler);
  } finally {
    await compiler.close();
  }
}

/** Prints any diagnostics on standard error, and gives the program unless there were errors. */
export async function compileAloud(settings: Settings, source: ProjectOnDisk): Promise<CompileResult["program"]> {
  const result = await withCompiler(settings, (compiler) => compiler.compile(source.project));
  printDiagnostics(result, source, process.stderr);
  return result.program;
}

/** A project's path as seen from the working folder, so that a terminal can link it. */
export function displayPath({ root }: ProjectOnDisk, path: string): string {
  if (path.startsWith("stdlib:")) return path;
  const near = relative(".", join(root, path));
  return near.startsWith("..") ? join(root, path) : near;
}

export function printDiagnostics(
  { diagnostics }: Pick<CheckResult, "diagnostics">,
  source: ProjectOnDisk,
  stream: NodeJS.WriteStream,
): void {
  const lines = new Map<string, string[]>();
  const linesOf = (path: string): string[] => {
    const known = lines.get(path) ?? sourceLines(source.project, path);
    lines.set(path, known);
    return known;
  };
  for (const diagnostic of diagnostics) {
    const text = renderDiagnostic(diagnostic, {
      linesOf,
      nameOf: (path) => displayPath(source, path),
      paint: (style, part) => styleText(style, part, { stream }),
    });
    stream.write(`${text}\n\n`);
  }
}

function sourceLines({ files }: Project, path: string): string[] {
  if (!Object.hasOwn(files, path)) return [];
  return createSourceFile(path, textOf(files[path])).text.split("\n");
}
