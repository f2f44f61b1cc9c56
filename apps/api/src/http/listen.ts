import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { UserError } from "../user-error.ts";

const IDLE_CONNECTION_MILLISECONDS = 125_000;
const CLOSE_PATIENCE = 1000;

/** Returns the URL to open. Throws a `UserError` when the address cannot be had. */
export async function listen(server: Server, host: string, port: number): Promise<string> {
  // Longer than proxies keep a connection, or one of them would reuse it just as it closes.
  server.keepAliveTimeout = IDLE_CONNECTION_MILLISECONDS;
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE") throw new UserError(`Port ${port} is in use. Choose another with PORT.`);
    throw new UserError(`Cannot listen on ${host}, port ${port} (${code ?? message}). Check HOST and PORT.`);
  }
  const isLocal = ["127.0.0.1", "0.0.0.0", "::", "::1"].includes(host);
  const name = isLocal ? "localhost" : host.includes(":") ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}`;
}

/** Takes no more connections, and gives the requests under way a moment to finish. */
export async function stopListening(server: Server): Promise<void> {
  const patience = setTimeout(() => server.closeAllConnections(), CLOSE_PATIENCE);
  await new Promise((resolve) => server.close(resolve));
  clearTimeout(patience);
}
