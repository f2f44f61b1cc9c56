import type { SourceFile, Span } from "../source/source-file.ts";

/** A named value, as resolving found it. What a later phase learns about it is in that phase's tables. */
export interface ValueSymbol {
  /**
   * A `module` is a top-level module, or one inside it. Its members are `global`, like other top-level values.
   * The members of any other module, such as a functor's, are `local`.
   */
  readonly kind: "local" | "global" | "module";
  /** A name that the compiler invents starts with `$`. */
  readonly name: string;
  /** With the modules around it: `List.map`. */
  readonly fullName: string;
  readonly file: SourceFile;
  /** Of its name. */
  readonly span: Span;
  /** Of a global or a module. */
  readonly declaration: Declared | null;
  readonly members: Map<string, ValueSymbol> | null;
  /** `map = List.map` is another name for the same symbol, and has no type or definition of its own. */
  readonly aliasOf: ValueSymbol | null;
}

export interface Declared {
  readonly packageName: string;
  readonly fromLibrary: boolean;
  /** `private` is to its module, or to its package when it is in no module. */
  readonly visibility: "public" | "package" | "private";
  /** The names of its modifiers, and of the slicing modifiers of the modules around it. */
  readonly modifiers: string[];
  readonly doc?: string;
}

/** A symbol that its maker has not finished. */
export type DraftSymbol = { -readonly [Field in keyof ValueSymbol]: ValueSymbol[Field] };

export function createSymbol(kind: ValueSymbol["kind"], name: string, file: SourceFile, span: Span): DraftSymbol {
  return {
    kind,
    name,
    fullName: name,
    file,
    span: { start: span.start, end: span.end },
    declaration: null,
    members: null,
    aliasOf: null,
  };
}

export function createDeclared(
  packageName: string,
  fromLibrary: boolean,
  modifiers: string[] = [],
  doc?: string,
): Declared {
  const visibility = modifiers.includes("private") ? "private" : modifiers.includes("package") ? "package" : "public";
  return { packageName, fromLibrary, visibility, modifiers, doc };
}

/** Only for resolve/, which finds aliases once all the symbols exist. */
export function makeAlias(symbol: DraftSymbol, target: ValueSymbol): void {
  symbol.aliasOf = target;
}

/** The symbol that an alias stands for, or the symbol itself. */
export function targetOf(symbol: ValueSymbol): ValueSymbol {
  while (symbol.aliasOf) symbol = symbol.aliasOf;
  return symbol;
}

/** The modifiers by which a programmer keeps code from the browser, the strictest first. */
export const SERVER_MARKS = ["protected", "server", "exposed"];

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
