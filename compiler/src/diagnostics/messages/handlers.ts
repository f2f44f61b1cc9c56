// What hover says about an event handler.
import type { HandlerPlan, Origin, ReasonToStay } from "../../model/handlers.ts";
import type { Placements } from "../../model/placement.ts";
import { isInvented, type ValueSymbol } from "../../model/symbols.ts";
import { because, localName } from "./slicing.ts";

function namesOf(symbols: ValueSymbol[]): string {
  const names = [...new Set(symbols.map((symbol) => (isInvented(symbol) ? "a value" : symbol.fullName)))];
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)}` : names.join("");
}

function sourceOf(symbol: ValueSymbol, origin: Origin): string {
  if (origin.kind === "database") return "may come from the database";
  if (origin.kind !== "named" || isInvented(origin.symbol)) return "is not known to be public";
  return origin.symbol === symbol ? "belongs to the server" : `may come from ${origin.symbol.fullName}`;
}

function whyOnServer(placements: Placements, reason: ReasonToStay): string {
  switch (reason.kind) {
    case "database":
      return "uses the database";
    case "only-calls-server":
      return "only calls the server";
    case "uses":
      return because(placements, reason);
    case "needs-type":
      return `uses ${namesOf([reason.symbol])}, which is on the server and depends on the type of each use`;
    case "marked":
      return `uses ${localName(reason.symbol)}, which is marked ${reason.modifier}`;
    case "inside":
      return `is written in ${namesOf([reason.symbol])}, which is marked ${reason.modifier}`;
    case "alive":
      return `uses ${localName(reason.symbol)}, which holds a function or a cell of the server`;
    case "not-public":
      return `uses ${namesOf([reason.symbol])}, which ${sourceOf(reason.symbol, reason.origin)}`;
  }
}

export function explainHandler(placements: Placements, plan: HandlerPlan): string {
  if (plan.side === "server") {
    return `This handler runs on the server, because it ${whyOnServer(placements, plan.reason)}. It takes nothing to the page, which can only ask for it to be run.`;
  }
  const taken = namesOf([...plan.captures, ...plan.shared]);
  return `This handler runs in the browser, because all that it uses is public. It takes ${taken ? `its code, and a copy of ${taken},` : "only its code"} to the page.`;
}

export const CLIENT_HANDLER =
  "This handler runs in the browser, because client code makes it. The server sends nothing for it.";

export function explainServerHandler(captures: ValueSymbol[]): string {
  const sent =
    captures.length > 0
      ? `The page sends it ${namesOf(captures)}, which a visitor can change`
      : "It takes nothing to the page";
  return `This handler is made in the browser, and runs on the server because it needs the server's data. ${sent}.`;
}
