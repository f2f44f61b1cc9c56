import { createHash, randomBytes } from "node:crypto";
import { createServer, type IncomingMessage } from "node:http";
import type { Headers } from "../../../../compiler/runtime/host-protocol.ts";
import { defaultRunLimits } from "../../../../sandbox/src/limits.ts";
import { listen, stopListening } from "../http/listen.ts";
import { refuseUpgrade, SocketServer } from "../http/socket-server.ts";
import { serveProgram, socketPage, type ProgramSite } from "../preview/program-site.ts";

export interface CookieServer {
  url: string;
  stop(): Promise<void>;
}

export interface CookieServerOptions extends Pick<ProgramSite, "link" | "client" | "asset"> {
  host: string;
  port: number;
  /** Requests wait for this. */
  ready: Promise<void>;
}

const COOKIE = "opa_visitor";
const COOKIE_PATTERN = new RegExp(`(?:^|;)\\s*${COOKIE}=([0-9a-f]{32})\\s*(?:;|$)`);

const secretOf = (request: IncomingMessage): string | undefined =>
  COOKIE_PATTERN.exec(request.headers.cookie ?? "")?.[1];
const newSecret = (): string => randomBytes(16).toString("hex");
/** A program may show a visitor's id to others, so the id does not give away the cookie. */
const visitorOf = (secret: string): string => createHash("sha256").update(secret).digest("hex").slice(0, 32);

/** Serves one program on a port of its own, and tells its visitors apart by a cookie. */
export async function startCookieServer({ host, port, ready, ...program }: CookieServerOptions): Promise<CookieServer> {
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
    ready.then(() => serveProgram(site, visit, request, response)).catch(() => response.destroy());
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
