import type { CompiledProgram, Diagnostic, EmitOptions, Project } from "../../../../compiler/src/api.ts";
import { ApiError } from "../http/api-error.ts";
import type { CompilerPool } from "./compiler-pool.ts";

/** The 422 for a project with mistakes. */
export class CompileFailure extends ApiError {
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const count = diagnostics.filter(({ severity }) => severity === "error").length;
    super(422, "compile-failed", `The project has ${count === 1 ? "an error" : `${count} errors`}.`);
    this.diagnostics = diagnostics;
  }
}

export async function compileOrRefuse(
  compiler: CompilerPool,
  project: Project,
  signal: AbortSignal,
  emit?: EmitOptions,
): Promise<CompiledProgram> {
  const { program, diagnostics } = await compiler.compile(project, signal, emit);
  if (!program) throw new CompileFailure(diagnostics);
  return program;
}
