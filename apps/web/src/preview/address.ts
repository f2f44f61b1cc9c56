// A visitor is known by the `previewUrl` that the service gave. This file turns it into addresses for this browser.
import { isLocalName } from "../../../api/src/http/local-names.ts";
import { PATH_ROOT, prefixOf, splitTarget } from "../../../api/src/preview/path/prefix.ts";

/** Programs believe that they run here, and write it in their mails. */
const PROGRAM_HOSTS = ["localhost:8080", "127.0.0.1:8080"];

/** Whether hosts under `localhost` lead to the playground. Not behind a tunnel, and not in every browser. */
let reachesLocalHosts = typeof location === "undefined" || isLocalName(location.hostname);

/** From now on, previews on such hosts are asked for under a path. Returns whether that moves this visitor. */
export function avoidLocalHosts(visitor: string): boolean {
  if (!new URL(visitor).hostname.endsWith(".localhost")) return false;
  reachesLocalHosts = false;
  return true;
}

/** The address of the visitor's first page. A path is taken on this page's origin, which the browser has reached. */
export function rootOf(visitor: string): string {
  const { hostname, pathname } = new URL(visitor);
  if (pathname.startsWith(PATH_ROOT)) return location.origin + pathname;
  if (reachesLocalHosts || !hostname.endsWith(".localhost")) return visitor;
  return `${location.origin}${prefixOf(hostname.split(".")[0])}/`;
}

export function isUnderPath(url: string): boolean {
  return new URL(url).origin === location.origin;
}

/** The origin that the messages of the page at `url` come from. */
export function originOf(url: string): string {
  return isUnderPath(url) ? "null" : new URL(url).origin;
}

/** A frame's `sandbox`. It never has `allow-top-navigation`, and a page keeps its origin only on a host of its own. */
export function sandboxOf(url: string, allowed: string): string {
  return `allow-scripts allow-forms ${isUnderPath(url) ? "" : "allow-same-origin "}${allowed}`.trim();
}

/** The path that `address` names in the running app, or null when it leads elsewhere. */
export function pathInApp(address: string, visitors: string[]): string | null {
  const typed = address.trim().replace(/^(?=localhost:8080)/, "http://");
  const url = URL.parse(typed, `http://${PROGRAM_HOSTS[0]}/`);
  const hosts = visitors.flatMap((visitor) => [visitor, rootOf(visitor)]).map((root) => new URL(root).host);
  if (!url || !/^https?:$/.test(url.protocol) || ![...PROGRAM_HOSTS, ...hosts].includes(url.host)) return null;
  const path = url.pathname + url.search + url.hash;
  return splitTarget(path)?.rest.replace(/^\/?/, "/") ?? path;
}

/** As a browser would send it: encoded, and without `..`. */
export function normalPath(path: string): string {
  const { pathname, search, hash } = new URL(`http://app${path.startsWith("/") ? "" : "/"}${path}`);
  return pathname + search + hash;
}

/** A path comes from the page or the user, and can never leave the visitor's preview. */
export function urlOf(visitor: string, path: string): string {
  return rootOf(visitor) + normalPath(path).slice(1);
}
