// What a global's side does not allow.
import { createDiagnostic, type Message } from "../diagnostics/diagnostic.ts";
import * as messages from "../diagnostics/messages/slicing.ts";
import type { Diagnostic } from "../model/diagnostic.ts";
import { hasModifier, isInvented, type ValueSymbol } from "../model/symbols.ts";
import type { Span } from "../source/source-file.ts";
import { holdsCell, holdsSomethingAlive } from "./contents.ts";
import { clientModifierOf, type SliceContext } from "./context.ts";
import type { Use, Uses } from "./uses.ts";

function forbiddenWait({ placements, primitives }: SliceContext, uses: Uses): Use<{ span: Span }> | undefined {
  return (
    uses.primitives.find(({ node, instant }) => instant && primitives.get(node.name)?.waitsOn.server) ??
    uses.globals.find(({ node, instant }) => {
      const { touchesServer, protection } = placements.of(node.symbol);
      return instant === "event" ? touchesServer : instant && touchesServer && protection !== null;
    })
  );
}

/** `isWantedByClient` says that client code leads to it. */
export function reportConflicts(
  context: SliceContext,
  symbol: ValueSymbol,
  uses: Uses,
  isWantedByClient: boolean,
  diagnostics: Diagnostic[],
): void {
  const { typing, localMarks, primitives, placements } = context;
  const { side } = placements.of(symbol);
  const isInBrowser = (only: string | null): boolean => side !== "server" && only !== "server";
  const wantsClient = clientModifierOf(symbol);
  const wantsServer = ["protected", "server"].find((modifier) => hasModifier(symbol, modifier));
  const report = (span: Span, message: Message): void =>
    void diagnostics.push(createDiagnostic(symbol.file, span, message));

  if (wantsClient && wantsServer)
    return report(symbol.span, messages.contradictorySides(symbol, wantsClient, wantsServer));
  for (const { node, only } of uses.marked) {
    if (isInBrowser(only))
      report(node.span, messages.markedLocalInBrowser(symbol, node, localMarks.get(node)!.modifier));
  }
  const call =
    hasModifier(symbol, "no_client_calls") &&
    uses.globals.find(({ node, isImmediate }) => isImmediate && placements.of(node.symbol).callsClient);
  if (call && side !== "client") report(call.node.span, messages.clientCall(symbol));

  const wait = symbol.declaration!.fromLibrary ? undefined : forbiddenWait(context, uses);
  if (wait) report(wait.node.span, messages.cannotWait(wait.instant!));

  let hasDatabaseConflict = false;
  for (const { node, only } of uses.primitives) {
    const primitive = primitives.get(node.name);
    const isMisplaced =
      primitive?.side === "server"
        ? isInBrowser(only)
        : primitive?.side === "client" && (side === "server" || only === "server") && only !== "client";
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
    if (protection || !isShared || used.declaration!.fromLibrary) continue;
    const type = typing.types.of(used);
    if (holdsCell(type)) report(node.span, messages.cellOnServer(symbol, used));
    else if (isWantedByClient && hasModifier(used, "server") && !holdsSomethingAlive(type))
      report(node.span, messages.serverValueCopied(symbol, used));
  }
}
