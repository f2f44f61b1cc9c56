// What a program's own response headers may do.
import type { Headers } from "../../../../compiler/runtime/host-protocol.ts";

/** The connection and its framing belong to the host. */
const TRANSPORT =
  /^(connection|keep-alive|transfer-encoding|content-length|upgrade|te|trailer|proxy-.*|x-accel-.*|x-sendfile)$/;

/** These reach beyond the visitor's own host, outlast the run, or would keep the page out of the preview. */
const BEYOND_THE_PREVIEW =
  /^(clear-site-data|strict-transport-security|alt-svc|nel|report-to|reporting-endpoints|set-cookie2|x-frame-options)$/;

/** The same host serves the next version of the program, so nothing may be cached. */
const CACHING = /^(cache-control|expires|etag|last-modified)$/;

/** A preview cannot navigate the window that frames it, whoever frames it and however. */
const SANDBOX =
  "sandbox allow-scripts allow-same-origin allow-forms allow-modals allow-popups allow-downloads allow-pointer-lock";

export const PREVIEW_HEADERS: Headers = [
  ["content-security-policy", SANDBOX],
  // Asks for a process of its own, so that a loop in the page leaves the IDE running; it also fixes `document.domain`.
  ["origin-agent-cluster", "?1"],
  // The host name is the visitor's credential.
  ["referrer-policy", "same-origin"],
  ["x-robots-tag", "noindex"],
  ["cache-control", "no-store"],
];

/** Drops what is not a valid header, so that inserted text cannot start another one. Names are put in lower case. */
export function validHeaders(headers: Headers): Headers {
  return headers
    .filter(([name, value]) => /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[^\t\P{Cc}]/u.test(value))
    .map(([name, value]): Headers[number] => [name.toLowerCase(), encodeValue(name.toLowerCase(), value)])
    .filter(([name]) => !TRANSPORT.test(name));
}

/** Those of a program's valid headers that any preview may send. */
export function ownHeaders(headers: Headers): Headers {
  const isFixed = (name: string): boolean =>
    name !== "content-security-policy" && PREVIEW_HEADERS.some(([fixed]) => fixed === name);
  return headers.filter(([name]) => !BEYOND_THE_PREVIEW.test(name) && !CACHING.test(name) && !isFixed(name));
}

/** The headers of a preview on a host of its own, from valid ones. */
export function confinedHeaders(headers: Headers): Headers {
  const own = ownHeaders(headers).map(([name, value]): Headers[number] => [
    name,
    name === "set-cookie" ? hostOnly(value) : value,
  ]);
  return [...own, ...PREVIEW_HEADERS];
}

/** Without `Domain`, a cookie goes back to the visitor's own host alone. */
function hostOnly(cookie: string): string {
  return cookie
    .split(";")
    .filter((part, index) => index === 0 || !/^\s*domain\s*(=|$)/i.test(part))
    .join(";");
}

/** Node writes a header's characters as single bytes. */
function encodeValue(name: string, value: string): string {
  if (name === "location") return value.toWellFormed().replace(/\P{ASCII}+/gu, encodeURI);
  return Buffer.from(value).toString("latin1");
}
