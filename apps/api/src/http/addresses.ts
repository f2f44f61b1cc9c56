// Who is asking, and under which names the playground and its previews are reached.
import type { IncomingMessage } from "node:http";
import type { Settings } from "../settings.ts";
import { lanOrigins } from "./lan.ts";
import { isLocalName } from "./local-names.ts";

type Naming = Pick<Settings, "publicUrl" | "previewDomain" | "lan" | "host">;

/** The host that the request names; a malformed one counts as `localhost`. */
export function requestedUrl(request: IncomingMessage): URL {
  const { host = "" } = request.headers;
  // A tunnel needs no setting for this: a false value spoils only the links of whoever sent it.
  const scheme = /^https\b/.test(String(request.headers["x-forwarded-proto"])) ? "https" : "http";
  const url = /^[\w.:[\]-]+$/.test(host) ? URL.parse(`${scheme}://${host}`) : null;
  return url ?? new URL(`http://localhost:${request.socket.localPort}`);
}

/** The playground's address as the browser has it. `PUBLIC_URL` says so, unless it names only this machine. */
export function reachedUrl({ publicUrl }: Naming, request: IncomingMessage): URL {
  const requested = requestedUrl(request);
  return !publicUrl || (isLocalName(publicUrl.hostname) && !isLocalName(requested.hostname)) ? requested : publicUrl;
}

/** The origins that the settings give to other people, the likeliest first. */
export function handOutOrigins({ publicUrl, lan, host }: Naming, port: number): string[] {
  if (publicUrl && !isLocalName(publicUrl.hostname)) return [publicUrl.origin];
  return lan ? lanOrigins(host, port) : [];
}

/** The origin that links should have in the place of the one that the browser used, if there is a better one. */
export function betterOrigin(naming: Naming, request: IncomingMessage): string | undefined {
  const reached = reachedUrl(naming, request);
  if (isLocalName(reached.hostname)) return handOutOrigins(naming, request.socket.localPort ?? 0)[0];
  return reached === naming.publicUrl ? reached.origin : undefined;
}

/** The origin for links to the playground, without a final slash. */
export function publicOrigin(naming: Naming, request: IncomingMessage): string {
  return betterOrigin(naming, request) ?? reachedUrl(naming, request).origin;
}

/** A preview has the playground's scheme and port. */
export function previewUrl(naming: Naming, request: IncomingMessage, token: string): string {
  const { protocol, port } = naming.publicUrl ?? requestedUrl(request);
  return `${protocol}//${token}.${naming.previewDomain ?? "localhost"}${port && `:${port}`}/`;
}

/** What stands before the preview domain in the request's host; undefined when it is for the playground itself. */
export function previewToken(
  { publicUrl, previewDomain = "localhost" }: Naming,
  request: IncomingMessage,
): string | undefined {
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
