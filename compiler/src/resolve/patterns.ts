import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/names.ts";
import type { Name, Pattern } from "../model/ast.ts";
import { childrenOf } from "../model/ast-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Resolver } from "./resolver.ts";

/** A variable of patterns that share a body. */
export interface SharedVariable {
  symbol: ValueSymbol;
  names: Name[];
  /** An alternative that does not name it. */
  lacking: Pattern | undefined;
}

/** Declares the variables of patterns that are matched together, and returns them. */
export function declarePatterns(resolver: Resolver, patterns: Pattern[], visibleFrom: number): ValueSymbol[] {
  const symbols = new Map<string, ValueSymbol>();

  function bind(name: Name, bound: Map<string, Name>): void {
    const earlier = bound.get(name.text);
    if (earlier) return resolver.report(name, messages.boundTwice(name.text, earlier));
    bound.set(name.text, name);
    const shared = symbols.get(name.text);
    if (!shared) return void symbols.set(name.text, resolver.declareLocal(name, visibleFrom));
    resolver.resolution.symbols.set(name, shared);
    resolver.resolution.occurrences.push({ file: shared.file, span: name, symbol: shared });
  }

  function visit(pattern: Pattern, bound: Map<string, Name>): void {
    if (pattern.kind === "variable") return bind(pattern.name, bound);
    if (pattern.kind === "annotated") return visit(pattern.pattern, bound);
    if (pattern.kind === "or") return visitAlternatives(pattern.alternatives, bound);
    for (const { role, node } of childrenOf({ role: "pattern", node: pattern }))
      if (role === "pattern") visit(node, bound);
    if ("name" in pattern) bind(pattern.name, bound);
  }

  function visitAlternatives(alternatives: Pattern[], bound: Map<string, Name>): void {
    const choices = alternatives.map((alternative) => {
      const own = new Map(bound);
      visit(alternative, own);
      return own;
    });
    for (const [text, name] of choices.flatMap((own) => [...own])) {
      if (bound.has(text)) continue;
      bound.set(text, name);
      const lacking = choices.findIndex((own) => !own.has(text));
      resolver.sharedVariables.push({
        symbol: symbols.get(text)!,
        names: choices.flatMap((own) => own.get(text) ?? []),
        lacking: alternatives[lacking],
      });
    }
  }

  const bound = new Map<string, Name>();
  for (const pattern of patterns) visit(pattern, bound);
  return [...symbols.values()];
}

/** A variable that the shared body does not use is like `_`: it may be missing from some patterns, or differ in type. */
export function checkSharedVariables({ sharedVariables, used, resolution, diagnostics }: Resolver): void {
  for (const { symbol, names, lacking } of sharedVariables) {
    if (!used.has(symbol)) for (const name of names) resolution.symbols.delete(name);
    else if (lacking)
      diagnostics.push(createDiagnostic(symbol.file, lacking, messages.notBoundEverywhere(symbol.name, names[0])));
  }
}
