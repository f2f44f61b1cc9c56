// All that Firefox and WebKit can reach: a proxy that leads to the playground and to one page of another site.
import { once } from "node:events";
import { createServer, request as forward } from "node:http";
import { connect, type AddressInfo } from "node:net";
import { pipeline } from "node:stream";

export const BLOG = "http://blog.test/";

export interface Network {
  port: number;
  /** The page at `BLOG`. */
  post: string;
  /** Safari does not. */
  resolvesLocalHosts: boolean;
  close(): void;
}

export async function startNetwork(playgroundPort: number): Promise<Network> {
  const playground = { host: "127.0.0.1", port: playgroundPort };
  const isPlayground = (host = ""): boolean =>
    [`school.test:${playgroundPort}`, `localhost:${playgroundPort}`].includes(host) ||
    (network.resolvesLocalHosts && host.endsWith(`.localhost:${playgroundPort}`));

  const server = createServer((request, response) => {
    const { method, headers, url = "" } = request;
    if (url === BLOG) return void response.setHeader("content-type", "text/html; charset=utf-8").end(network.post);
    if (!isPlayground(headers.host)) return void response.writeHead(502).end();
    const path = url.replace(/^http:\/\/[^/]+/, "");
    const forwarded = forward({ ...playground, method, path, headers, agent: false }, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers));
    });
    forwarded.on("error", () => response.destroy());
    request.pipe(forwarded);
  });
  // WebSockets come as tunnels.
  server.on("connect", ({ url }, socket) => {
    socket.on("error", () => {});
    if (!isPlayground(url)) return void socket.destroy();
    socket.write("HTTP/1.1 200 OK\r\n\r\n");
    pipeline(socket, connect(playground), socket, () => {});
  });
  server.on("upgrade", ({ url = "", headers }, socket) => {
    socket.on("error", () => {});
    if (!isPlayground(headers.host)) return void socket.destroy();
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const upstream = connect(playground);
    upstream.write(`GET ${url.replace(/^\w+:\/\/[^/]+/, "")} HTTP/1.1\r\n${lines.join("")}\r\n`);
    pipeline(socket, upstream, socket, () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const network: Network = {
    port: (server.address() as AddressInfo).port,
    post: "",
    resolvesLocalHosts: true,
    close: () => server.close().closeAllConnections(),
  };
  return network;
}
