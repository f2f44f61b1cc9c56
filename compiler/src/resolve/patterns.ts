import { createDiagnostic } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/names.ts";
import type { Name, Pattern } from "../model/ast.ts";
import { visitPattern, type AstVisitor } from "../model/ast-walk.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Resolver } from "./resolver.ts";

/** A variable of patterns that share a body. */
export interface SharedVariable {
  symbol: ValueSymbol;
  names: Name[];
  /** An alternative that does not name it. */
  lacking: Pattern | undefined;
}

/** Finds the variables of patterns that are matched together. */
class PatternNames implements AstVisitor {
  readonly symbols: ValueSymbol[] = [];
  private readonly resolver: Resolver;
  private readonly visibleFrom: number;
  /** The names so far, without those of other alternatives. */
  private bound: Name[] = [];

  constructor(resolver: Resolver, visibleFrom: number) {
    this.resolver = resolver;
    this.visibleFrom = visibleFrom;
  }

  pattern(pattern: Pattern): void {
    if (pattern.kind === "or") return this.alternatives(pattern.alternatives);
    visitPattern(pattern, this);
    if (pattern.kind === "variable" || pattern.kind === "alias") this.bind(pattern.name);
  }

  private bind(name: Name): void {
    const { resolver, symbols } = this;
    const namesake = resolver.scopes.lookUp(name.text);
    const shared = namesake && symbols.includes(namesake) ? namesake : undefined;
    const earlier = shared && among(this.bound, name);
    if (earlier) return resolver.report(name, messages.boundTwice(name.text, earlier));
    this.bound.push(name);
    if (!shared) return void symbols.push(resolver.declareLocal(name, this.visibleFrom));
    resolver.resolution.symbols.set(name, shared);
    resolver.resolution.occurrences.push({ file: shared.file, span: name, symbol: shared });
  }

  private alternatives(alternatives: Pattern[]): void {
    const { bound, resolver } = this;
    const choices = alternatives.map((alternative) => {
      this.bound = [...bound];
      this.pattern(alternative);
      return new Map(this.bound.slice(bound.length).map((name) => [name.text, name]));
    });
    this.bound = bound;
    for (const text of new Set(choices.flatMap((own) => [...own.keys()]))) {
      const names = choices.flatMap((own) => own.get(text) ?? []);
      const lacking = alternatives[choices.findIndex((own) => !own.has(text))];
      bound.push(names[0]);
      resolver.sharedVariables.push({ symbol: resolver.scopes.lookUp(text)!, names, lacking });
    }
  }
}

function among(names: Name[], { text }: Name): Name | undefined {
  return names.find((name) => name.text === text);
}

/** Declares the variables of patterns that are matched together, and returns them. */
export function declarePatterns(resolver: Resolver, patterns: Pattern[], visibleFrom: number): ValueSymbol[] {
  const names = new PatternNames(resolver, visibleFrom);
  for (const pattern of patterns) names.pattern(pattern);
  return names.symbols;
}

/** A variable that the shared body does not use is like `_`: it may be missing from some patterns, or differ in type. */
export function checkSharedVariables({ sharedVariables, used, resolution, diagnostics }: Resolver): void {
  for (const { symbol, names, lacking } of sharedVariables) {
    if (!used.has(symbol)) for (const name of names) resolution.symbols.delete(name);
    else if (lacking)
      diagnostics.push(createDiagnostic(symbol.file, lacking, messages.notBoundEverywhere(symbol.name, names[0])));
  }
}
