// A preview without a host of its own lives under `/_p/<token>/`. Shared with the web app and the shim.

export const PATH_ROOT = "/_p/";
export const SHIM_PATH = "/_opa/shim.js";
export const COOKIE_PATH = "/_opa/cookie";
export const STORAGE_PATH = "/_opa/storage/";
/** The one global of a page under a path. Mapped scripts call it, and the shim defines it. */
export const LOCATION_HOOK = "__opaLocation";

/** Without a final slash. */
export const prefixOf = (token: string): string => PATH_ROOT + token;

/** Splits a request's target into the token and the rest, which is the program's. Undefined outside `/_p/`. */
export function splitTarget(target: string): { token: string; rest: string } | undefined {
  if (!target.startsWith(PATH_ROOT)) return undefined;
  const [token] = target.slice(PATH_ROOT.length).split(/[/?#]/, 1);
  return { token, rest: target.slice(prefixOf(token).length) };
}
