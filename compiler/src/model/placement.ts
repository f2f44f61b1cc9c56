// The result of slice/.
import type { Diagnostic } from "./diagnostic.ts";
import type { ValueSymbol } from "./symbols.ts";
import type { Table } from "./table.ts";

export type Side = "client" | "server" | "both";

/** Why a declaration is where it is. */
export type Cause =
  | { kind: "modifier"; name: string }
  | { kind: "database" | "primitive" | "cell" }
  | { kind: "plugin"; side: "client" | "server" }
  | { kind: "local"; symbol: ValueSymbol; modifier: string }
  | { kind: "uses"; symbol: ValueSymbol };

export interface Placement {
  side: Side;
  /** Null on both sides, when nothing asked for that. */
  cause: Cause | null;
  /** Set when the browser may neither have it nor call it. */
  protection: Cause | null;
  /** Its callers follow it to the server, unless they are marked `client`. */
  isServerBound: boolean;
  /** A value that the server computes, and sends to the pages that need it. */
  isShared: boolean;

  // Facts about everything that it reaches.
  touchesClient: boolean;
  touchesServer: boolean;
  /** Running it calls the browser, rather than just making a function that would. */
  callsClient: boolean;
  /** Its protection comes from a programmer's mark, and not only from using the database. */
  reachesMark: boolean;
  reachesShared: boolean;
  /** A browser that runs it gets the means to call one of its handlers on the server. */
  makesServerHandler: boolean;
  hasEffect: boolean;
  /** It can lead to a function value that waits. */
  bringsWaiting: boolean;
}

export type Placements = Table<ValueSymbol, Placement>;

export interface Slicing {
  /** Of each global. */
  readonly placements: Placements;
  /** For each recursive global, the globals that it is mutually recursive with, itself included. */
  readonly cycles: Table<ValueSymbol, readonly ValueSymbol[]>;
  readonly diagnostics: readonly Diagnostic[];
}
