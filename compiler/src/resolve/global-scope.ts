// Finding a name among the modules around a declaration, its package, its imports and the library.
import type { Expression } from "../model/ast.ts";
import type { ProjectFile } from "../model/project.ts";
import { isImported, type Resolution } from "../model/resolution.ts";
import { isInvented, makeAlias, SERVER_MARKS, targetOf, type ValueSymbol } from "../model/symbols.ts";
import type { GlobalMember } from "./declare.ts";
import { CONVERSION_MODIFIERS, SLICING_MODIFIERS } from "./modifiers.ts";

const HOOK_MODULE = "Syntax";

export function needsNoImport(packageName: string): boolean {
  return packageName === "stdlib.core" || packageName.startsWith("stdlib.core.");
}

function isOwn({ declaration }: ValueSymbol, file: ProjectFile): boolean {
  return declaration!.fromLibrary ? file.fromLibrary : declaration!.packageName === file.package.name;
}

function isExported(symbol: ValueSymbol): boolean {
  const { visibility, fromLibrary } = symbol.declaration!;
  return visibility === "public" && !(fromLibrary && symbol.name === HOOK_MODULE);
}

/** Whether a top-level name can be used in a file. */
function isVisible(resolution: Resolution, symbol: ValueSymbol, file: ProjectFile): boolean {
  if (isOwn(symbol, file)) return true;
  const { packageName, fromLibrary } = symbol.declaration!;
  return (
    isExported(symbol) && (isImported(resolution, file, packageName) || (fromLibrary && needsNoImport(packageName)))
  );
}

/** Whether `member` of `module` can be used by code that stands in `modules`. */
export function isAccessible(
  member: ValueSymbol,
  module: ValueSymbol,
  file: ProjectFile,
  modules: ValueSymbol[],
): boolean {
  const { visibility } = member.declaration!;
  if (visibility === "public" || file.fromLibrary) return true;
  return visibility === "package" ? isOwn(member, file) : modules.includes(module);
}

/** The top-level values and modules that a file can name, its project's first. */
export function* visibleTopLevel(resolution: Resolution, file: ProjectFile): Generator<ValueSymbol> {
  for (const names of [resolution.topLevel, resolution.library?.values]) {
    for (const symbols of names?.values() ?? []) {
      const symbol = symbols.findLast((candidate) => !isInvented(candidate) && isVisible(resolution, candidate, file));
      if (symbol) yield symbol;
    }
  }
}

export class GlobalScope {
  private readonly resolution: Resolution;
  /** The globals that have not yet been looked at for being aliases. */
  private readonly undecided: Map<ValueSymbol, GlobalMember>;

  constructor(resolution: Resolution, members: GlobalMember[]) {
    this.resolution = resolution;
    this.undecided = new Map(members.map((member) => [member.symbol, member]));
    for (const { symbol } of members) this.target(symbol);
  }

  lookUp(name: string, from: GlobalMember): ValueSymbol | undefined {
    // In `x = x + 1` the second `x` is an earlier one, if there is any.
    const self = from.binding.value.kind === "lambda" ? undefined : from.symbol;
    for (const { members } of from.modules) {
      const member = members!.get(name);
      if (member && member !== self) return member;
    }
    return this.lookUpTopLevel(name, from, self) ?? (self?.name === name ? self : undefined);
  }

  lookUpTopLevel(name: string, { file, binding }: GlobalMember, except?: ValueSymbol): ValueSymbol | undefined {
    let best: ValueSymbol | undefined;
    for (const symbol of this.resolution.topLevel.get(name) ?? []) {
      if (symbol === except || !isVisible(this.resolution, symbol, file)) continue;
      const precedes = symbol.file === file.source && symbol.span.start <= binding.pattern.start;
      if (!best || precedes || (isOwn(symbol, file) && !isOwn(best, file))) best = symbol;
    }
    return (
      best ?? this.resolution.library?.values.get(name)?.find((symbol) => isVisible(this.resolution, symbol, file))
    );
  }

  /** A namesake that the file cannot see, with whether an import would show it. */
  outOfSight(name: string): { symbol: ValueSymbol; importable: boolean } | undefined {
    const own = this.resolution.topLevel.get(name) ?? [];
    const exported = [...own, ...(this.resolution.library?.values.get(name) ?? [])].find(isExported);
    const symbol = exported ?? own.at(0);
    return symbol && { symbol, importable: symbol === exported };
  }

  hook(name: string): ValueSymbol | undefined {
    const { library, topLevel } = this.resolution;
    return (library?.values ?? topLevel).get(HOOK_MODULE)?.[0].members?.get(name);
  }

  private target(symbol: ValueSymbol): ValueSymbol {
    const member = this.undecided.get(symbol);
    this.undecided.delete(symbol);
    const named =
      member && !member.binding.type && !isInvented(symbol) && this.staticPath(member.binding.value, member);
    if (named && named !== symbol) {
      const hasOwnRole = symbol.declaration!.modifiers.some(
        (modifier) => SLICING_MODIFIERS.has(modifier) || CONVERSION_MODIFIERS.has(modifier) || modifier === "async",
      );
      // A module can go by another name inside a marked one, but not with a mark of its own, which would be lost.
      const isMarked = member.binding.modifiers.some(({ name }) => SERVER_MARKS.includes(name));
      if (named.kind === "module" ? !isMarked : !hasOwnRole) makeAlias(symbol, named);
    }
    return targetOf(symbol);
  }

  private staticPath(expression: Expression, from: GlobalMember): ValueSymbol | undefined {
    let symbol: ValueSymbol | undefined;
    if (expression.kind === "variable") symbol = this.lookUp(expression.name.text, from);
    if (expression.kind === "field") {
      const { record, name } = expression;
      symbol = isTopLevelDirective(record)
        ? this.lookUpTopLevel(name.text, from)
        : this.staticPath(record, from)?.members?.get(name.text);
    }
    return symbol && this.target(symbol);
  }
}

export function isTopLevelDirective(expression: Expression): boolean {
  return expression.kind === "directive" && expression.name.text === "toplevel";
}
