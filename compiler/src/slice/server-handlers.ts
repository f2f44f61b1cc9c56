// Client code may make a handler that uses the database. The handler then runs on the server, by a remote call.
import type { CoreLambda } from "../model/core.ts";
import type { SliceContext } from "./context.ts";
import { usesOf, type Use, type Uses } from "./uses.ts";

function protectedUses({ placements, primitives }: SliceContext, uses: Uses): Use<unknown>[] {
  return [
    ...uses.globals.filter(({ node }) => placements.of(node.symbol).protection !== null),
    ...uses.primitives.filter(({ node }) => primitives.get(node.name)?.side === "server"),
  ].filter(({ only }) => only === null);
}

/** Whether a handler's own code, apart from the handlers that it makes, is such that no browser may have it. */
export function isServerHandler(context: SliceContext, handler: CoreLambda): boolean {
  return protectedUses(context, usesOf(context, handler)).some((use) => use.handler === null);
}

/**
 * Counts what such handlers use as used on the server alone. Any page can then call them, so one that reaches
 * something marked `protected` is left as it is, to be refused.
 */
export function withServerHandlers(context: SliceContext, uses: Uses): Uses {
  if (!uses.hasHandler) return uses;
  const handlers = new Set(protectedUses(context, uses).flatMap(({ handler }) => handler ?? []));
  const refused = [
    ...uses.marked,
    ...uses.globals.filter(({ node }) => context.placements.of(node.symbol).reachesMark),
  ];
  for (const { handler } of refused) if (handler) handlers.delete(handler);
  if (handlers.size === 0) return uses;
  const moved = <Node>(use: Use<Node>): Use<Node> =>
    use.handler && handlers.has(use.handler) ? { ...use, only: "server" } : use;
  return {
    ...uses,
    globals: uses.globals.map(moved),
    primitives: uses.primitives.map(moved),
    makesServerHandler: true,
  };
}
