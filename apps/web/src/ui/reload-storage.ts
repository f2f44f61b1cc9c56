// What a page leaves for the one that a reload puts in its place. It is written only as the page goes, so a
// duplicated tab, which gets a copy of sessionStorage, finds nothing.

const PREFIX = "opa-playground:reload:";

/** What the page before this one left under `key`. The caller checks its shape. */
export function readLeft(key: string): unknown {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** Null removes what was left. Returns whether it worked. */
export function leave(key: string, value: unknown): boolean {
  try {
    if (value === null) sessionStorage.removeItem(PREFIX + key);
    else sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Calls `onLeave` as the page goes, until `signal` is aborted. What was left under `key` is used up. */
export function whenLeaving(key: string, signal: AbortSignal, onLeave: () => void): void {
  leave(key, null);
  addEventListener("pagehide", onLeave, { signal });
  // The browser may keep the page, and show it again as it was.
  addEventListener("pageshow", () => leave(key, null), { signal });
}
