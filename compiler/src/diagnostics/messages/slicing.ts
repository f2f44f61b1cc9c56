import type { Cause, Placements } from "../../model/placement.ts";
import { isInvented, type ValueSymbol } from "../../model/symbols.ts";
import type { Message } from "../diagnostic.ts";
import { declaredAt } from "./names.ts";

const MAX_LINKS = 4;

function nameOf(symbol: ValueSymbol): string {
  return isInvented(symbol) ? "This code" : symbol.fullName;
}

export function localName(symbol: ValueSymbol): string {
  return isInvented(symbol) ? "a value" : symbol.name;
}

/** A clause that follows the declaration's name: "uses save, which uses the database". */
export function because(placements: Placements, cause: Cause, links = 0): string {
  if (cause.kind === "modifier") return `is marked ${cause.name}`;
  if (cause.kind === "local") return `defines ${localName(cause.symbol)}, which is marked ${cause.modifier}`;
  if (cause.kind === "plugin") return `is in a ${cause.side === "client" ? "browser" : "server"} plugin`;
  if (cause.kind === "cell") return "is a cell that only client code uses";
  if (cause.kind !== "uses") return cause.kind === "database" ? "uses the database" : "uses the runtime of that side";
  const { fullName, declaration } = cause.symbol;
  const { protection, cause: next, side } = placements.of(cause.symbol);
  if (declaration!.fromLibrary)
    return `uses ${fullName.startsWith("Syntax.") ? "the page" : fullName}, which needs the ${side === "server" ? "server" : "browser"}`;
  const further = links < MAX_LINKS ? (protection ?? next) : null;
  return `uses ${fullName}${further ? `, which ${because(placements, further, links + 1)}` : ""}`;
}

export function explainSide(placements: Placements, symbol: ValueSymbol): string {
  const { side, cause, protection, isShared, touchesClient } = placements.of(symbol);
  const why = cause ? `, because it ${because(placements, cause)}` : "";
  if (side === "client") return `Runs in the browser${why}.`;
  if (side === "both") {
    const note = touchesClient ? " It uses the page: on the server, that is done by remote calls." : "";
    return cause
      ? `Runs on both sides${why}.${note}`
      : `Runs on whichever side uses it: nothing ties it to one.${note}`;
  }
  if (protection) return `Runs on the server${why}. It is protected: the browser can neither see nor call it.`;
  if (isShared) return `Computed once, on the server${why}. A page gets a copy if its code uses it.`;
  return `Runs on the server${why}. The browser may call it where client code names it.`;
}

function whyInBrowser(symbol: ValueSymbol): NonNullable<Message["related"]> {
  return isInvented(symbol) ? [] : declaredAt(symbol, `${symbol.fullName} runs in the browser.`);
}

function markedLocalBehind(placements: Placements, symbol: ValueSymbol): ValueSymbol | undefined {
  let cause = placements.of(symbol).protection;
  for (let links = 0; cause?.kind === "uses" && links < MAX_LINKS; links++)
    cause = placements.of(cause.symbol).protection;
  return cause?.kind === "local" ? cause.symbol : undefined;
}

export function markedLocalInBrowser(owner: ValueSymbol, local: ValueSymbol, modifier: string): Message {
  return {
    code: "protected-in-browser",
    message: `${nameOf(owner)} runs in the browser with all its code, so it cannot hold ${localName(local)}, which is marked ${modifier}.`,
    hints: [`Move ${localName(local)} and what uses it into an exposed function at the top level, and call that.`],
    related: whyInBrowser(owner),
  };
}

export function markWithoutName(modifier: string): Message {
  return {
    code: "malformed-directive",
    message: `${modifier} keeps a named value on the server, and this has no name.`,
    hints: [`Give it a name, or mark the function around it ${modifier}.`],
  };
}

export function markOnType(modifier: string): Message {
  return {
    code: "mark-not-kept",
    severity: "warning",
    message: `${modifier} does nothing to a type: its values can still go to either side.`,
    hints: [`Mark the values and functions that must stay on one side.`],
  };
}

