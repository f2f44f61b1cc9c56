// A page without an origin has no cookies or storage, so the gateway keeps each visitor's.
import { Cookie, defaultPath, pathMatch } from "tough-cookie";
import { KB, MB } from "../../../../../sandbox/src/units.ts";

/** The first two are the limits of browsers. All count characters. */
const MAX_COOKIE = 4 * KB;
const MAX_COOKIES = 180;
const MAX_OF_VISITOR = 2 * MB;
const MAX_OF_RUN = 8 * MB;
/** What an entry costs besides its text. */
const OVERHEAD = 64;

/** What all visitors of one run hold together. */
export interface SharedUsage {
  characters: number;
}

export type StorageArea = "local" | "session";

interface KeptCookie {
  pair: string;
  path: string;
  httpOnly: boolean;
  expiresAt: number;
}

const sizeOf = (key: string, value: string | undefined): number =>
  value === undefined ? 0 : OVERHEAD + key.length + value.length;

export class VisitorStore {
  readonly #shared: SharedUsage;
  readonly #cookies = new Map<string, KeptCookie>();
  readonly #areas = { local: new Map<string, string>(), session: new Map<string, string>() };
  #characters = 0;

  constructor(shared: SharedUsage) {
    this.#shared = shared;
  }

  /** The `Cookie` header for a path, or what its page reads in `document.cookie`. */
  cookies(path: string, reader: "server" | "script"): string {
    this.#dropExpired();
    return [...this.#cookies.values()]
      .filter((cookie) => pathMatch(path, cookie.path) && (reader === "server" || !cookie.httpOnly))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ pair }) => pair)
      .join("; ");
  }

  /** Like a browser, it ignores a cookie that is malformed or over a limit. */
  setCookie(text: string, requestPath: string, writer: "server" | "script"): void {
    const cookie = text.length <= MAX_COOKIE ? Cookie.parse(text, { loose: true }) : undefined;
    if (!cookie) return;
    const path = cookie.path ?? defaultPath(requestPath);
    const key = `${cookie.key};${path}`;
    const old = this.#cookies.get(key);
    if (writer === "script" && (cookie.httpOnly || old?.httpOnly)) return;
    const pair = cookie.cookieString();
    if ((!old && this.#cookies.size >= MAX_COOKIES) || !this.#grow(sizeOf(key, pair) - sizeOf(key, old?.pair))) return;
    this.#cookies.set(key, { pair, path, httpOnly: cookie.httpOnly, expiresAt: cookie.expiryTime() ?? Infinity });
    this.#dropExpired();
  }

  items(area: StorageArea): [string, string][] {
    return [...this.#areas[area]];
  }

  /** Without a value it removes the item. Returns false when there is no room. */
  setItem(area: StorageArea, key: string, value?: string): boolean {
    const items = this.#areas[area];
    if (!this.#grow(sizeOf(key, value) - sizeOf(key, items.get(key)))) return false;
    if (value === undefined) items.delete(key);
    else items.set(key, value);
    return true;
  }

  #dropExpired(): void {
    for (const [key, { pair, expiresAt }] of this.#cookies) {
      if (expiresAt <= Date.now() && this.#cookies.delete(key)) this.#grow(-sizeOf(key, pair));
    }
  }

  #grow(characters: number): boolean {
    if (this.#characters + characters > MAX_OF_VISITOR || this.#shared.characters + characters > MAX_OF_RUN)
      return false;
    this.#characters += characters;
    this.#shared.characters += characters;
    return true;
  }
}
