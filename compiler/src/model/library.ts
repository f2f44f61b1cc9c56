import type { SourceFile } from "../source/source-file.ts";
import type { Core } from "./core.ts";
import type { Placement } from "./placement.ts";
import type { ValueSymbol } from "./symbols.ts";
import type { Type, TypeDefinition } from "./type.ts";
import type { ConversionKind } from "./typing.ts";

export const LIBRARY_PREFIX = "stdlib:";

export interface Arity {
  least: number;
  /** Infinity with a rest parameter. */
  most: number;
}

export interface Primitive {
  /** `both` also when each side has an implementation of its own. */
  side: "client" | "server" | "both";
  waitsOn: { client: boolean; server: boolean };
  /** Its result or its action depends on more than its arguments. */
  hasEffect: boolean;
  isDatabase: boolean;
  /** How many arguments it takes. Null for a constant or a class, which cannot be called. */
  arity: Arity | null;
}

/** One side's runtime, cut into top-level statements so that a program takes only those that it reaches. */
export interface RuntimeBundle {
  /** `needs` are indexes into this list. */
  statements: { code: string; needs: number[] }[];
  exports: Map<string, { local: string; statement: number }>;
}

export interface Runtime {
  primitives: Map<string, Primitive>;
  client: RuntimeBundle;
  server: RuntimeBundle;
}

/** The library's entries in the tables of `Typing` and `Slicing`. */
export interface LibraryTables {
  order: ReadonlyMap<ValueSymbol, number>;
  types: ReadonlyMap<ValueSymbol, Type>;
  definitions: ReadonlyMap<ValueSymbol, Core>;
  needs: ReadonlyMap<ValueSymbol, readonly Type[]>;
  conversions: Record<ConversionKind, ReadonlyMap<TypeDefinition, ValueSymbol>>;
  placements: ReadonlyMap<ValueSymbol, Placement>;
  cycles: ReadonlyMap<ValueSymbol, readonly ValueSymbol[]>;
}

/** The standard library, already checked. It is plain data, and compiling a project never changes it. */
export interface Library {
  /** The top-level values and modules, of all packages. */
  values: Map<string, ValueSymbol[]>;
  types: Map<string, TypeDefinition>;
  tables: LibraryTables;
  /** For each package, the statements that run when a program imports it. */
  packages: Map<string, ValueSymbol[]>;
  sources: Map<string, SourceFile>;
  runtime: Runtime;
}
