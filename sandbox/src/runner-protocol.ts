// The messages between the service and a runner process. They travel in arrays, by structured clone.
import type { HostMessage, ProgramMessage } from "../../compiler/runtime/host-protocol.ts";
import type { Collections } from "./database/engine.ts";
import type { RunLimits } from "./limits.ts";
import type { ProgramEvent, RunError } from "./run-events.ts";

/** The name of the server script in stack traces. */
export const SERVER_SCRIPT_NAME = "opa-server.js";
/** After this much CPU time, a turn gets a lower priority. An app's start and its pages take less. */
export const LONG_TURN_MILLISECONDS = 60;

export interface RunSpecification {
  code: string;
  args: string[];
  headHtml: string;
  /** What the database holds at the start. */
  data?: Collections;
}

/** `run` is also the name of the run's database. With `hasKeeper` that is in MongoDB, and else in the runner. */
export type ToRunner =
  | { kind: "configure"; hasKeeper: boolean; limits: RunLimits; threadsToOccupy: number }
  | { kind: "ping" }
  | { kind: "start"; run: string; specification: RunSpecification }
  | { kind: "deliver"; run: string; message: HostMessage }
  | { kind: "dump"; run: string; id: number; maxDocumentsEach?: number }
  /** The keeper's answer. There is none when the keeper was lost. */
  | { kind: "answer"; id: number; bytes?: Uint8Array }
  | { kind: "end"; run: string };

/** The program's messages that concern its visitors. */
export type Traffic = Extract<ProgramMessage, { kind: "response" | "frame" | "close" | "fetch" }>;

/** What the host of a program tells of it. */
export type HostReport =
  | Traffic
  | { kind: "serving" | "started" | "finished" }
  | { kind: "event"; event: ProgramEvent }
  | { kind: "failure"; fatal: boolean; error: RunError; stack: string };

export type RunReport = HostReport | { kind: "dumped"; id: number; collections?: Collections; error?: string };

export type FromRunner =
  | { kind: "pong" }
  /** V8 lost control of an isolate, whose thread and memory are gone for good. */
  | { kind: "damaged" }
  /** A turn has gone on for long, by the clock. Only the service can see which thread has it. */
  | { kind: "longTurn" }
  /** For the keeper, about this run's database. The service passes the bytes on unread. */
  | { kind: "question"; run: string; id: number; bytes: Uint8Array }
  | { kind: "report"; run: string; report: RunReport };
