import type { Core, CoreLambda } from "../model/core.ts";
import { bindersOf, childrenOf } from "../model/core-walk.ts";
import type { Closure } from "../model/handlers.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import { isFunction, type Typing } from "../model/typing.ts";

/** What a function needs from around it, with what the local functions that it names need. */
export function closeOver(typing: Typing, lambda: CoreLambda): Closure {
  const closure: Closure = { captures: [], functions: [] };
  const known = new Set<ValueSymbol>();
  function visit(core: Core): void {
    for (const symbol of bindersOf(core)) known.add(symbol);
    for (const child of childrenOf(core)) visit(child);
    if (core.kind !== "reference" || core.symbol.kind !== "local" || known.has(core.symbol)) return;
    const { symbol } = core;
    known.add(symbol);
    if (!isFunction(typing, symbol)) return void closure.captures.push(symbol);
    closure.functions.push(symbol);
    visit(typing.definitions.of(symbol));
  }
  visit(lambda);
  return closure;
}
