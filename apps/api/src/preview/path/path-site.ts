// What a preview under a path needs beyond one on a host of its own. docs/previews.md has the reasons.
import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Script } from "../../../../../compiler/src/api.ts";
import type { Headers, HttpRequest } from "../../../../../compiler/runtime/host-protocol.ts";
import { textResponse, type HttpResponse } from "../../../../../sandbox/src/program-link.ts";
import { installation } from "../../installation.ts";
import type { Audience } from "../../runs/audience.ts";
import { BRIDGE_PATH } from "../client-reports.ts";
import { FixedFile } from "../fixed-file.ts";
import { pathOf, sendResponse } from "../program-site.ts";
import { pathRequestHeaders } from "./headers.ts";
import type { Place } from "./mapping/addresses.ts";
import { Mapper, MappingError } from "./mapping/mapper.ts";
import { mapScript } from "./mapping/script.ts";
import type { MappingTask } from "./mapping/worker.ts";
import { SHIM_PATH } from "./prefix.ts";

const headerOf = (headers: Headers, wanted: string): string | undefined =>
  headers.find(([name]) => name === wanted)?.[1];

export class PathSite {
  readonly #mapper = new Mapper();
  readonly #clients = new WeakMap<Audience, { source: string; mapping: Promise<string> }>();
  readonly #files = new Map([
    [SHIM_PATH, new FixedFile(SHIM_PATH, readFileSync(installation.shim), true)],
    [BRIDGE_PATH, new FixedFile(BRIDGE_PATH, Buffer.from(mapScript(readFileSync(installation.bridge, "utf8"))), true)],
  ]);

  /** Answers what needs no run, and says whether it did. `request.url` is what follows the prefix. */
  answerAtOnce(prefix: string, request: IncomingMessage, response: ServerResponse): boolean {
    const { method, headers, url = "" } = request;
    const file = this.#files.get(pathOf(request));
    if (headers["service-worker"] !== undefined) {
      sendResponse(response, textResponse(403, "A preview on the playground's address cannot have a service worker."));
    } else if (!url.startsWith("/")) {
      response.writeHead(308, { location: `${prefix}/${url}` }).end();
    } else if (method === "OPTIONS" && headers["access-control-request-method"] !== undefined) {
      response.setHeader("access-control-allow-methods", headers["access-control-request-method"]);
      response.setHeader("access-control-allow-headers", headers["access-control-request-headers"] ?? "");
      response.writeHead(204, { "access-control-max-age": "600" }).end();
    } else if (file) {
      file.send(request, response);
    } else {
      return false;
    }
    return true;
  }

  /** The program's browser script. All visitors share it, so it holds no prefix, and many a rerun leaves it the same. */
  async clientScript(script: Script, audience: Audience): Promise<Script> {
    let last = this.#clients.get(audience);
    if (last?.source !== script.code) {
      last = { source: script.code, mapping: this.#mapper.mapText({ kind: "script", text: script.code }, audience) };
      this.#clients.set(audience, last);
      last.mapping.catch(() => this.#clients.delete(audience));
    }
    return { ...script, code: await last.mapping };
  }

  /** Asks the program with its visitor's cookies, keeps those that it sets, and maps what it answers. */
  async relay(
    request: HttpRequest,
    ask: (request: HttpRequest) => Promise<HttpResponse>,
    { audience, token, place }: { audience: Audience; token: string; place: Place },
  ): Promise<HttpResponse> {
    const store = audience.storeOf(token);
    const { origin, pathname } = new URL(place.base);
    const headers = pathRequestHeaders(request.headers, origin, store.cookies(pathname, "server"));
    const response = await ask({ ...request, headers });
    for (const [name, value] of response.headers) if (name === "set-cookie") store.setCookie(value, pathname, "server");
    return this.mapResponse(request.headers, response, place, audience);
  }

  async mapResponse(
    requestHeaders: Headers,
    response: HttpResponse,
    place: Place,
    owner: object,
  ): Promise<HttpResponse> {
    const kind = kindToMap(requestHeaders, response.headers);
    try {
      return kind ? { ...response, body: await this.#mapper.mapBody(kind, response.body, place, owner) } : response;
    } catch (error) {
      if (error instanceof MappingError) return textResponse(502, error.message);
      throw error;
    }
  }

  close(): Promise<void> {
    return this.#mapper.close();
  }
}

/** What is downloaded, or read by a script, is data and stays as the program sent it. */
function kindToMap(request: Headers, response: Headers): MappingTask["kind"] | undefined {
  if (headerOf(response, "content-encoding") || /^\s*attachment/i.test(headerOf(response, "content-disposition") ?? ""))
    return undefined;
  const type = headerOf(response, "content-type") ?? "";
  const isForBrowser = (accepted: string): boolean =>
    headerOf(request, "origin") === undefined || (headerOf(request, "accept") ?? "").includes(accepted);
  if (/^\s*(text\/html|application\/xhtml\+xml)/i.test(type)) return isForBrowser("xhtml+xml") ? "html" : undefined;
  if (/^\s*text\/css/i.test(type)) return isForBrowser("text/css") ? "css" : undefined;
  return /^\s*(text|application)\/(x-)?(java|ecma)script/i.test(type) ? "script" : undefined;
}
