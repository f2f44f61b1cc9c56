// `document.cookie`, `localStorage` and `sessionStorage`, which the gateway keeps.
import { COOKIE_PATH, STORAGE_PATH } from "../prefix.ts";
import { prefix, toProgram } from "./page.ts";

/** Synchronous, as these APIs are: the page's next request must find what was just written. */
function ask(path: string, body: unknown): { status: number; reply: unknown } {
  const request = new XMLHttpRequest();
  try {
    request.open("POST", prefix + path, false);
    request.send(JSON.stringify(body));
  } catch {
    // A page that is being left may not wait.
    navigator.sendBeacon(prefix + path, JSON.stringify(body));
  }
  return { status: request.status, reply: request.status === 200 ? JSON.parse(request.responseText) : null };
}

function provideCookies(): void {
  // Any response may set a cookie, so what was read holds only until the running script ends.
  let known: string | undefined;
  function exchange(set?: string): string {
    queueMicrotask(() => (known = undefined));
    return (known = String(ask(COOKIE_PATH, { path: toProgram(location.pathname), set }).reply ?? ""));
  }
  Object.defineProperty(Document.prototype, "cookie", {
    get: () => known ?? exchange(),
    set: (text: unknown) => void exchange(String(text)),
  });
}

function createStorage(path: string): object {
  const items = new Map(ask(path, []).reply as [string, string][] | null);

  function change(changes: [string, string | null][]): void {
    const real = changes.filter(([key, value]) => (items.get(key) ?? null) !== value);
    if (real.length > 0 && ask(path, real).status === 413) {
      throw new DOMException("The preview's storage is full.", "QuotaExceededError");
    }
    for (const [key, value] of real) {
      if (value === null) items.delete(key);
      else items.set(key, value);
    }
  }

  const methods = {
    get length(): number {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => change([[String(key), String(value)]]),
    removeItem: (key: unknown) => change([[String(key), null]]),
    clear: () => change([...items.keys()].map((key) => [key, null])),
  };
  // An item is also a property: `localStorage.score = 3`.
  return new Proxy(methods, {
    get: (_, key) => (key in methods ? Reflect.get(methods, key) : items.get(key as string)),
    set: (_, key, value) => (methods.setItem(key, value), true),
    deleteProperty: (_, key) => (methods.removeItem(key), true),
    has: (_, key) => key in methods || items.has(key as string),
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor: (_, key) =>
      items.has(key as string)
        ? { value: items.get(key as string), enumerable: true, configurable: true, writable: true }
        : undefined,
  });
}

export function provideStorage(): void {
  provideCookies();
  for (const area of ["local", "session"]) {
    let storage: object | undefined;
    const get = (): object => (storage ??= createStorage(STORAGE_PATH + area));
    Object.defineProperty(window, `${area}Storage`, { get, configurable: true });
  }
}
