// The page's own address, and ways to leave it.
import { LOCATION_HOOK } from "../prefix.ts";
import { prefix, toBrowser, toProgram, wrapArgument, wrapMethod, wrapProperty } from "./page.ts";

const PARTS = ["href", "origin", "protocol", "host", "hostname", "port", "pathname", "search", "hash"] as const;

/** What a script gets in the place of a `Location`. */
function standInFor(real: Location): object {
  const standIn = {
    assign: (address: unknown) => real.assign(toBrowser(address)),
    replace: (address: unknown) => real.replace(toBrowser(address)),
    reload: () => real.reload(),
    toString: () => toProgram(real.href),
  };
  for (const part of PARTS) {
    const set = (value: unknown): void => {
      const path = prefix + String(value).replace(/^\/?/, "/");
      Reflect.set(real, part, part === "href" ? toBrowser(value) : part === "pathname" ? path : value);
    };
    Object.defineProperty(standIn, part, { enumerable: true, get: () => toProgram(real[part]), set });
  }
  return standIn;
}

export function wrapLocation(): void {
  const own = standInFor(location);
  const opened: Window[] = [];
  const isLocation = (value: unknown): value is Location =>
    value === location || opened.some((other) => !other.closed && other.location === value);

  /** With one argument it is reading a `location`, and with two it is assigning one. */
  function hook(value: unknown, ...assigned: unknown[]): unknown {
    if (assigned.length > 0) return isLocation(value) ? toBrowser(assigned[0]) : assigned[0];
    return value === location ? own : isLocation(value) ? standInFor(value) : value;
  }
  Object.defineProperty(window, LOCATION_HOOK, { value: hook });

  wrapMethod(window, "open", (native, [address, ...rest]) => {
    const other = native(address && toBrowser(address), ...rest) as Window | null;
    if (other) opened.push(other);
    return other;
  });
  wrapArgument(History.prototype, "pushState", 2);
  wrapArgument(History.prototype, "replaceState", 2);
  wrapProperty(Document.prototype, "URL");
  wrapProperty(Document.prototype, "documentURI");
}
