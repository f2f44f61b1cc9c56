// Places every global, after those that it names.
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Runtime } from "../model/library.ts";
import type { Placement, Slicing } from "../model/placement.ts";
import type { Resolution } from "../model/resolution.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { WritableTable } from "../model/table.ts";
import type { Typing } from "../model/typing.ts";
import { reportConflicts } from "./conflicts.ts";
import { clientModifierOf, serverModifierOf, type SliceContext } from "./context.ts";
import { reportCrossingTypes } from "./crossing-types.ts";
import { place, unplaced } from "./place.ts";
import { withServerHandlers } from "./server-handlers.ts";
import { usesOf, type Uses } from "./uses.ts";

function summary(placement: Placement): string {
  return Object.values(placement)
    .map((fact) => (typeof fact === "object" ? fact !== null : fact))
    .join();
}

/** The library's are placed already, unless it is the project. */
function projectGlobalsIn({ globals }: Uses, isLibrary: boolean): ValueSymbol[] {
  const symbols: ValueSymbol[] = [];
  for (const { node } of globals) if (isLibrary || !node.symbol.declaration!.fromLibrary) symbols.push(node.symbol);
  return symbols;
}

/** Client code, and the unmarked globals that it leads to. */
function wantedByClient(
  globals: readonly ValueSymbol[],
  named: (symbol: ValueSymbol) => ValueSymbol[],
): Set<ValueSymbol> {
  const wanted = new Set(globals.filter((symbol) => clientModifierOf(symbol) && !symbol.declaration!.fromLibrary));
  for (const symbol of wanted)
    for (const other of named(symbol))
      if (!other.declaration!.fromLibrary && !serverModifierOf(other)) wanted.add(other);
  return wanted;
}

export function placeGlobals(typing: Typing, { library, localMarks }: Resolution, { primitives }: Runtime): Slicing {
  const { globals } = typing;
  const placements = new WritableTable(library?.tables.placements);
  const cycles = new WritableTable(library?.tables.cycles);
  const diagnostics: Diagnostic[] = [];
  const context: SliceContext = { typing, localMarks, primitives, placements };
  const uses = new Map(globals.map((symbol) => [symbol, usesOf(context, typing.definitions.of(symbol))]));
  const ownUses = new Map(globals.map((symbol) => [symbol, projectGlobalsIn(uses.get(symbol)!, library === null)]));
  const named = (symbol: ValueSymbol): ValueSymbol[] => ownUses.get(symbol)!;
  const [namedByClient, namedByOthers] = [new Set<ValueSymbol>(), new Set<ValueSymbol>()];
  for (const symbol of globals) {
    const namedBy = hasModifier(symbol, "client") ? namedByClient : namedByOthers;
    for (const other of named(symbol)) namedBy.add(other);
  }
  const wanted = wantedByClient(globals, named);
  const usesAsPlaced = (symbol: ValueSymbol): Uses =>
    wanted.has(symbol) ? withServerHandlers(context, uses.get(symbol)!) : uses.get(symbol)!;

  for (const group of dependencyOrder(globals, named)) {
    const isCycle = group.length > 1 || named(group[0]).includes(group[0]);
    for (const symbol of isCycle ? group : []) {
      placements.set(symbol, unplaced());
      cycles.set(symbol, group);
    }
    // Each round can carry a fact one step further round the cycle.
    for (let round = 0, changed = true; changed && round <= 2 * group.length; round++) {
      changed = false;
      for (const symbol of round % 2 === 0 ? group : group.toReversed()) {
        const isNamedOnlyByClient = namedByClient.has(symbol) && !namedByOthers.has(symbol);
        const placement = place(context, symbol, usesAsPlaced(symbol), isNamedOnlyByClient);
        changed ||= isCycle && summary(placement) !== summary(placements.of(symbol));
        placements.set(symbol, placement);
      }
    }
    for (const symbol of group) reportConflicts(context, symbol, usesAsPlaced(symbol), wanted.has(symbol), diagnostics);
  }
  reportCrossingTypes(context, uses, diagnostics);
  return { placements, cycles, diagnostics };
}
