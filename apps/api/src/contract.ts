// The JSON of the HTTP API, shared with the web app. docs/api.md describes the routes.
import type { Diagnostic, FileContent, Project, ValueSite } from "../../../compiler/src/api.ts";
import type { EditorQuery } from "../../../compiler/src/ide/protocol.ts";
import type { Document } from "../../../compiler/runtime/database-protocol.ts";
import type { Glance } from "../../../compiler/runtime/host-protocol.ts";
import type { EngineName } from "../../../sandbox/src/database/engine.ts";
import type { ProgramEvent, RunError, RunStatus } from "../../../sandbox/src/run-events.ts";

export type { RunError };

export interface ApiFailure {
  error: { code: string; message: string };
  diagnostics?: Diagnostic[];
}

/** `GET /api/address`. */
export interface PlaygroundAddress {
  /** For links that others will open. Null when the service knows none better than the one that the caller used. */
  origin: string | null;
}

/** `POST /api/runs`. */
export interface RunRequest extends Omit<Project, "files"> {
  /** `{ inherit: true }` takes a file from the replaced run; 404 when that run is gone. */
  files: Record<string, FileContent | { inherit: true }>;
  /** A run to end once this one has compiled. Its visitors keep their preview hosts. */
  replaces?: string;
  /** Carries over the replaced run's paths whose type is unchanged. */
  keepData?: boolean;
  /** Keeps what the program sends to its visitors, for `GET /api/runs/:id/received`. */
  record?: boolean;
}

/** A value that the top level computed. `site` counts the places that have one, in the order of the source. */
export type ShownValue = { site: number } & ValueSite & Glance;

export interface Run {
  id: string;
  status: RunStatus;
  /** Its top level has not ended. A program can serve before that. */
  starting?: true;
  output: string;
  previewUrl: string | null;
  error?: RunError;
  /** Those so far, once there are any. */
  values?: ShownValue[];
  /** Present after `keepData`. */
  data?: {
    kept: string[];
    dropped: string[];
    /** The data went with the replaced run's process, so all of it is dropped, whatever its type. */
    lost?: true;
  };
}

/** `GET /api/runs/:id/events` is a WebSocket. Each frame is an array of these; the first replays the past. */
export type RunEvent = { time: number } & RunEventBody;
export type RunEventBody =
  | Exclude<ProgramEvent, { kind: "value" }>
  | { kind: "value"; value: ShownValue }
  | { kind: "status"; run: Omit<Run, "output" | "values" | "starting"> }
  /** `shutdown` when the service is stopping, and nothing of the run itself ended it. */
  | { kind: "ended"; reason: string; shutdown?: true };

/** `POST /api/runs/:id/invitation`. */
export interface Invitation {
  id: string;
  url: string;
}

/** `GET /api/invitations/:id`. */
export interface InvitedApp {
  /** Grows with each rerun. */
  version: number;
  status: RunStatus;
}

/** `POST /api/invitations/:id/visitors`. */
export interface Guest {
  /** Sent back as `{ visitor }`, it gives the same visitor again. */
  visitor: string;
  previewUrl: string;
}

/** `POST /api/runs/:id/requests`. */
export interface ProgramRequest {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** With its query, percent-encoded. */
  path: string;
  body?: string;
  contentType?: string;
  /** Counted from 1, in order of arrival. */
  visitor?: number;
}

export interface ProgramReply {
  status: number;
  /** Names are in lower case. */
  headers: [name: string, value: string][];
  body: string;
}

/** `GET /api/runs/:id/database`. */
export interface DatabaseContents {
  engine: EngineName;
  paths: { path: string; type: string; collection: string; documents: Document[]; truncated: boolean }[];
}

/** `GET /api/runs/:id/received?visitor=`. */
export interface Received {
  /** The pages' script, and each response and WebSocket frame. */
  texts: string[];
  truncated: boolean;
}

/** `GET /api/runs/:id/javascript`. */
export type EmittedJavaScript = Record<
  "server" | "client",
  { code: string; ownLines: { first: number; last: number } } | null
>;

/** `POST /api/editor`; the reply is `{ answer }`. */
export interface EditorRequest extends Project {
  query: EditorQuery;
}

/** What the bridge in a preview page posts to the window that frames it. */
export type PreviewMessage = { opaPreview: 1 } & (
  | { kind: "location"; path: string; title: string }
  /** Sent every second, so that a page stuck in a loop can be noticed, and an embed can grow to fit it. */
  | { kind: "alive"; heights?: [page: number, window: number] }
  /** The browser has drawn the page for the first time. */
  | { kind: "drawn" }
  | { kind: "scroll"; left: number; top: number }
  | { kind: "done"; id: number; found: boolean; text?: string }
);

/** What the framing window may post to the bridge. The last four are answered with `done`. */
export type PreviewCommand = { opaPreview: 1 } &
  /** `style` holds keyframes that the page's root element takes for five seconds. */
  (
    | { kind: "scroll"; left: number; top: number; style: Record<string, string[]> }
    | { kind: "click" | "enter"; id: number; selector: string }
    /** With `style`, the text is the computed value of that CSS property. */
    | { kind: "read"; id: number; selector: string; style?: string }
    | { kind: "fill"; id: number; selector: string; text: string }
  );

/** `POST /api/snippets`. */
export interface SavedSnippet {
  id: string;
  url: string;
}
