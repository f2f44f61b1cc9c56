// Who is asking, and under which names the playground and its previews are reached.
import type { IncomingMessage } from "node:http";
import { prefixOf, splitTarget } from "../preview/path/prefix.ts";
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

/** Where a visitor's preview is. A host of its own is best, but only `localhost` has such hosts without DNS. */
export function previewUrl(naming: Naming, request: IncomingMessage, token: string): string {
  const { hostname, origin } = reachedUrl(naming, request);
  const hasHosts = naming.previewDomain !== undefined || hostname === "localhost" || hostname === "127.0.0.1";
  return hasHosts ? hostPreviewUrl(naming, request, token).href : `${origin}${prefixOf(token)}/`;
}

/** A preview's host has the playground's scheme and port. */
export function hostPreviewUrl(naming: Naming, request: IncomingMessage, token: string): URL {
  const url = new URL(reachedUrl(naming, request).origin);
  url.hostname = `${token}.${naming.previewDomain ?? "localhost"}`;
  return url;
}

export interface PreviewTarget {
  token: string;
  /** What follows the prefix, when the preview is asked for under a path. */
  rest?: string;
}

/** The preview that the request's host or path names; undefined when it is for the playground itself. */
export function previewTarget(naming: Naming, request: IncomingMessage): PreviewTarget | undefined {
  const { publicUrl, previewDomain = "localhost" } = naming;
  const hostname = requestedUrl(request).hostname.replace(/\.$/, "");
  if (hostname !== publicUrl?.hostname && hostname.endsWith(`.${previewDomain}`)) {
    return { token: hostname.slice(0, -previewDomain.length - 1) };
  }
  // Whoever gives previews a domain wants no stranger's page at the playground's own address.
  return previewDomain === "localhost" ? splitTarget(request.url ?? "") : undefined;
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
