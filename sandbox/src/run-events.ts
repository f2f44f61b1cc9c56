// What can be seen of a run from outside.
import type { Range } from "../../compiler/src/api.ts";
import type { DatabaseCommand } from "../../compiler/runtime/database-protocol.ts";
import type { Glance, Mail, RemoteCallRecord } from "../../compiler/runtime/host-protocol.ts";

export type RunStatus = "running" | "serving" | "finished" | "failed";

export interface RunError {
  /** `internal` is a fault of the service, never of the program. */
  kind: "runtime" | "time" | "memory" | "output" | "internal";
  message: string;
  path?: string;
  range?: Range;
}

type LogLevel = "debug" | "info" | "warning" | "error";

export type ProgramEvent =
  | { kind: "output"; text: string }
  | { kind: "log"; side: "server" | "client"; level: LogLevel; text: string }
  | { kind: "error"; side: "server" | "client"; error: RunError }
  | { kind: "database"; command: DatabaseCommand; milliseconds: number; error?: string }
  | ({ kind: "value"; site: number } & Glance)
  | { kind: "call"; call: RemoteCallRecord }
  | { kind: "mail"; mail: Mail };
