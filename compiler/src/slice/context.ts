import type { Primitive } from "../model/library.ts";
import type { Placements } from "../model/placement.ts";
import type { LocalMark } from "../model/resolution.ts";
import { hasModifier, SERVER_MARKS, type ValueSymbol } from "../model/symbols.ts";
import type { Typing } from "../model/typing.ts";

/** What slicing reads. */
export interface SliceContext {
  typing: Typing;
  localMarks: ReadonlyMap<ValueSymbol, LocalMark>;
  primitives: ReadonlyMap<string, Primitive>;
  /** While globals are being placed, those made so far. */
  placements: Placements;
}

/** The modifier by which a programmer keeps a declaration's code from the browser, if it has one. */
export function serverModifierOf(symbol: ValueSymbol): string | undefined {
  return SERVER_MARKS.find((modifier) => hasModifier(symbol, modifier));
}

const CLIENT_MODIFIERS = ["client", "both", "both_implem"];

export function clientModifierOf(symbol: ValueSymbol): string | undefined {
  return CLIENT_MODIFIERS.find((modifier) => hasModifier(symbol, modifier));
}
