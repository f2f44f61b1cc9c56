import { once } from "node:events";
import { request as send, type IncomingMessage } from "node:http";
import { WebSocket } from "ws";

export interface Sending {
  headers?: Record<string, string>;
  body?: string | Buffer;
  signal?: AbortSignal;
}

/** Always connects to loopback: a preview's host travels in the Host header. */
export async function request(method: string, url: string | URL, { headers, body, signal }: Sending = {}) {
  const { host, port, pathname, search } = new URL(url);
  const options = { method, host: "127.0.0.1", port, path: pathname + search, headers: { host, ...headers }, signal };
  const [response] = (await once(send(options).end(body), "response")) as [IncomingMessage];
  // The benchmark's clients share the service's cores, and `stream/consumers` costs several times as much as this.
  const chunks: Buffer[] = [];
  await once(
    response.on("data", (chunk) => chunks.push(chunk)),
    "end",
  );
  const bytes = Buffer.concat(chunks);
  const text = bytes.toString();
  const isJson = response.headers["content-type"]?.includes("json") && !response.headers["content-encoding"];
  return { status: response.statusCode, headers: response.headers, bytes, text, json: isJson && JSON.parse(text) };
}

/** Rejects with the HTTP status in its message when the upgrade is refused. */
export async function openSocket(url: string | URL, headers: Record<string, string> = {}) {
  const { host, port, pathname, search } = new URL(url);
  const socket = new WebSocket(`ws://127.0.0.1:${port}${pathname}${search}`, { headers: { host, ...headers } });
  const frames: string[] = [];
  socket.on("message", (data) => frames.push(String(data)));
  const closed = new Promise<{ code: number; reason: string }>((resolve) =>
    socket.on("close", (code, reason) => resolve({ code, reason: String(reason) })),
  );
  await once(socket, "open");
  return { socket, frames, closed };
}
