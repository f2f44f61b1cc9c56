// Decides the side of every global: both where it can, and otherwise the one where it must be.
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/slicing.ts";
import { isValue } from "../model/core-walk.ts";
import { dependencyOrder } from "../model/dependency-order.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import type { Library, Primitive, Runtime } from "../model/library.ts";
import type { Cause, Placement, Placements, Slicing } from "../model/placement.ts";
import { hasModifier, isInvented, type ValueSymbol } from "../model/symbols.ts";
import { WritableTable } from "../model/table.ts";
import { isFunction, type Typing } from "../model/typing.ts";
import type { Span } from "../source/source-file.ts";
import { holdsCell } from "./cells.ts";
import { usesOf, type Uses } from "./uses.ts";

interface Context {
  typing: Typing;
  primitives: ReadonlyMap<string, Primitive>;
  /** Those made so far. */
  placements: Placements;
}

const CLIENT_MODIFIERS = ["client", "both", "both_implem"];
const SERVER_MODIFIERS = ["protected", "exposed", "server", "server_bound"];

function unplaced(): Placement {
  return {
    side: "both",
    cause: null,
    protection: null,
    isServerBound: false,
    isShared: false,
    touchesClient: false,
    touchesServer: false,
    callsClient: false,
    hasEffect: false,
    bringsWaiting: false,
  };
}

/** What a definition inherits from the things that it names, with why it would have to be on each side. */
interface Inherited extends Pick<
  Placement,
  "protection" | "touchesClient" | "touchesServer" | "hasEffect" | "bringsWaiting"
> {
  toServer: Cause | null;
  toClient: Cause | null;
  usesClientPrimitive: boolean;
}

function inherit({ primitives, placements }: Context, uses: Uses): Inherited {
  const facts: Inherited = {
    protection: null,
    touchesClient: false,
    touchesServer: false,
    hasEffect: false,
    bringsWaiting: uses.hasHandler,
    toServer: null,
    toClient: null,
    usesClientPrimitive: false,
  };
  for (const { node, only } of uses.primitives) {
    const primitive = primitives.get(node.name);
    if (!primitive) continue;
    facts.hasEffect ||= primitive.hasEffect;
    facts.bringsWaiting ||= primitive.waitsOn.server || primitive.side !== "both";
    if (only) continue;
    if (primitive.side === "server") facts.protection ??= { kind: primitive.isDatabase ? "database" : "primitive" };
    facts.usesClientPrimitive ||= primitive.side === "client";
  }
  for (const { node, only, isImmediate } of uses.globals) {
    const used = placements.of(node.symbol);
    facts.hasEffect ||= used.hasEffect;
    facts.bringsWaiting ||= used.bringsWaiting;
    if (only) continue;
    if (used.protection) facts.protection ??= { kind: "uses", symbol: node.symbol };
    if (used.isServerBound) facts.toServer ??= { kind: "uses", symbol: node.symbol };
    if (isImmediate && used.callsClient) facts.toClient ??= { kind: "uses", symbol: node.symbol };
    facts.touchesClient ||= used.touchesClient;
    facts.touchesServer ||= used.touchesServer;
  }
  return facts;
}

function place(context: Context, symbol: ValueSymbol, uses: Uses, isNamedOnlyByClient: boolean): Placement {
  const { typing } = context;
  const facts = inherit(context, uses);
  const { toServer, toClient, usesClientPrimitive } = facts;
  const { fromLibrary } = symbol.declaration!;
  const has = (modifier: string): boolean => hasModifier(symbol, modifier);
  const wantsClient = CLIENT_MODIFIERS.find(has);
  const wantsServer = SERVER_MODIFIERS.find(has);
  const modifier = wantsClient ?? wantsServer;
  // Computing such a value on each side could give two different ones.
  const isComputedOnce =
    !fromLibrary && facts.hasEffect && !isValue(typing.definitions.of(symbol)) && !has("both_implem");

  const stopsProtection = wantsClient || has("exposed") || has("server_bound") || (fromLibrary && has("server"));
  const protection: Cause | null = has("protected")
    ? { kind: "modifier", name: "protected" }
    : stopsProtection
      ? null
      : facts.protection;
  // A cell cannot be copied to a page, so it lives where the code that uses it is, or that code comes to it.
  const isCell =
    isComputedOnce && !wantsClient && !usesClientPrimitive && !toClient && holdsCell(typing.types.of(symbol));
  const isClientCell = isCell && isNamedOnlyByClient && !wantsServer && !protection && !toServer;
  const isServerBound = has("server_bound") || (isCell && !isClientCell) || (!modifier && toServer !== null);
  let runsInBrowser = isFunction(typing, symbol) ? null : toClient;
  if (usesClientPrimitive) runsInBrowser = { kind: "primitive" };
  if (isClientCell) runsInBrowser = { kind: "cell" };

  let side: Placement["side"] = "both";
  if (wantsClient) side = wantsClient === "client" ? "client" : "both";
  else if (wantsServer || protection || isServerBound) side = "server";
  else if (runsInBrowser) side = "client";
  else if (isComputedOnce) side = "server";

  const isCalledAcross = side !== "both" && isFunction(typing, symbol);
  return {
    side,
    cause: modifier ? { kind: "modifier", name: modifier } : (protection ?? toServer ?? runsInBrowser),
    protection,
    isServerBound,
    isShared: !isFunction(typing, symbol) && (side === "server" || (side === "both" && isComputedOnce)),
    touchesClient: side === "client" || (side === "both" && facts.touchesClient),
    touchesServer: side === "server" ? isFunction(typing, symbol) : side === "both" && facts.touchesServer,
    callsClient: side === "client" || (side === "both" && toClient !== null),
    hasEffect: facts.hasEffect || isCalledAcross,
    bringsWaiting: facts.bringsWaiting || side === "client" || isCalledAcross,
  };
}

