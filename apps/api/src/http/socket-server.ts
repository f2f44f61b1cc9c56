import { STATUS_CODES, type IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer, type WebSocket } from "ws";
import type { Peer } from "../../../../sandbox/src/program-link.ts";
import { MB, SECOND } from "../../../../sandbox/src/units.ts";

export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer) => void;

/** A client that reads too slowly is cut off, so that its backlog does not fill the service's memory. */
const MAX_BACKLOG = 16 * MB;
/** Pings keep proxies from closing a quiet socket, and find the clients that have vanished. */
const PING_INTERVAL = 30 * SECOND;
const MAX_REASON_BYTES = 123;

export function refuseUpgrade(socket: Duplex, status: number): void {
  socket.on("error", () => {});
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () =>
    socket.destroy(),
  );
}

/** Accepts WebSockets that carry text, and shows each as a `Peer`. */
export class SocketServer {
  readonly #server: WebSocketServer;
  readonly #silent = new WeakSet<WebSocket>();
  readonly #pinger = setInterval(() => this.#ping(), PING_INTERVAL).unref();

  constructor(maxFrameBytes: number) {
    this.#server = new WebSocketServer({ noServer: true, maxPayload: maxFrameBytes });
  }

  /** `join` is given the client's end, and returns the end that hears from the client. */
  accept(request: IncomingMessage, socket: Duplex, head: Buffer, join: (client: Peer) => Peer): void {
    this.#server.handleUpgrade(request, socket, head, (webSocket) => {
      const listener = join({
        send: (text) => (webSocket.bufferedAmount > MAX_BACKLOG ? webSocket.terminate() : webSocket.send(text)),
        close: (reason) => webSocket.close(1000, fitReason(reason)),
      });
      webSocket.on("message", (data) => listener.send(String(data)));
      webSocket.on("pong", () => this.#silent.delete(webSocket));
      webSocket.on("close", () => listener.close("The client has left."));
      // ws closes the socket after a protocol error, which is all there is to do.
      webSocket.on("error", () => {});
    });
  }

  close(): void {
    clearInterval(this.#pinger);
    for (const webSocket of this.#server.clients) webSocket.terminate();
  }

  #ping(): void {
    for (const webSocket of this.#server.clients) {
      if (this.#silent.has(webSocket)) webSocket.terminate();
      else webSocket.ping();
      this.#silent.add(webSocket);
    }
  }
}

function fitReason(reason: string): string {
  return reason.slice(0, new TextEncoder().encodeInto(reason, new Uint8Array(MAX_REASON_BYTES)).read);
}
