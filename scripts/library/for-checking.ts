import { lambda, VOID } from "../../compiler/src/model/core-builders.ts";
import type { Library, RuntimeBundle } from "../../compiler/src/model/library.ts";
import type { ValueSymbol } from "../../compiler/src/model/symbols.ts";

const NO_CODE: RuntimeBundle = { statements: [], exports: new Map() };
const SOME_FUNCTION = lambda([], VOID);

const ofGlobals = <Value>(table: ReadonlyMap<ValueSymbol, Value>): Map<ValueSymbol, Value> =>
  new Map([...table].filter(([{ kind }]) => kind === "global"));

/** The library without its code, which is most of its size. It can check a project, and cannot build one. */
export function forChecking({ tables, runtime, ...library }: Library): Library {
  const definitions = ofGlobals(tables.definitions);
  for (const [symbol, { kind }] of definitions) definitions.set(symbol, kind === "lambda" ? SOME_FUNCTION : VOID);
  return {
    ...library,
    tables: { ...tables, definitions, types: ofGlobals(tables.types), needs: ofGlobals(tables.needs) },
    runtime: { ...runtime, client: NO_CODE, server: NO_CODE },
  };
}