function summary(placement: Placement): string {
  return Object.values(placement)
    .map((fact) => (typeof fact === "object" ? fact !== null : fact))
    .join();
}

function reportConflicts(context: Context, symbol: ValueSymbol, uses: Uses, diagnostics: Diagnostic[]): void {
  const { typing, primitives, placements } = context;
  const { side } = placements.of(symbol);
  const isInBrowser = (only: string | null): boolean => side !== "server" && only !== "server";
  const wantsClient = CLIENT_MODIFIERS.find((modifier) => hasModifier(symbol, modifier));
  const wantsServer = ["protected", "server"].find((modifier) => hasModifier(symbol, modifier));
  const report = (span: Span, message: Message): void =>
    void diagnostics.push(createDiagnostic(symbol.file, span, message));

  if (wantsClient && wantsServer)
    return report(symbol.span, messages.contradictorySides(symbol, wantsClient, wantsServer));
  let hasDatabaseConflict = false;
  for (const { node, only } of uses.primitives) {
    const primitive = primitives.get(node.name);
    const isMisplaced =
      primitive?.side === "server"
        ? isInBrowser(only)
        : primitive?.side === "client" && side === "server" && only !== "client";
    if (primitive?.isDatabase && isMisplaced) {
      if (!hasDatabaseConflict) report(node.span, messages.databaseInBrowser(symbol));
      hasDatabaseConflict = true;
    } else if (!primitive || isMisplaced) {
      report(node.span, messages.unavailablePrimitive(node.name, primitive?.side));
    }
  }
  const reported = new Set<ValueSymbol>();
  for (const { node, only } of uses.globals) {
    const used = node.symbol;
    if (!isInBrowser(only) || reported.has(used)) continue;
    reported.add(used);
    const { protection, isShared } = placements.of(used);
    // A path also names the hidden value that describes its collection.
    if (hasDatabaseConflict && isInvented(used)) continue;
    if (protection) report(node.span, messages.protectedInBrowser(placements, symbol, used));
    else if (isShared && !used.declaration!.fromLibrary && holdsCell(typing.types.of(used)))
      report(node.span, messages.cellOnServer(symbol, used));
  }
}

export function placeGlobals(typing: Typing, library: Library | null, { primitives }: Runtime): Slicing {
  const { globals } = typing;
  const placements = new WritableTable(library?.tables.placements);
  const cycles = new WritableTable(library?.tables.cycles);
  const diagnostics: Diagnostic[] = [];
  const context: Context = { typing, primitives, placements };
  const uses = new Map(globals.map((symbol) => [symbol, usesOf(typing, typing.definitions.of(symbol))]));
  const named = (symbol: ValueSymbol): ValueSymbol[] => uses.get(symbol)!.globals.map(({ node }) => node.symbol);
  const namedBy = (isClient: boolean): Set<ValueSymbol> =>
    new Set(globals.filter((symbol) => hasModifier(symbol, "client") === isClient).flatMap(named));
  const [namedByClient, namedByOthers] = [namedBy(true), namedBy(false)];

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
        const placement = place(context, symbol, uses.get(symbol)!, isNamedOnlyByClient);
        changed ||= isCycle && summary(placement) !== summary(placements.of(symbol));
        placements.set(symbol, placement);
      }
    }
    for (const symbol of group) reportConflicts(context, symbol, uses.get(symbol)!, diagnostics);
  }
  return { placements, cycles, diagnostics };
}
