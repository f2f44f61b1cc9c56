// The keeper is the one process that talks to MongoDB for runs. These are its messages, which travel in arrays.
import type { DatabaseCommand } from "../../../../compiler/runtime/database-protocol.ts";
import type { Collections } from "../engine.ts";

export interface KeeperConfiguration {
  /** The operator's MongoDB, or the folder for an ephemeral one. */
  server: { uri: string } | { folder: string };
  /** The MongoDB database that holds this node's runs. */
  database: string;
  maxBytes: number;
  /** For a keeper that takes the place of a dead one: the runs that have used their databases. */
  inherited?: string[];
}

export type KeeperRequest =
  | { kind: "ping" }
  /** `bytes` are a serialised `Question`, and are answered with a serialised `Answer`. */
  | { kind: "question"; run: string; bytes: Uint8Array };

export type ToKeeper =
  | { kind: "configure"; configuration: KeeperConfiguration }
  | { kind: "drop"; run: string }
  | { kind: "sweep"; keep: string[] }
  | (KeeperRequest & { id: number });

export type FromKeeper =
  | { kind: "ready" }
  /** There is no mongod, or it did not start for this reason. */
  | { kind: "absent"; reason?: string }
  | { kind: "log"; level: "warn" | "error"; message: string; reason: string }
  /** A ping has empty bytes for yes, and none for no. */
  | { kind: "answer"; id: number; bytes?: Uint8Array };

/** What a runner asks of a run's database. */
export type Question =
  | { kind: "execute"; command: DatabaseCommand; millisecondsLeft: number }
  | { kind: "dump"; maxDocumentsEach?: number }
  | { kind: "restore"; collections: Collections };

export interface Answer {
  value?: unknown;
  error?: { kind: "data-limit" | "unavailable" | "refused"; message: string };
  /** The work to charge to the program. */
  milliseconds: number;
}
