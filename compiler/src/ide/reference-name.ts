import type { Library } from "../model/library.ts";
import { targetOf, type ValueSymbol } from "../model/symbols.ts";

const isPublic = ({ declaration }: ValueSymbol): boolean => declaration?.visibility === "public";

/**
 * The name under which the library's reference lists a symbol; null for one of the project.
 * A member of a private module is listed under a public module that stands for it.
 */
export function referenceNameOf({ values }: Library, symbol: ValueSymbol): string | null {
  if (!symbol.declaration?.fromLibrary) return null;
  if (values.get(symbol.fullName.split(".")[0])?.some(isPublic) ?? true) return symbol.fullName;
  const seen = new Set<ValueSymbol>();
  const queue = [...values.values()].flat().map((one) => ({ one, name: one.name }));
  for (const { one, name } of queue) {
    if (!isPublic(one) || seen.has(one)) continue;
    if (one === symbol) return name;
    seen.add(one);
    targetOf(one).members?.forEach((member) => queue.push({ one: member, name: `${name}.${member.name}` }));
  }
  return null;
}
