import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import type { Headers } from "../../../../compiler/runtime/host-protocol.ts";
import { MB } from "../../../../sandbox/src/units.ts";
import { clientAddress, hostPreviewUrl, reachedUrl, requestedUrl, type PreviewTarget } from "../http/addresses.ts";
import { noticePage } from "../http/notice-page.ts";
import { refuseUpgrade, type SocketServer } from "../http/socket-server.ts";
import { installation } from "../installation.ts";
import type { LiveRun } from "../runs/live-run.ts";
import type { Services } from "../services.ts";
import { BRIDGE_PATH, BRIDGE_TAG, REPORT_PATH } from "./client-reports.ts";
import { FixedFile } from "./fixed-file.ts";
import { PATH_HEADERS, pathResponseHeaders } from "./path/headers.ts";
import type { Place } from "./path/mapping/addresses.ts";
import { PathSite } from "./path/path-site.ts";
import { prefixOf } from "./path/prefix.ts";
import { isStorePath, serveStore } from "./path/store-routes.ts";
import { PING_PATH, PING_REPLY } from "./ping.ts";
import {
  CLIENT_SCRIPT_PATH,
  isOwnOrigin,
  pathOf,
  readBody,
  sendResponse,
  serveProgram,
  socketPage,
  type ProgramSite,
} from "./program-site.ts";
import { confinedHeaders } from "./response-headers.ts";
import { themeAsset } from "./theme-assets.ts";

const MAX_REPORT_BYTES = 2 * MB;

/** A request to one visitor's preview. */
interface Call {
  token: string;
  /** Where the program believes itself to be. */
  url: URL;
  /** Set when the preview is under a path. */
  place: Place | undefined;
  request: IncomingMessage;
}

type Notice = [status: number, title: string, text: string];

/** Serves each visitor's preview: the program, and the reserved prefix `/_opa/`. Nothing of the API is here. */
export class PreviewGateway {
  readonly #services: Services;
  readonly #sockets: SocketServer;
  readonly #bridge = new FixedFile(BRIDGE_PATH, readFileSync(installation.bridge), true);
  readonly #underPath = new PathSite();

  constructor(services: Services, sockets: SocketServer) {
    this.#services = services;
    this.#sockets = sockets;
  }

