import { readFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { MB } from "../../../../sandbox/src/units.ts";
import { clientAddress, previewUrl } from "../http/addresses.ts";
import { noticePage } from "../http/notice-page.ts";
import { refuseUpgrade, type SocketServer } from "../http/socket-server.ts";
import { installation } from "../installation.ts";
import type { LiveRun } from "../runs/live-run.ts";
import type { Services } from "../services.ts";
import { BRIDGE_PATH, BRIDGE_TAG, REPORT_PATH } from "./client-reports.ts";
import { FixedFile } from "./fixed-file.ts";
import {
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

/** Serves each visitor's host: the program, and the reserved prefix `/_opa/`. Nothing of the API is reachable here. */
export class PreviewGateway {
  readonly #services: Services;
  readonly #sockets: SocketServer;
  readonly #bridge = new FixedFile(BRIDGE_PATH, readFileSync(installation.bridge), true);

  constructor(services: Services, sockets: SocketServer) {
    this.#services = services;
    this.#sockets = sockets;
  }

  serve(token: string, request: IncomingMessage, response: ServerResponse): void {
    const stopClock = this.#services.metrics.requests.startTimer({ method: request.method, route: "preview" });
    response.on("finish", () => stopClock({ status: `${Math.floor(response.statusCode / 100)}xx` }));
    this.#serve(token, request, response).catch((err: unknown) => {
      if (!request.errored) this.#services.log.error({ err }, "a preview request failed");
      response.destroy();
    });
  }

  upgrade(token: string, request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const visitor = this.#services.runs.findVisitor(token);
    if (!visitor) return refuseUpgrade(socket, 404);
    const page = socketPage(request, this.#urlOf(token, request).host);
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

  async #serve(token: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { runs, settings } = this.#services;
    const path = pathOf(request);
    if (path === BRIDGE_PATH) return this.#bridge.send(request, response);
    const url = this.#urlOf(token, request);
    if (path === REPORT_PATH && request.method === "POST") return this.#takeReport(token, url, request, response);

    // The visitor is looked up again after the wait, since a rerun may have taken over meanwhile.
    await runs.findVisitor(token)?.run.ready;
    const visitor = runs.findVisitor(token);
    if (!visitor) return sendNotice(response, 404, "This preview has ended", "Run the program again for a new one.");

    const { status, error } = visitor.run.sandboxed;
    if (error) return sendNotice(response, 503, "The program has stopped", error.message);
    if (status === "running") return sendNotice(response, 503, "The program is starting", "It has no server yet.");
    if (status === "finished") {
      return sendNotice(response, 404, "The program has no server", "Call Server.start to serve a page.");
    }
    const address = clientAddress(request, settings.trustedProxies);
    const visit = { visitor: String(visitor.number), origin: url.origin, address };
    await serveProgram(this.#siteOf(visitor.run), visit, request, response);
  }

  async #takeReport(token: string, url: URL, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const body = await readBody(request, MAX_REPORT_BYTES);
    const reports = this.#services.runs.findVisitor(token)?.run.clientReports;
    // A page outlives its run; a refusal would only add an error to its console.
    const isValid = body && isOwnOrigin(request, url.host) && (reports?.accept(Buffer.from(body).toString()) ?? true);
    response.writeHead(isValid ? 204 : 400).end();
  }

  #siteOf({ sandboxed, program }: LiveRun): ProgramSite {
    return {
      link: sandboxed.link,
      maxRequestBytes: this.#services.settings.run.responseBytes,
      client: program.client,
      asset: themeAsset,
      finishHeaders: confinedHeaders,
    };
  }

  #urlOf(token: string, request: IncomingMessage): URL {
    return new URL(previewUrl(this.#services.settings, request, token));
  }
}

function sendNotice(response: ServerResponse, status: number, title: string, text: string): void {
  const headers = confinedHeaders([["content-type", "text/html; charset=utf-8"]]);
  sendResponse(response, { status, headers, body: Buffer.from(noticePage(title, text, BRIDGE_TAG)) });
}
