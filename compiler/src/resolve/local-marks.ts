import { markWithoutName } from "../diagnostics/messages/slicing.ts";
import type { Binding } from "../model/ast.ts";
import { SERVER_MARKS, type ValueSymbol } from "../model/symbols.ts";
import type { Resolver } from "./resolver.ts";

/** Notes a modifier that keeps the binding's variables on the server, and says whether there was one. */
export function markLocals(resolver: Resolver, binding: Binding, symbols: ValueSymbol[], isMember: boolean): boolean {
  if (binding.modifiers.length === 0 || resolver.global.file.fromLibrary) return false;
  const [mark] = SERVER_MARKS.flatMap((wanted) => binding.modifiers.filter(({ name }) => name === wanted));
  if (!mark) return false;
  if (symbols.length === 0) resolver.report(mark, markWithoutName(mark.name));
  for (const symbol of symbols) resolver.resolution.localMarks.set(symbol, { modifier: mark.name, isMember });
  return true;
}
