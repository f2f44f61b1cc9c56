import { circularValue } from "../diagnostics/messages/types.ts";
import type { Core } from "../model/core.ts";
import { childrenOf } from "../model/core-walk.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import { isRecursive, type Member } from "../model/resolution.ts";
import type { ValueSymbol } from "../model/symbols.ts";
import type { Checker } from "./checker.ts";

function readsAtOnce(core: Core, found: ValueSymbol[] = []): ValueSymbol[] {
  if (core.kind === "reference") found.push(core.symbol);
  if (core.kind !== "lambda") for (const child of childrenOf(core)) readsAtOnce(child, found);
  return found;
}

/** Functions may name each other in a circle, but a value cannot be made from itself. */
export function reportCircularValues(checker: Checker, group: Member[]): void {
  if (!isRecursive(group)) return;
  const symbols = group.map(({ symbol }) => symbol);
  const reads = new Map(symbols.map((symbol) => [symbol, readsAtOnce(checker.definitions.of(symbol))]));
  for (const [first, ...others] of dependencyOrder(symbols, (symbol) => reads.get(symbol)!)) {
    if (others.length === 0 && !reads.get(first)!.includes(first)) continue;
    const { file } = group.find(({ symbol }) => symbol === first)!;
    checker.within(file, () => checker.report(first.span, circularValue(first, others)));
  }
}
