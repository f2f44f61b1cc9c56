import * as messages from "../diagnostics/messages/names.ts";
import type { Name, Pattern } from "../syntax/ast.ts";
import type { Resolver } from "./resolver.ts";
import type { ValueSymbol } from "./symbols.ts";

function partsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case "record":
      return pattern.fields.map((field) => field.pattern);
    case "tuple":
      return pattern.items;
    case "list":
      return pattern.tail ? [...pattern.items, pattern.tail] : pattern.items;
    case "alias":
    case "annotated":
      return [pattern.pattern];
    default:
      return [];
  }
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
    for (const part of partsOf(pattern)) visit(part, bound);
    if (pattern.kind === "variable" || pattern.kind === "alias") bind(pattern.name, bound);
    if (pattern.kind !== "or") return;
    const choices = pattern.alternatives.map((alternative) => {
      const own = new Map(bound);
      visit(alternative, own);
      return own;
    });
    for (const [text, name] of choices.flatMap((own) => [...own])) {
      if (bound.has(text)) continue;
      bound.set(text, name);
      const lacking = choices.findIndex((own) => !own.has(text));
      if (lacking >= 0) resolver.report(pattern.alternatives[lacking], messages.notBoundEverywhere(text, name));
    }
  }

  const bound = new Map<string, Name>();
  for (const pattern of patterns) visit(pattern, bound);
  return [...symbols.values()];
}
