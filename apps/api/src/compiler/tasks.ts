// What a compiler thread can be asked.
import type { CompileOptions, CompileResult, EmitOptions, Project } from "../../../../compiler/src/api.ts";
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
  /** A `CheckResult` as JSON, which crosses threads far quicker than its objects do. */
  check: string;
  compile: Pick<CompileResult, "diagnostics" | "program">;
  query: EditorAnswers[keyof EditorAnswers];
  format: FormattedProject;
  reference: ReferenceEntry[];
  source: string | undefined;
}

export interface WorkerSetup {
  libraryFile: string;
  options: CompileOptions;
  warmUpRounds: number;
}