  serve(target: PreviewTarget, request: IncomingMessage, response: ServerResponse): void {
    const stopClock = this.#services.metrics.requests.startTimer({ method: request.method, route: "preview" });
    response.on("finish", () => stopClock({ status: `${Math.floor(response.statusCode / 100)}xx` }));
    this.#serve(this.#callOf(target, request), response).catch((err: unknown) => {
      if (!request.errored) this.#services.log.error({ err }, "a preview request failed");
      response.destroy();
    });
  }

  upgrade(target: PreviewTarget, request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const call = this.#callOf(target, request);
    if (pathOf(request) === PING_PATH) {
      return this.#sockets.accept(request, socket, head, (client) => {
        client.close(PING_REPLY);
        return { send: () => {}, close: () => {} };
      });
    }
    const visitor = this.#services.runs.findVisitor(call.token);
    if (!visitor) return refuseUpgrade(socket, 404);
    const page = socketPage(request, hostOfPages(call));
    if (typeof page === "number") return refuseUpgrade(socket, page);

    const { run, number } = visitor;
    this.#sockets.accept(request, socket, head, (client) => {
      const program = run.sandboxed.link.connect(String(number), page, client);
      return {
        close: program.close,
        send: (text) => {
          run.touch();
          program.send(text);
        },
      };
    });
  }

  close(): Promise<void> {
    return this.#underPath.close();
  }

  /** From here on, the request's target is the program's. */
  #callOf({ token, rest }: PreviewTarget, request: IncomingMessage): Call {
    const { settings } = this.#services;
    if (rest === undefined) return { token, url: hostPreviewUrl(settings, request, token), place: undefined, request };
    request.url = rest;
    const url = reachedUrl(settings, request);
    const hosts = [url.host, requestedUrl(request).host];
    return { token, url, place: { prefix: prefixOf(token), base: url.origin + rest, hosts }, request };
  }

  async #serve(call: Call, response: ServerResponse): Promise<void> {
    const { runs, settings } = this.#services;
    const { token, url, place, request } = call;
    const path = pathOf(request);
    if (place) response.setHeaders(PATH_HEADERS);
    if (place && this.#underPath.answerAtOnce(place.prefix, request, response)) return;
    if (path === PING_PATH) return sendPing(response);
    if (path === BRIDGE_PATH) return this.#bridge.send(request, response);
    if (path === REPORT_PATH && request.method === "POST") return this.#takeReport(call, response);

    // The visitor is looked up again after the wait, since a rerun may have taken over meanwhile.
    await runs.findVisitor(token)?.run.ready;
    const visitor = runs.findVisitor(token);
    if (!visitor) {
      return this.#sendNotice(call, response, [404, "This preview has ended", "Run the program again for a new one."]);
    }
    const { run, number } = visitor;
    if (place && isStorePath(path)) return serveStore(run.audience.storeOf(token), request, response);
    const notice = noticeOf(run, token);
    if (notice) return this.#sendNotice(call, response, notice);
    const address = clientAddress(request, settings.trustedProxies);
    const visit = { visitor: String(number), origin: url.origin, address };
    await serveProgram(await this.#siteOf(run, call), visit, request, response);
  }

  async #takeReport(call: Call, response: ServerResponse): Promise<void> {
    const body = await readBody(call.request, MAX_REPORT_BYTES);
    const reports = this.#services.runs.findVisitor(call.token)?.run.clientReports;
    const isOwn = isOwnOrigin(call.request, hostOfPages(call));
    // A page outlives its run; a refusal would only add an error to its console.
    const isValid = body && isOwn && (reports?.accept(Buffer.from(body).toString()) ?? true);
    response.writeHead(isValid ? 204 : 400).end();
  }

  async #siteOf({ sandboxed, program: { client }, audience }: LiveRun, call: Call): Promise<ProgramSite> {
    const { token, place, request } = call;
    const site: ProgramSite = {
      link: sandboxed.link,
      maxRequestBytes: this.#services.settings.run.responseBytes,
      client,
      asset: themeAsset,
      finishHeaders: (headers) => finishHeaders(call, headers),
    };
    if (!place) return site;
    return {
      ...site,
      client:
        client && pathOf(request) === CLIENT_SCRIPT_PATH ? await this.#underPath.clientScript(client, audience) : null,
      relay: (forwarded, ask) => this.#underPath.relay(forwarded, ask, { audience, token, place }),
    };
  }

  async #sendNotice(call: Call, response: ServerResponse, [status, title, text]: Notice): Promise<void> {
    const headers = finishHeaders(call, [["content-type", "text/html; charset=utf-8"]]);
    const page = { status, headers, body: Buffer.from(noticePage(title, text, BRIDGE_TAG)) };
    sendResponse(response, call.place ? await this.#underPath.mapResponse([], page, call.place, this) : page);
  }
}

/** A page under a path has no origin. */
const hostOfPages = ({ url, place }: Call): string | null => (place ? null : url.host);

function finishHeaders({ place }: Call, headers: Headers): Headers {
  return place ? pathResponseHeaders(headers, place) : confinedHeaders(headers);
}

function noticeOf({ sandboxed: { status, error }, audience }: LiveRun, token: string): Notice | undefined {
  // A failure's message may quote the server's secrets, and a guest can mend nothing.
  if (audience.guests.has(token) && (error || status === "finished")) {
    return [503, "The app has stopped for now", "It comes back here when its author runs it again."];
  }
  if (error) return [503, "The program has stopped", error.message];
  if (status === "running") return [503, "The program is starting", "It has no server yet."];
  if (status === "finished") return [404, "The program has no server", "Call Server.start to serve a page."];
  return undefined;
}

/** Any page may read the reply, with whatever headers a proxy has added to it. */
function sendPing(response: ServerResponse): void {
  const open = { "access-control-allow-origin": "*", "access-control-expose-headers": "*" };
  response.writeHead(200, { ...open, "content-type": "text/plain", "cache-control": "no-store" }).end(PING_REPLY);
}
