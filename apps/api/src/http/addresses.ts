// Who is asking, and under which names the playground and its previews are reached.
import type { IncomingMessage } from "node:http";
import type { Settings } from "../settings.ts";

type Naming = Pick<Settings, "publicUrl" | "previewDomain">;

/** The host that the request names; a malformed one counts as `localhost`. */
export function requestedUrl(request: IncomingMessage): URL {
  const { host = "" } = request.headers;
  const url = /^[\w.:[\]-]+$/.test(host) ? URL.parse(`http://${host}`) : null;
  return url ?? new URL(`http://localhost:${request.socket.localPort}`);
}

/** The playground's own origin, without a final slash. */
export function publicOrigin({ publicUrl }: Naming, request: IncomingMessage): string {
  return (publicUrl ?? requestedUrl(request)).origin;
}

/** A preview has the playground's scheme and port. */
export function previewUrl(naming: Naming, request: IncomingMessage, token: string): string {
  const { protocol, port } = naming.publicUrl ?? requestedUrl(request);
  return `${protocol}//${token}.${naming.previewDomain}${port && `:${port}`}/`;
}

/** What stands before the preview domain in the request's host; undefined when it is for the playground itself. */
export function previewToken({ publicUrl, previewDomain }: Naming, request: IncomingMessage): string | undefined {
  const hostname = requestedUrl(request).hostname.replace(/\.$/, "");
  if (hostname === publicUrl?.hostname || !hostname.endsWith(`.${previewDomain}`)) return undefined;
  return hostname.slice(0, -previewDomain.length - 1);
}

/** Each trusted proxy has added the address that it saw to `X-Forwarded-For`; what lies further left is hearsay. */
export function clientAddress(request: IncomingMessage, trustedProxies: number): string {
  const forwarded = String(request.headers["x-forwarded-for"] ?? "").match(/[^\s,]+/g) ?? [];
  const hops = [request.socket.remoteAddress ?? "", ...forwarded.toReversed()];
  return hops[Math.min(trustedProxies, hops.length - 1)].replace(/^::ffff:/, "");
}

export function isLoopback(address: string): boolean {
  return address === "::1" || address.startsWith("127.");
}