export function serverValueCopied(user: ValueSymbol, { fullName }: ValueSymbol): Message {
  return {
    code: "mark-not-kept",
    severity: "warning",
    message: `${fullName} is computed on the server, but every page gets a copy of it, because ${nameOf(user).replace("This", "this")} runs in the browser.`,
    hints: [`If ${fullName} is a secret, mark it protected. If every visitor may see it, mark it exposed.`],
  };
}

export function clientCall(user: ValueSymbol): Message {
  return {
    code: "mark-not-kept",
    severity: "warning",
    message: `${nameOf(user)} is marked @no_client_calls, but this calls the browser.`,
    hints: ["Return the result to client code, and let that change the page."],
  };
}

export function protectedInBrowser(placements: Placements, user: ValueSymbol, used: ValueSymbol): Message {
  const local = markedLocalBehind(placements, used);
  const hint = used.declaration!.fromLibrary
    ? "Move this into an exposed function, and call that."
    : local
      ? `Move ${localName(local)} to the top level, so that only the code that uses it is kept on the server. Or call ${used.fullName} through an exposed function.`
      : `If any visitor may use ${used.fullName}, mark it exposed. Otherwise let ${nameOf(user).replace("This", "this")} run on the server.`;
  const why = used.declaration!.fromLibrary ? "" : `: it ${because(placements, placements.of(used).protection!)}`;
  return {
    code: "protected-in-browser",
    message: `${nameOf(user)} runs in the browser, so it cannot use ${used.fullName}, which is protected${why}.`,
    hints: [hint],
    related: [...declaredAt(used, `${used.fullName} is protected.`), ...whyInBrowser(user)],
  };
}

export function cellOnServer(user: ValueSymbol, cell: ValueSymbol): Message {
  const name = cell.fullName;
  return {
    code: "cell-on-server",
    severity: "warning",
    message: `${nameOf(user)} runs in the browser, where it cannot read or change ${name}, a cell on the server.`,
    hints: [`Mark ${name} client to give each page its own, or use it through a server function to share it.`],
    related: declaredAt(cell, `${name} is made here, on the server.`),
  };
}

export function databaseInBrowser(user: ValueSymbol): Message {
  return {
    code: "protected-in-browser",
    message: `${nameOf(user)} runs in the browser, so it cannot use the database.`,
    hints: ["Move the database access into an exposed function, and call that."],
    related: whyInBrowser(user),
  };
}

export function contradictorySides(symbol: ValueSymbol, first: string, second: string): Message {
  return { code: "malformed-directive", message: `${nameOf(symbol)} cannot be marked ${first} and ${second} at once.` };
}

export function unavailablePrimitive(name: string, side: string | undefined): Message {
  const message = side
    ? `The primitive ${name} exists only on the ${side}.`
    : `The runtime exports no function ${name}, or exports two.`;
  return { code: "bypass", message };
}

/** Without `used`, it is about a handler that runs on the server. */
export function typeNotSent(user: ValueSymbol, used?: ValueSymbol): Message {
  return {
    code: "type-not-known",
    severity: "warning",
    message: `${used?.fullName ?? "This handler"} is on the other side, and is not told at which type ${nameOf(user).replace("This", "this")} uses it. It may treat 2. as 2, or miss a @stringifier.`,
    hints: [`Write the types of the parameters of ${used?.fullName ?? "the function that makes it"}.`],
  };
}

export function moduleNotSent({ fullName }: ValueSymbol): Message {
  return {
    code: "type-not-known",
    severity: "warning",
    message: `A module crosses between the sides through ${fullName}, so its polymorphic functions are not told their types. If they divide, print or serialise, they may treat 2. as 2.`,
    hints: ["Use the module on the side that makes it, or write the types of its functions' parameters."],
  };
}

export function cannotWait(place: "event" | "atomic"): Message {
  return {
    code: "cannot-wait",
    severity: "warning",
    message:
      place === "event"
        ? "The browser needs this function's answer at once, so it fails if it waits for the server, as this does."
        : "@atomic cannot keep other code from running while this waits for the database or the other side.",
    hints: [
      place === "event" ? "Fetch the value earlier, and keep it in a client cell." : "Use Db.transaction or a Mutex.",
    ],
  };
}
