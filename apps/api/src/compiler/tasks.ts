// What a compiler thread can be asked.
import type { CheckResult, CompileOptions, CompileResult, EmitOptions, Project } from "../../../../compiler/src/api.ts";
import type { FormatRequest, FormattedProject } from "../../../../compiler/src/format/protocol.ts";
import type { EditorAnswers, EditorQuery, ReferenceEntry } from "../../../../compiler/src/ide/protocol.ts";

export type CompilerTask =
  | { kind: "check"; project: Project }
  | { kind: "compile"; project: Project; emit?: EmitOptions }
  | { kind: "query"; project: Project; query: EditorQuery }
  | { kind: "format"; project: Project; request: FormatRequest }
  | { kind: "reference" }
  | { kind: "source"; path: string };

export interface TaskResults {
  check: CheckResult;
  compile: CompileResult;
  query: EditorAnswers[keyof EditorAnswers];
  format: FormattedProject;
  reference: ReferenceEntry[];
  source: string | undefined;
}

export interface WorkerSetup {
  libraryFile: string;
  options: CompileOptions;
  warmUp: boolean;
}

/** The thread posts `id` back as it begins, which starts the task's clock. */
export interface TaskEnvelope {
  id: number;
  task: CompilerTask;
}
