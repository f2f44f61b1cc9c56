// Serving a program over HTTP: shared by previews, the `run` command and built apps.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Script } from "../../../../compiler/src/api.ts";
import type { Headers, HttpRequest } from "../../../../compiler/runtime/host-protocol.ts";
import { textResponse, type HttpResponse, type ProgramLink, type Visit } from "../../../../sandbox/src/program-link.ts";
import { formatBytes } from "../../../../sandbox/src/units.ts";
import { FixedFile } from "./fixed-file.ts";
import { validHeaders } from "./response-headers.ts";

export const CLIENT_SCRIPT_PATH = "/_opa/client.js";
export const ASSETS_PATH = "/_opa/assets/";
const SOCKET_PATH = "/_opa/socket";

export interface ProgramSite {
  link: ProgramLink;
  maxRequestBytes: number;
  client: Script | null;
  /** A theme's file, by its name under `/_opa/assets/`. */
  asset(name: string): FixedFile | undefined;
  /** Stands between the browser and the program, which `ask` reaches. */
  relay?(request: HttpRequest, ask: (request: HttpRequest) => Promise<HttpResponse>): Promise<HttpResponse>;
  /** The headers to send, given the program's. */
  finishHeaders(headers: Headers): Headers;
}

export const pathOf = (request: IncomingMessage): string => (request.url ?? "/").split("?", 1)[0];

export async function serveProgram(
  site: ProgramSite,
  visit: Visit,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const send = ({ status, headers, body }: HttpResponse): void =>
    sendResponse(response, { status, headers: site.finishHeaders(headers), body });

  const path = pathOf(request);
  if (!path.startsWith("/")) return send(textResponse(400, "The request's target must be a path."));
  if (path === CLIENT_SCRIPT_PATH || path.startsWith(ASSETS_PATH)) {
    const file = path === CLIENT_SCRIPT_PATH ? clientFile(site.client) : site.asset(path.slice(ASSETS_PATH.length));
    return file ? file.send(request, response) : send(textResponse(404, "There is no such file."));
  }

  const body = await readBody(request, site.maxRequestBytes);
  if (!body) return send(textResponse(413, `The request is over the limit of ${formatBytes(site.maxRequestBytes)}.`));
  const { method = "GET", url = "/" } = request;
  const forwarded: HttpRequest = { method, url, headers: headersOf(request), body };
  const ask = async (asked: HttpRequest): Promise<HttpResponse> => {
    const reply = await site.link.request(visit, asked);
    return { ...reply, headers: validHeaders(reply.headers) };
  };
  send(await (site.relay ? site.relay(forwarded, ask) : ask(forwarded)));
}

export function sendResponse(response: ServerResponse, { status, headers, body }: HttpResponse): void {
  response.statusCode = Number.isInteger(status) && status >= 200 && status <= 599 ? status : 500;
  for (const [name, value] of headers) response.appendHeader(name, value);
  response.end(body);
}

/** Undefined when the body is larger than `maxBytes`. It is still read to its end, so that the refusal arrives. */
export async function readBody(request: IncomingMessage, maxBytes: number): Promise<Uint8Array | undefined> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= maxBytes) chunks.push(chunk);
  }
  // The runtime expects a plain array, whose `slice` copies.
  return size <= maxBytes ? new Uint8Array(Buffer.concat(chunks)) : undefined;
}

/** The page that asks for the program's WebSocket, or the status to refuse it with. */
export function socketPage(request: IncomingMessage, host: string | null): string | number {
  if (pathOf(request) !== SOCKET_PATH) return 404;
  if (!isOwnOrigin(request, host)) return 403;
  return new URLSearchParams(request.url?.slice(SOCKET_PATH.length)).get("page") ?? "";
}

/** Browsers always say which page a socket or a POST comes from. `host` is null for pages without an origin. */
export function isOwnOrigin({ headers: { origin } }: IncomingMessage, host: string | null): boolean {
  if (origin === undefined) return true;
  return host === null ? origin === "null" : URL.canParse(origin) && new URL(origin).host === host;
}

const clientFiles = new WeakMap<Script, FixedFile>();

function clientFile(script: Script | null): FixedFile | undefined {
  if (!script) return undefined;
  const file = clientFiles.get(script) ?? new FixedFile(CLIENT_SCRIPT_PATH, Buffer.from(script.code), false);
  clientFiles.set(script, file);
  return file;
}

function headersOf({ headersDistinct }: IncomingMessage): Headers {
  return Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): Headers[number] => [name, value]),
  );
}
