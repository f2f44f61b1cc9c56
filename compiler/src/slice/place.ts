// Decides the side of one global: both where it can, and otherwise the one where it must be.
import { isValue } from "../model/core-walk.ts";
import type { Cause, Placement } from "../model/placement.ts";
import { isPluginPrimitive } from "../model/plugins.ts";
import { hasModifier, type ValueSymbol } from "../model/symbols.ts";
import { isFunction } from "../model/typing.ts";
import { holdsCell } from "./contents.ts";
import { clientModifierOf, type SliceContext } from "./context.ts";
import type { Uses } from "./uses.ts";

const SERVER_MODIFIERS = ["protected", "exposed", "server", "server_bound"];

export function unplaced(): Placement {
  return {
    side: "both",
    cause: null,
    protection: null,
    isServerBound: false,
    isShared: false,
    touchesClient: false,
    touchesServer: false,
    callsClient: false,
    reachesMark: false,
    reachesShared: false,
    makesServerHandler: false,
    hasEffect: false,
    bringsWaiting: false,
  };
}

/** What a definition inherits from the things that it names, with why it would have to be on each side. */
interface Inherited extends Omit<Placement, "side" | "cause" | "isServerBound" | "isShared" | "callsClient"> {
  toServer: Cause | null;
  toClient: Cause | null;
  usesClientPrimitive: boolean;
}

function inherit({ typing, localMarks, primitives, placements }: SliceContext, uses: Uses): Inherited {
  const facts: Inherited = {
    protection: null,
    touchesClient: false,
    touchesServer: false,
    reachesMark: false,
    reachesShared: false,
    makesServerHandler: uses.makesServerHandler === true,
    hasEffect: false,
    bringsWaiting: uses.hasHandler,
    toServer: null,
    toClient: null,
    usesClientPrimitive: false,
  };
  for (const { node: symbol, only } of uses.marked) {
    if (only) continue;
    const { modifier, isMember } = localMarks.get(symbol)!;
    const cause: Cause = { kind: "local", symbol, modifier };
    // A copy of a module would hold its members' values, so calling it from the browser is not safe either.
    const protects = modifier === "protected" || (modifier === "server" && isMember && !isFunction(typing, symbol));
    if (protects) [facts.protection, facts.reachesMark] = [cause, true];
    else facts.toServer ??= cause;
  }
  for (const { node, only } of uses.primitives) {
    const primitive = primitives.get(node.name);
    if (!primitive) continue;
    facts.hasEffect ||= primitive.hasEffect;
    facts.bringsWaiting ||= primitive.waitsOn.server || primitive.side !== "both";
    if (only) continue;
    if (isPluginPrimitive(node.name, "server")) facts.protection ??= { kind: "plugin", side: "server" };
    if (primitive.side === "server") facts.protection ??= { kind: primitive.isDatabase ? "database" : "primitive" };
    facts.usesClientPrimitive ||= primitive.side === "client";
  }
  for (const { node, only, isImmediate } of uses.globals) {
    const used = placements.of(node.symbol);
    facts.hasEffect ||= used.hasEffect;
    facts.bringsWaiting ||= used.bringsWaiting;
    facts.reachesShared ||= used.reachesShared;
    if (only) continue;
    facts.reachesMark ||= used.reachesMark;
    facts.makesServerHandler ||= used.makesServerHandler;
    if (used.protection) facts.protection ??= { kind: "uses", symbol: node.symbol };
    if (used.isServerBound) facts.toServer ??= { kind: "uses", symbol: node.symbol };
    if (isImmediate && used.callsClient) facts.toClient ??= { kind: "uses", symbol: node.symbol };
    facts.touchesClient ||= used.touchesClient;
    facts.touchesServer ||= used.touchesServer;
  }
  return facts;
}

export function place(context: SliceContext, symbol: ValueSymbol, uses: Uses, isNamedOnlyByClient: boolean): Placement {
  const { typing } = context;
  const facts = inherit(context, uses);
  const { toServer, toClient, usesClientPrimitive } = facts;
  const { fromLibrary } = symbol.declaration!;
  const has = (modifier: string): boolean => hasModifier(symbol, modifier);
  const wantsClient = clientModifierOf(symbol);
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
  if (usesClientPrimitive && uses.primitives.some(({ node }) => isPluginPrimitive(node.name, "client")))
    runsInBrowser = { kind: "plugin", side: "client" };
  if (isClientCell) runsInBrowser = { kind: "cell" };

  let side: Placement["side"] = "both";
  if (wantsClient) side = wantsClient === "client" ? "client" : "both";
  else if (wantsServer || protection || isServerBound) side = "server";
  else if (runsInBrowser) side = "client";
  else if (isComputedOnce) side = "server";

  const isCalledAcross = side !== "both" && isFunction(typing, symbol);
  const isShared = !isFunction(typing, symbol) && (side === "server" || (side === "both" && isComputedOnce));
  return {
    side,
    cause: modifier ? { kind: "modifier", name: modifier } : (protection ?? toServer ?? runsInBrowser),
    protection,
    isServerBound,
    isShared,
    touchesClient: side === "client" || (side === "both" && facts.touchesClient),
    touchesServer: side === "server" ? isFunction(typing, symbol) : side === "both" && facts.touchesServer,
    callsClient: side === "client" || (side === "both" && toClient !== null),
    reachesMark: protection !== null && !fromLibrary && (has("protected") || facts.reachesMark),
    reachesShared: isShared || facts.reachesShared,
    makesServerHandler: side === "both" && facts.makesServerHandler,
    hasEffect: facts.hasEffect || isCalledAcross,
    bringsWaiting: facts.bringsWaiting || side === "client" || isCalledAcross,
  };
}
