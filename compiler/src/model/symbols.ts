import type { SourceFile, Span } from "../source/source-file.ts";
import type { Core } from "./core.ts";
import type { Placement } from "./placement.ts";
import type { Type, TypeVariable } from "./type.ts";

/** A named value. Resolving makes it, and each later phase fills in its own part. */
export interface ValueSymbol {
  /**
   * A `module` is a top-level module, or one inside it. Its members are `global`, like other top-level values.
   * The members of any other module, such as a functor's, are `local`.
   */
  kind: "local" | "global" | "module";
  /** A name that the compiler invents starts with `$`. */
  name: string;
  /** With the modules around it: `List.map`. */
  fullName: string;
  file: SourceFile;
  /** Of its name. */
  span: Span;
  /** Of a global or a module. */
  declaration: Declared | null;
  members: Map<string, ValueSymbol> | null;
  /** `map = List.map` is another name for the same symbol, and has no type or definition of its own. */
  aliasOf: ValueSymbol | null;

  type: Type | null;
  /** The generic variables whose descriptors a call passes before its arguments. */
  needs: TypeVariable[];
  /** Of a global, and of a local function. */
  definition: Core | null;
  /** A parameter of an `@expand` function, which is evaluated at each use. */
  byName: boolean;
}

export interface Declared {
  packageName: string;
  fromLibrary: boolean;
  /** `private` is to its module, or to its package when it is in no module. */
  visibility: "public" | "package" | "private";
  /** The names of its modifiers, and of the slicing modifiers of the modules around it. */
  modifiers: string[];
  doc?: string;
  /** The globals that it is mutually recursive with, itself included; empty when it is not recursive. */
  cycle: ValueSymbol[];
  /** Globals are evaluated in this order. */
  order: number;
  placement: Placement | null;
}

export function createSymbol(kind: ValueSymbol["kind"], name: string, file: SourceFile, span: Span): ValueSymbol {
  return {
    kind,
    name,
    fullName: name,
    file,
    span: { start: span.start, end: span.end },
    declaration: null,
    members: null,
    aliasOf: null,
    type: null,
    needs: [],
    definition: null,
    byName: false,
  };
}

export function createDeclared(packageName: string, fromLibrary: boolean, modifiers: string[] = []): Declared {
  const visibility = modifiers.includes("private") ? "private" : modifiers.includes("package") ? "package" : "public";
  return { packageName, fromLibrary, visibility, modifiers, doc: undefined, cycle: [], order: 0, placement: null };
}

/** The symbol that an alias stands for, or the symbol itself. */
export function targetOf(symbol: ValueSymbol): ValueSymbol {
  while (symbol.aliasOf) symbol = symbol.aliasOf;
  return symbol;
}

export function hasModifier(symbol: ValueSymbol, modifier: string): boolean {
  return symbol.declaration?.modifiers.includes(modifier) ?? false;
}

export function isInvented(symbol: ValueSymbol): boolean {
  return symbol.name.startsWith("$");
}

/** What a module holds when it is passed as a value. Aliases of modules are left out, since they can form a loop. */
export function fieldsOfModule({ members }: ValueSymbol): ValueSymbol[] {
  return [...members!.values()].filter(
    (member) => member.declaration!.visibility === "public" && !isInvented(member) && !member.aliasOf?.members,
  );
}
