import type { ApiFailure, DatabaseContents, EmittedJavaScript, Run, RunRequest } from "../../../api/src/contract.ts";
import type { CheckResult, Diagnostic, Project } from "../../../../compiler/src/api.ts";
import type { EditorAnswers, EditorQuery, ReferenceEntry } from "../../../../compiler/src/ide/protocol.ts";
import { withoutResources } from "../project/files.ts";

/** A failed request, with a message for the user. `status` is 0 when the service was not reached. */
export class RequestError extends Error {
  readonly status: number;
  readonly diagnostics: Diagnostic[];

  constructor(status: number, message: string, diagnostics: Diagnostic[] = []) {
    super(message);
    this.status = status;
    this.diagnostics = diagnostics;
  }

  /** Whether the service is at fault, so that the same request may succeed later. */
  get isServiceFault(): boolean {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const TIMEOUT_MS = 60_000;
const UNREACHABLE = "The playground's server cannot be reached.";

interface Sending {
  body?: unknown;
  signal?: AbortSignal;
  /** Proves who is asking. */
  secret?: string;
}

export async function send(method: string, path: string, { body, signal, secret }: Sending): Promise<Response> {
  const timeout = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(path, {
    method,
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
    headers: {
      ...(body !== undefined && { "content-type": "application/json" }),
      ...(secret !== undefined && { authorization: `Bearer ${secret}` }),
    },
    body: JSON.stringify(body),
  }).catch(() => {
    throw new RequestError(0, UNREACHABLE);
  });
  if (response.ok) return response;
  const failure: Partial<ApiFailure> | null = await response.json().catch(() => null);
  const message = failure?.error?.message ?? `The playground's server answered with status ${response.status}.`;
  throw new RequestError(response.status, message, failure?.diagnostics);
}

/** Sends and receives JSON. It rejects with a `RequestError`. */
export async function request<T>(method: string, path: string, body?: unknown, signal?: AbortSignal): Promise<T> {
  return jsonOf(await send(method, path, { body, signal }));
}

/** The same, as the holder of `secret`. */
export async function requestAs<T>(
  secret: string,
  ...[method, path, body, signal]: Parameters<typeof request>
): Promise<T> {
  return jsonOf(await send(method, path, { body, signal, secret }));
}

function jsonOf<T>(response: Response): Promise<T> {
  return response.json().catch(() => {
    throw new RequestError(0, UNREACHABLE);
  });
}

export function checkProject(project: Project, signal?: AbortSignal): Promise<CheckResult> {
  return request("POST", "/api/check", withoutResources(project), signal);
}

export async function askEditor<Query extends EditorQuery>(
  project: Project,
  query: Query,
  signal?: AbortSignal,
): Promise<EditorAnswers[Query["kind"]]> {
  const body = { ...withoutResources(project), query };
  return (await request<{ answer: EditorAnswers[Query["kind"]] }>("POST", "/api/editor", body, signal)).answer;
}

export function startRun(body: RunRequest): Promise<Run> {
  // A proxy routes a rerun to the replaced run's node by this parameter.
  return request("POST", body.replaces ? `/api/runs?replaces=${body.replaces}` : "/api/runs", body);
}

export function getRun(id: string): Promise<Run> {
  return request("GET", `/api/runs/${id}`);
}

/** Works while the page unloads. A failure is harmless: an idle run ends by itself. */
export function endRun(id: string): void {
  fetch(`/api/runs/${id}`, { method: "DELETE", keepalive: true }).catch(() => undefined);
}

export async function addVisitor(id: string): Promise<string> {
  return (await request<{ previewUrl: string }>("POST", `/api/runs/${id}/visitors`)).previewUrl;
}

export function getDatabase(id: string): Promise<DatabaseContents> {
  return request("GET", `/api/runs/${id}/database`);
}

export function getJavaScript(id: string): Promise<EmittedJavaScript> {
  return request("GET", `/api/runs/${id}/javascript`);
}

export function openRunEvents(id: string): WebSocket {
  return new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/runs/${id}/events`);
}

export async function getLibrary(): Promise<ReferenceEntry[]> {
  return (await request<{ entries: ReferenceEntry[] }>("GET", "/api/library")).entries;
}

export async function getLibrarySource(path: string): Promise<string> {
  return (await request<{ text: string }>("GET", `/api/library/source?path=${encodeURIComponent(path)}`)).text;
}

/** The project as one file that runs on plain Node. */
export async function buildApp(project: Project): Promise<Blob> {
  return (await send("POST", "/api/build", { body: project })).blob();
}
