// Under a path, strangers' bytes come from the playground's own address. These headers keep them apart from it.
import type { Headers } from "../../../../../compiler/runtime/host-protocol.ts";
import { ownHeaders, PREVIEW_HEADERS } from "../response-headers.ts";
import { mapAddress, mapRefresh, type Place } from "./mapping/addresses.ts";

const FIXED = new Map([
  // Without its origin, a page is a stranger to the IDE, its storage and every other preview.
  ...PREVIEW_HEADERS.map(([name, value]): Headers[number] => [name, value.replace(" allow-same-origin", "")]),
  ["referrer-policy", "no-referrer"],
  // The page is a stranger to its own files too. Only the token gives access to them, and no cookie does.
  ["access-control-allow-origin", "null"],
  ["access-control-allow-credentials", "true"],
  ["cross-origin-resource-policy", "cross-origin"],
]);
// It holds for the whole origin, so the playground's own pages decide on it.
FIXED.delete("origin-agent-cluster");

/** Every response under the prefix has these, whatever its type or status. */
export const PATH_HEADERS = FIXED;

/** These would act on the playground's own address. */
const WHOLE_ORIGIN =
  /^(set-cookie|www-authenticate|service-worker-allowed|accept-ch|critical-ch|set-login|use-as-dictionary|speculation-rules|cross-origin-(opener|resource)-policy|access-control-.*)$/;
/** Some browsers let each part of such a response bring headers of its own. */
const MULTIPART = /multipart\//i;
/** The browser sends these by itself, once a proxy in front of the playground has asked for a password. */
const REMEMBERED_LOGIN = /^\s*(basic|digest|negotiate|ntlm)\b/i;

/** The headers to send besides `PATH_HEADERS`, from a program's valid ones. */
export function pathResponseHeaders(headers: Headers, place: Place): Headers {
  const own = ownHeaders(headers)
    .filter(([name]) => !WHOLE_ORIGIN.test(name))
    .map(([name, value]): Headers[number] => [name, mapHeader(name, value, place)]);
  return own.length === 0 ? own : [...own, ["access-control-expose-headers", own.map(([name]) => name).join(", ")]];
}

function mapHeader(name: string, value: string, place: Place): string {
  if (name === "location" || name === "content-location") return mapAddress(value, place);
  if (name === "refresh") return mapRefresh(value, place);
  if (name === "link") return value.replace(/<([^<>]*)>/g, (_, address) => `<${mapAddress(address, place)}>`);
  return name === "content-type" && MULTIPART.test(value) ? "application/octet-stream" : value;
}

/** What the program is told: its visitor's cookies, and nothing that the browser keeps for the playground's address. */
export function pathRequestHeaders(headers: Headers, origin: string, cookies: string): Headers {
  const own = headers
    .filter(([name]) => name !== "cookie" && name !== "referer")
    .filter(([name, value]) => name !== "authorization" || !REMEMBERED_LOGIN.test(value))
    .map(([name, value]): Headers[number] => [name, name === "origin" && value === "null" ? origin : value]);
  return cookies === "" ? own : [...own, ["cookie", cookies]];
}
