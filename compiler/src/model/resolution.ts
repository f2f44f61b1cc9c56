// The result of resolve/.
import type { SourceFile, Span } from "../source/source-file.ts";
import type { Binding, Expression, ModuleExpression, Name, RecursiveBindings } from "./ast.ts";
import type { DatabaseEntry } from "./database-ast.ts";
import type { Diagnostic } from "./diagnostic.ts";
import type { Library } from "./library.ts";
import type { PluginFunction, Plugins } from "./plugins.ts";
import type { Package, ProjectFile } from "./project.ts";
import type { ValueSymbol } from "./symbols.ts";

/** A binding that sees its neighbours: at the top level, in a module, or under `recursive`. */
export interface Member {
  symbol: ValueSymbol;
  binding: Binding;
  file: ProjectFile;
  /** The neighbours that it names. */
  uses: Member[];
}

interface Occurrence {
  file: SourceFile;
  span: Span;
  symbol: ValueSymbol;
}

/** A modifier that keeps a local, or a member of a functor or a local module, on the server. */
export interface LocalMark {
  modifier: string;
  isMember: boolean;
}

/** What every name in a project stands for. */
export interface Resolution {
  /** Null while the library itself is compiled. */
  library: Library | null;
  packages: Package[];
  plugins: Plugins;
  /** The hidden global of each plugin function that the project names. */
  pluginSymbols: Map<PluginFunction, ValueSymbol>;
  /** The project's top-level names, of all packages. */
  topLevel: Map<string, ValueSymbol[]>;
  /** For each name in a pattern, and each variable, hook, directive or `Module.member` that was found. */
  symbols: Map<Name | Expression, ValueSymbol>;
  /** The `gt` of `if (c) {gt}` where nothing has that name, with the error that it is if no such case fits. */
  bareCases: Map<Expression, Diagnostic>;
  /** The globals, with each group after those that it uses. */
  groups: Member[][];
  innerGroups: Map<ModuleExpression | RecursiveBindings, Member[][]>;
  /** The hidden global that holds each default value of the database. */
  defaults: Map<DatabaseEntry, ValueSymbol>;
  /** The project's globals and modules, in source order. */
  declared: ValueSymbol[];
  /** Each use of a name, its declaration excepted. */
  occurrences: Occurrence[];
  /** Each local, with the stretch of its file that sees it. */
  locals: { symbol: ValueSymbol; visibleIn: Span }[];
  /** Those of the project alone. */
  localMarks: Map<ValueSymbol, LocalMark>;
  /** The imports that were reported as missing. They count as written, since one import mends every use. */
  assumedImports: Map<Package, Set<string>>;
  diagnostics: Diagnostic[];
}

export function isImported({ assumedImports }: Resolution, file: ProjectFile, packageName: string): boolean {
  return file.package.imports.has(packageName) || (assumedImports.get(file.package)?.has(packageName) ?? false);
}

export function isRecursive(group: Member[]): boolean {
  return group.length > 1 || group[0].uses.includes(group[0]);
}
