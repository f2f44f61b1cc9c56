// What the shim asks for, to stand in for `document.cookie`, `localStorage` and `sessionStorage`.
import type { IncomingMessage, ServerResponse } from "node:http";
import { z } from "zod";
import { MB } from "../../../../../sandbox/src/units.ts";
import { pathOf, readBody } from "../program-site.ts";
import { COOKIE_PATH, STORAGE_PATH } from "./prefix.ts";
import type { VisitorStore } from "./visitor-store.ts";

const MAX_REQUEST_BYTES = 8 * MB;
const AREAS = ["local", "session"] as const;

/** Each pair sets an item, or removes it with null. */
const changesSchema = z.array(z.tuple([z.string(), z.string().nullable()]));
/** The page's path, and a cookie to set. */
const cookieSchema = z.object({ path: z.string().max(8192), set: z.string().optional() });

export function isStorePath(path: string): boolean {
  return path === COOKIE_PATH || AREAS.some((area) => path === STORAGE_PATH + area);
}

export async function serveStore(
  store: VisitorStore,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const body = await readBody(request, MAX_REQUEST_BYTES);
  const [status, reply] = body ? answer(store, pathOf(request), Buffer.from(body).toString()) : [413, null];
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(reply));
}

function answer(store: VisitorStore, path: string, json: string): [status: number, reply: unknown] {
  const area = AREAS.find((each) => path === STORAGE_PATH + each);
  if (area) {
    const changes = parseJson(changesSchema, json);
    if (!changes) return [400, null];
    if (changes.length === 0) return [200, store.items(area)];
    return [changes.every(([key, value]) => store.setItem(area, key, value ?? undefined)) ? 200 : 413, null];
  }
  const cookie = parseJson(cookieSchema, json);
  if (!cookie) return [400, null];
  // A header holds UTF-8 as single bytes.
  if (cookie.set !== undefined) store.setCookie(Buffer.from(cookie.set).toString("latin1"), cookie.path, "script");
  return [200, Buffer.from(store.cookies(cookie.path, "script"), "latin1").toString()];
}

function parseJson<T>(schema: z.ZodType<T>, json: string): T | undefined {
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    return undefined;
  }
}
