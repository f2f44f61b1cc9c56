// The result of types/.
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Expression } from "./ast.ts";
import type { Core, Reference } from "./core.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { PrintedConflict } from "./mismatch.ts";
import type { ProjectFile } from "./project.ts";
import type { Schema } from "./schema.ts";
import type { ValueSymbol } from "./symbols.ts";
import type { LazyTable, Table } from "./table.ts";
import type { Type, TypeDefinition } from "./type.ts";
import { expand } from "./type-instances.ts";

/** The directives that say how a type's values appear in text and in XHTML. */
export type ConversionKind = "stringifier" | "xmlizer";

export interface TypeOccurrence {
  file: SourceFile;
  span: Span;
  definition: TypeDefinition;
}

export interface Typing {
  /** The project's globals in the order of their evaluation, with those that the checker added. */
  readonly globals: readonly ValueSymbol[];
  /** Each global's place in that order, in which the library's come first. */
  readonly order: Table<ValueSymbol, number>;
  /** Of each global and local. A module and an alias have none. */
  readonly types: Table<ValueSymbol, Type>;
  /** Of each global, and each local function. */
  readonly definitions: Table<ValueSymbol, Core>;
  /** Whether the code of some polymorphic field needs descriptors, so that each use of such a field must give them. */
  readonly hasPolymorphicFields: boolean;
  /** The names of the polymorphic fields that some code takes for plain ones. */
  readonly takenAsPlain: ReadonlySet<string>;
  /** The generic parts of its type whose descriptors a use passes, before any arguments. Read it with `needsOf`. */
  readonly needs: Table<ValueSymbol, readonly Type[]>;
  /** The parameters of the project's `@expand` functions, which are evaluated at each use. */
  readonly byName: ReadonlySet<ValueSymbol>;
  readonly conversions: Record<ConversionKind, Table<TypeDefinition, ValueSymbol>>;
  /** The project's type declarations. */
  readonly declaredTypes: readonly TypeDefinition[];
  /** Each use of a type's name. */
  readonly typeOccurrences: readonly TypeOccurrence[];
  readonly schema: Schema;
  /** Where the `gt` of `if (c) {gt}` turned out to be a case. */
  readonly bareCases: readonly { path: string; start: number }[];
  readonly expressionTypes: Omit<LazyTable<Expression, Type>, "set">;
  readonly diagnostics: readonly Diagnostic[];
  /** The facts behind those of them that are conflicts of types. */
  readonly conflicts: ReadonlyMap<Diagnostic, PrintedConflict>;
}

export function isFunction({ definitions }: Typing, symbol: ValueSymbol): boolean {
  return definitions.get(symbol)?.kind === "lambda";
}

export function needsOf({ needs }: Typing, symbol: ValueSymbol): readonly Type[] {
  return needs.get(symbol) ?? [];
}

/** The type that a use gives to one of the parts that its symbol needs. */
export function typeArgument({ instantiation }: Reference, needed: Type): Type {
  return (instantiation?.get(needed) as Type | undefined) ?? needed;
}

/** Whether a file's package is kept from seeing what a type's name stands for. */
export function isHiddenFrom(file: ProjectFile, { visibility, fromLibrary, packageName }: TypeDefinition): boolean {
  if (visibility === "public" || file.fromLibrary) return false;
  return fromLibrary || packageName !== file.package.name;
}

export function isNameableIn(file: ProjectFile, definition: TypeDefinition): boolean {
  return definition.visibility !== "private" || !isHiddenFrom(file, definition);
}

/** The structure behind a type's names, as far as a file may see it. */
export function viewFrom(file: ProjectFile, type: Type): Type {
  return expand(type, (definition) => isHiddenFrom(file, definition));
}
