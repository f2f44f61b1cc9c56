// The compiler: pure functions of a project and the checked library.
import type { Analysis } from "./analysis.ts";
import type { BindingSummary, CheckResult, CompileOptions, CompileResult, EmitOptions, Project } from "./api.ts";
import { constraintsOf } from "./diagnostics/describe-type.ts";
import { explainSide } from "./diagnostics/messages/slicing.ts";
import { TypePrinter } from "./diagnostics/print-type.ts";
import { emitProgram } from "./emit/index.ts";
import { createWorkspace, type Workspace } from "./ide/document.ts";
import { bindingsByOffset, unwrittenType } from "./ide/unwritten-types.ts";
import type { Library } from "./model/library.ts";
import { isInvented, targetOf } from "./model/symbols.ts";
import { isFunction } from "./model/typing.ts";
import { diagnose } from "./repair/index.ts";
import { withSlips } from "./slips/index.ts";
import { rangeOf } from "./source/source-file.ts";

export type * from "./api.ts";
export type { Library } from "./model/library.ts";

/** Enough to mend at one sitting; a file of noise could otherwise give one for each character. */
const MAX_DIAGNOSTICS = 500;

function summarizeBindings({ resolution, typing, slicing: { placements }, files }: Analysis): BindingSummary[] {
  const syntaxes = new Map(files.map(({ source, syntax }) => [source, syntax]));
  const bindings = new Map(files.map((file) => [file.source, bindingsByOffset(file)]));
  return resolution.declared
    .filter((symbol) => !isInvented(symbol))
    .map((symbol): BindingSummary => {
      const target = targetOf(symbol);
      const placement = placements.get(target);
      const type = typing.types.get(target);
      const binding = bindings.get(symbol.file)?.get(symbol.span.start);
      const printer = new TypePrinter(syntaxes.get(symbol.file));
      return {
        name: symbol.fullName,
        type: type ? printer.print(type) : "module",
        constraints: (type && constraintsOf(type, printer)) || undefined,
        unwrittenType: type ? unwrittenType(binding, type, new TypePrinter(syntaxes.get(symbol.file))) : "",
        side: placement?.side,
        sideReason: placement ? explainSide(placements, target) : undefined,
        kind: target.members ? "module" : isFunction(typing, target) ? "function" : "value",
        path: symbol.file.path,
        range: rangeOf(symbol.file, symbol.span),
      };
    });
}

function diagnosticsOf({ analysis, library, options }: Workspace): Pick<CheckResult, "ok" | "diagnostics"> {
  const diagnostics = withSlips(analysis(), diagnose(analysis(), library, options));
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const shown = diagnostics.length > MAX_DIAGNOSTICS && errors.length > 0 ? errors : diagnostics;
  return { ok: errors.length === 0, diagnostics: shown.slice(0, MAX_DIAGNOSTICS) };
}

export function checkIn(workspace: Workspace): CheckResult {
  return { ...diagnosticsOf(workspace), bindings: summarizeBindings(workspace.analysis()) };
}

export function buildIn(workspace: Workspace, emit?: EmitOptions): Omit<CompileResult, "bindings"> {
  const { ok, diagnostics } = diagnosticsOf(workspace);
  const { analysis, library, options } = workspace;
  return { ok, diagnostics, program: ok ? emitProgram(analysis(), library, { ...options, ...emit }) : null };
}

export function check(project: Project, library: Library, options: CompileOptions = {}): CheckResult {
  return checkIn(createWorkspace(project, library, options));
}

export function compile(project: Project, library: Library, options: CompileOptions & EmitOptions = {}): CompileResult {
  const workspace = createWorkspace(project, library, options);
  return { ...buildIn(workspace, options), bindings: summarizeBindings(workspace.analysis()) };
}
