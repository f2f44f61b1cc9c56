// Where an event handler that the server makes will run, and why.
import type { ValueSymbol } from "./symbols.ts";

/** The locals that a function uses and does not define. */
export interface Closure {
  /** Values. */
  captures: ValueSymbol[];
  /** Local functions, whose code goes wherever its own does. */
  functions: ValueSymbol[];
}

/** Where a value that is not public came from. */
export type Origin = { kind: "database" | "server" | "unknown" } | { kind: "named"; symbol: ValueSymbol };

export type ReasonToStay =
  | { kind: "database" | "only-calls-server" }
  /** It names a declaration that needs the server. */
  | { kind: "uses"; symbol: ValueSymbol }
  /** It leads to a value of the server that must be told a type, which the page might not be able to do. */
  | { kind: "needs-type"; symbol: ValueSymbol }
  | { kind: "marked"; symbol: ValueSymbol; modifier: string }
  /** It is written inside a declaration with that modifier. */
  | { kind: "inside"; symbol: ValueSymbol; modifier: string }
  /** It captures a function or a cell, which cannot be copied. */
  | { kind: "alive"; symbol: ValueSymbol }
  | { kind: "not-public"; symbol: ValueSymbol; origin: Origin };

export type HandlerPlan =
  /** `shared` are the top-level values that the page gets a copy of. */
  ({ side: "client"; shared: ValueSymbol[] } & Closure) | { side: "server"; reason: ReasonToStay };
