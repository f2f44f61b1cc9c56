import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/names.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Library } from "../model/library.ts";
import type { Plugins } from "../model/plugins.ts";
import type { Package } from "../model/project.ts";
import type { Member, Resolution } from "../model/resolution.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { declareGlobals } from "./declare.ts";
import { resolveExpression } from "./expressions.ts";
import { CONVERSION_MODIFIERS } from "./modifiers.ts";
import { checkSharedVariables } from "./patterns.ts";
import { Resolver } from "./resolver.ts";

function isPrivateHelper({ declaration }: ValueSymbol): boolean {
  return (
    declaration!.visibility === "private" && !declaration!.modifiers.some((name) => CONVERSION_MODIFIERS.has(name))
  );
}

function warnAboutUnused({ resolution, expectedToBeUsed, used, diagnostics }: Resolver): void {
  // The parser may have skipped the very use.
  const damaged = new Set(
    resolution.packages.flatMap(({ files }) =>
      files.filter((file) => file.diagnostics.some(({ severity }) => severity === "error")).map(({ source }) => source),
    ),
  );
  for (const symbol of [...expectedToBeUsed, ...resolution.declared.filter(isPrivateHelper)]) {
    if (used.has(symbol) || /^[_$]/.test(symbol.name) || damaged.has(symbol.file)) continue;
    diagnostics.push(createDiagnostic(symbol.file, symbol.span, messages.unusedName(symbol.name)));
  }
}

/** Finds what every name stands for, and the order in which the top level is checked and run. */
export function resolveNames(packages: Package[], plugins: Plugins, library: Library | null): Resolution {
  const resolution: Resolution = {
    library,
    packages,
    plugins,
    pluginSymbols: new Map(),
    topLevel: new Map(),
    symbols: new Map(),
    bareCases: new Map(),
    groups: [],
    innerGroups: new Map(),
    defaults: new Map(),
    declared: [],
    occurrences: [],
    locals: [],
    localMarks: new Map(),
    assumedImports: new Map(),
    diagnostics: [],
  };
  const globals = declareGlobals(resolution);
  const resolver = new Resolver(resolution, globals);
  for (const member of globals) {
    resolver.enterGlobal(member);
    if (member.symbol.aliasOf) resolver.path(member.binding.value);
    else resolveExpression(resolver, member.binding.value);
  }
  checkSharedVariables(resolver);
  warnAboutUnused(resolver);
  const defined = globals.filter(({ symbol }) => !symbol.aliasOf);
  resolution.groups = dependencyOrder<Member>(defined, ({ uses }) => uses);
  return resolution;
}
