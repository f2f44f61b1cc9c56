import { createHash, randomBytes } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { Headers } from "../../../../compiler/runtime/host-protocol.ts";
import { defaultRunLimits } from "../../../../sandbox/src/limits.ts";
import { messageOf } from "../../../../sandbox/src/log.ts";
import { listen, stopListening } from "../http/listen.ts";
import { refuseUpgrade, SocketServer } from "../http/socket-server.ts";
import { pathOf, serveProgram, socketPage, type ProgramSite } from "../preview/program-site.ts";

export interface CookieServer {
  url: string;
  stop(): Promise<void>;
}

export interface CookieServerOptions extends Pick<ProgramSite, "link" | "client" | "asset"> {
  host: string;
  port: number;
  /** Requests wait for this. */
  ready: Promise<void>;
  /** Takes a line for the log. */
  note(text: string): void;
}

const COOKIE = "opa_visitor";
const COOKIE_PATTERN = new RegExp(`(?:^|;)\\s*${COOKIE}=([0-9a-f]{32})\\s*(?:;|$)`);

const secretOf = (request: IncomingMessage): string | undefined =>
  COOKIE_PATTERN.exec(request.headers.cookie ?? "")?.[1];
const newSecret = (): string => randomBytes(16).toString("hex");
/** A program may show a visitor's id to others, so the id does not give away the cookie. */
const visitorOf = (secret: string): string => createHash("sha256").update(secret).digest("hex").slice(0, 32);

/** Serves one program on a port of its own, and tells its visitors apart by a cookie. */
export async function startCookieServer(options: CookieServerOptions): Promise<CookieServer> {
  const { host, port, ready, note, ...program } = options;
  const sockets = new SocketServer(defaultRunLimits.frameBytes);

  const server = createServer((request, response) => {
    const known = secretOf(request);
    const secret = known ?? newSecret();
    const isSecure = request.headers["x-forwarded-proto"] === "https";
    const cookie = `${COOKIE}=${secret}; Path=/; HttpOnly; SameSite=Lax${isSecure ? "; Secure" : ""}`;
    const site: ProgramSite = {
      ...program,
      maxRequestBytes: defaultRunLimits.responseBytes,
      finishHeaders: (headers): Headers => (known ? headers : [...headers, ["set-cookie", cookie]]),
    };
    const origin = `${isSecure ? "https" : "http"}://${request.headers.host ?? "localhost"}`;
    const visit = { visitor: visitorOf(secret), origin, address: request.socket.remoteAddress ?? "" };
    ready
      .then(() => serveProgram(site, visit, request, response))
      .catch((error: unknown) => {
        note(`error: ${request.method} ${JSON.stringify(pathOf(request))} got no response: ${messageOf(error)}`);
        response.destroy();
      });
  });

  server.on("upgrade", (request, socket, head) => {
    const page = socketPage(request, request.headers.host ?? "");
    if (typeof page === "number") return refuseUpgrade(socket, page);
    const visitor = visitorOf(secretOf(request) ?? newSecret());
    sockets.accept(request, socket, head, (client) => program.link.connect(visitor, page, client));
  });

  return {
    url: await listen(server, host, port),
    stop: () => {
      sockets.close();
      return stopListening(server);
    },
  };
}
