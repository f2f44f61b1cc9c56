// Everything that passes between a server-side program and its host. Only copied data does.
// The program has the ECMAScript built-ins and nothing else: no timers, URL, TextEncoder or console.
import type { DatabaseCommand } from "./database-protocol.ts";

/** The value of a compiled server script. It returns the function that takes the host's messages. */
export type ServerEntry = (send: (message: ProgramMessage) => void) => (message: HostMessage) => void;

export type Headers = [name: string, value: string][];

export interface HttpRequest {
  method: string;
  /** The path and query, still encoded. */
  url: string;
  /** Names in lower case. */
  headers: Headers;
  body: Uint8Array;
}

/** `file` is a path in the project. */
export type ResponseBody = string | Uint8Array | { file: string };

export interface Mail {
  from: string;
  to: string;
  subject: string;
  text: string;
  html: string;
}

/** `stack` is JavaScript's; the host maps it to a place in the Opa source. */
export interface Failure {
  message: string;
  stack: string;
}

export type HostMessage =
  /**
   * The first message. `seed` is 32 secure random bytes; `headHtml` goes into the head of every page.
   * With `hasOlderData`, the database may hold what a program with other types stored.
   */
  | { kind: "start"; args: string[]; seed: Uint8Array; headHtml: string; hasOlderData?: boolean }
  /** `visitor` is an opaque id, and `origin` the one that this visitor sees. */
  | { kind: "request"; id: number; visitor: string; origin: string; address: string; request: HttpRequest }
  /** A page opened the WebSocket `/_opa/socket?page=…`. */
  | { kind: "connect"; connection: number; visitor: string; page: string }
  | { kind: "frame"; connection: number; text: string }
  | { kind: "disconnect"; connection: number }
  | { kind: "timer"; id: number }
  /** The answer to `database`, `mail`, `fetch` or `memory`. */
  | { kind: "reply"; id: number; value?: unknown; error?: string };

/** What `fetch` is answered with. */
export interface FetchReply {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

/** A value in short, as it would be written in Opa. XHTML also has `html`. */
export interface Glance {
  text: string;
  html?: string;
}

export type ProgramMessage =
  | { kind: "output"; text: string }
  /** From `Log` and `Debug`: shown in the console, but not part of standard output. */
  | { kind: "log"; level: "debug" | "info" | "warning" | "error"; text: string }
  /** The top level has computed a value. `site` is an index in `CompiledProgram.valueSites`. */
  | ({ kind: "value"; site: number } & Glance)
  /** The program has started a server. */
  | { kind: "serving" }
  /** The top level has ended. A program that does not serve is finished once no timer or reply is due. */
  | { kind: "started" }
  /** `fatal` when the top level failed; otherwise only one request, call or timer did. */
  | { kind: "failure"; fatal: boolean; failure: Failure }
  /** The host itself serves `/_opa/client.js` and the theme files under `/_opa/assets/`. */
  | { kind: "response"; id: number; status: number; headers: Headers; body: ResponseBody }
  | { kind: "frame"; connection: number; text: string }
  | { kind: "close"; connection: number; reason: string }
  /** Fires once. */
  | { kind: "setTimer"; id: number; milliseconds: number }
  | { kind: "clearTimer"; id: number }
  | { kind: "database"; id: number; command: DatabaseCommand }
  | { kind: "mail"; id: number; mail: Mail }
  /** A request to the program's own server. */
  | { kind: "fetch"; id: number; request: HttpRequest }
  /** Asks how many bytes the program's heap takes. */
  | { kind: "memory"; id: number }
  /** A finished remote call, for the Calls panel. Arguments and result are shortened Opa text. */
  | { kind: "call"; call: RemoteCallRecord };

export interface RemoteCallRecord {
  to: "server" | "client";
  name: string;
  visitor: string;
  args: string[];
  result?: string;
  error?: string;
  milliseconds: number;
}
