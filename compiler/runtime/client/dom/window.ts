// The page's address, its windows, dialogs, timers and cookies.
import { currentContext, spawn, type OpaFunction } from "../../core/fibers.ts";
import { fail, OpaError, optionOf, type OpaRecord, type Option } from "../../core/values.ts";
import { isScriptUrl } from "../../core/xhtml/safety.ts";

/** Opa code knows a window by its index here, so that the server can hold one. */
const windows: (Window | null)[] = [];

function checkedUrl(url: string): string {
  return isScriptUrl(url) ? fail(`The browser cannot go to ${JSON.stringify(url)}: it is a script, not a page.`) : url;
}

export function windowGoTo(url: string): void {
  location.assign(checkedUrl(url));
}

export function windowLocation(): OpaRecord {
  const { host, hostname, href, origin, pathname, port, protocol } = location;
  return { host, hostname, href, origin, pathname, port, protocol };
}

export function windowAnchor(): string {
  const anchor = location.hash.slice(1);
  try {
    return decodeURIComponent(anchor);
  } catch {
    return anchor;
  }
}

export function windowPushAnchor(anchor: string): void {
  history.pushState(null, "", `#${anchor}`);
}

export function windowPrompt(question: string, suggestion: string): Option<string> {
  return optionOf(prompt(question, suggestion));
}

export function windowOpen(url: string, target: string, features: string): number {
  return windows.push(open(checkedUrl(url), target, features));
}

function windowNumbered(number: number): Window | null {
  return number === 0 ? window : windows[number - 1];
}

export function windowNavigate(number: number, url: string): void {
  windowNumbered(number)?.location.replace(checkedUrl(url));
}

export function windowClose(number: number): void {
  windowNumbered(number)?.close();
}

export function windowTimer(kind: "setTimeout" | "setInterval", task: OpaFunction, milliseconds: number): number {
  const context = currentContext();
  return window[kind](() => spawn(context, task), milliseconds);
}

export function windowLoadScript(url: string, loaded?: OpaFunction): void {
  const context = currentContext();
  const script = document.createElement("script");
  script.src = checkedUrl(url);
  script.async = false;
  script.onload = (): void => loaded && spawn(context, loaded);
  script.onerror = (): void => context.onError(new OpaError(`The script ${url} could not be loaded.`));
  document.head.append(script);
}

export function windowCookie(name: string): Option<string> {
  const prefix = `${encodeURIComponent(name)}=`;
  const cookie = document.cookie.split("; ").find((entry) => entry.startsWith(prefix));
  return optionOf(cookie && decodeURIComponent(cookie.slice(prefix.length)));
}

export function windowSetCookie(name: string, value: string, seconds: number): void {
  document.cookie = `${encodeURIComponent(name)}=${encodeURIComponent(value)}; path=/; max-age=${seconds}`;
}
