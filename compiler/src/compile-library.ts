import { analyzeFiles } from "./analysis.ts";
import { createDiagnostic } from "./diagnostics/diagnostic.ts";
import { undeterminedLibraryType } from "./diagnostics/messages/types.ts";
import type { Diagnostic } from "./model/diagnostic.ts";
import { LIBRARY_PREFIX, type Library, type Runtime } from "./model/library.ts";
import { isInvented, type ValueSymbol } from "./model/symbols.ts";
import { GENERIC, GROUND } from "./model/type.ts";
import { variablesOf } from "./model/type-instances.ts";
import { generalize } from "./types/generalize.ts";
import type { Core } from "./model/core.ts";
import { childrenOf } from "./model/core-walk.ts";
import type { SourceFile } from "./source/source-file.ts";
import { primitiveArity } from "./diagnostics/messages/primitives.ts";

/** A primitive has any type, so the checker lets any number of arguments through. */
function checkArities(core: Core, file: SourceFile, runtime: Runtime, diagnostics: Diagnostic[]): void {
  for (const child of childrenOf(core)) checkArities(child, file, runtime, diagnostics);
  if (core.kind !== "primitive") return;
  const { name, args, span } = core;
  const arity = runtime.primitives.get(name)?.arity;
  // Slicing reports one that does not exist.
  if (arity === undefined || (arity && arity.least <= args.length && args.length <= arity.most)) return;
  diagnostics.push(createDiagnostic(file, span, primitiveArity(name, arity, args.length)));
}

/** `files` maps paths under the library's folder to their Opa source. */
export function compileLibrary(
  files: Record<string, string>,
  runtime: Runtime,
): { library: Library; diagnostics: Diagnostic[] } {
  const project = {
    files: Object.fromEntries(Object.entries(files).map(([path, text]) => [LIBRARY_PREFIX + path, text])),
  };
  const { resolution, typing, slicing, diagnostics } = analyzeFiles(project, null, runtime, {});

  for (const symbol of typing.globals) checkArities(typing.definitions.of(symbol), symbol.file, runtime, diagnostics);

  // Whatever stayed unknown would be shared by every project, and decided by the first to use it.
  for (const symbol of typing.globals) {
    const type = typing.types.of(symbol);
    const isUndetermined = variablesOf(type).some(({ level }) => level !== GENERIC);
    generalize(type, GROUND);
    if (isUndetermined && symbol.declaration!.visibility === "public" && !isInvented(symbol)) {
      diagnostics.push(createDiagnostic(symbol.file, symbol.span, undeterminedLibraryType(symbol.fullName)));
    }
  }

  const packages = new Map<string, ValueSymbol[]>(resolution.packages.map(({ name }) => [name, []]));
  for (const symbol of typing.globals) {
    if (symbol.name === "$statement") packages.get(symbol.declaration!.packageName)!.push(symbol);
  }
  const library: Library = {
    values: resolution.topLevel,
    types: new Map(typing.declaredTypes.map((definition) => [definition.name, definition])),
    tables: {
      order: typing.order.own,
      types: typing.types.own,
      definitions: typing.definitions.own,
      needs: typing.needs.own,
      conversions: { stringifier: typing.conversions.stringifier.own, xmlizer: typing.conversions.xmlizer.own },
      placements: slicing.placements.own,
      cycles: slicing.cycles.own,
    },
    packages,
    sources: new Map(resolution.packages.flatMap(({ files }) => files.map(({ source }) => [source.path, source]))),
    runtime,
  };
  return { library, diagnostics };
}
