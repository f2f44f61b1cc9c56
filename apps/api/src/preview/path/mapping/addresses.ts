// Turns the addresses that a program writes into those that the browser must ask for. Also runs in the page.
import { isLocalName } from "../../../http/local-names.ts";

/** Where an address is written. */
export interface Place {
  /** `/_p/<token>`. */
  prefix: string;
  /** What relative addresses start from, as the program sees it. */
  base: string;
  /** The hosts that stand for the program's own. */
  hosts: string[];
}

const HAS_HOST = /^([a-z][a-z\d+.-]*:|[/\\]{2})/i;
const CLIMBS = /(\.|%2e){2}/i;

export function resolve(address: string, base: string): URL | undefined {
  try {
    return new URL(address, base);
  } catch {
    return undefined;
  }
}

/** Where the address leads, if that is the program. */
export function ownUrl(address: string, { base, hosts }: Place): URL | undefined {
  const url = resolve(address, base);
  return url && /^(http|ws)s?:$/.test(url.protocol) && hosts.includes(url.host) ? url : undefined;
}

/** An address that is already mapped stays as it is, and so does a relative one that cannot leave the prefix. */
export function mapAddress(address: string, place: Place): string {
  const text = address.trim();
  const hasHost = HAS_HOST.test(text);
  const climbs = CLIMBS.test(text);
  const url = (hasHost || climbs || /^[/\\]/.test(text)) && ownUrl(text, place);
  if (!url || url.pathname.startsWith(`${place.prefix}/`)) return address;
  if (!hasHost && !climbs) return place.prefix + text;
  // A tunnel may give the program the host `localhost`, which is not the browser's name for it.
  const keepsHost = hasHost && (url.protocol.startsWith("ws") || !isLocalName(url.hostname));
  return (keepsHost ? url.origin : "") + place.prefix + url.pathname + url.search + url.hash;
}

export function unmap(text: string, prefix: string): string {
  return text.replaceAll(`${prefix}/`, "/");
}

/** `5; url=/next`, of a `Refresh` header or its `<meta>`. */
export function mapRefresh(value: string, place: Place): string {
  const [, delay, address, quote] = /^(\s*[\d.]+[\s;,]+(?:url\s*=\s*)?["']?)(.*?)(["']?)$/is.exec(value) ?? [];
  return address ? delay + mapAddress(address, place) + quote : value;
}

/** `/a.png 1x, /b.png 2x`. An address may hold commas, and ends at a space. */
export function mapSourceSet(value: string, place: Place): string {
  return value.replace(/([^\s,]\S*)(?:(?<=,)|([^,]*))/g, (_, address, size = "") => mapAddress(address, place) + size);
}

/** `a[href="/about"]` must still find the link. */
export function mapSelector(selector: string, prefix: string): string {
  if (selector.includes(prefix)) return selector;
  return selector.replace(/\[\s*(?:href|src|action)\s*\^?=\s*["'](?=\/(?!\/))/gi, (start) => start + prefix);
}
