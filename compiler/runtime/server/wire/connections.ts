// Ties each socket to the page that it belongs to.
import { host, receivers } from "../host.ts";
import type { Page } from "./page.ts";

/** A page that never connects, as for a crawler, is forgotten once this many newer ones wait. */
const MAX_WAITING_PAGES = 500;

/** Told when a page connects, sends something, and goes. */
export const pageWatchers = new Set<(event: "connect" | "activity" | "disconnect", page: Page) => void>();

const waiting = new Map<string, Page>();
const connected = new Map<number, Page>();
let lastPage = 0;

/** Returns the id that the page connects with. It is no secret: only the page's own visitor can use it. */
export function expectConnection(page: Page): string {
  receivers.connect = ({ connection, visitor, page: id }): void => {
    const found = waiting.get(id);
    if (found?.visit.visitor !== visitor)
      return host.send({ kind: "close", connection, reason: "This page is not known." });
    waiting.delete(id);
    connected.set(connection, found);
    found.connect(connection);
    for (const watch of pageWatchers) watch("connect", found);
  };
  receivers.frame = ({ connection, text }): void => {
    const found = connected.get(connection);
    if (found?.state !== "connected") return;
    for (const watch of pageWatchers) watch("activity", found);
    found.receive(text);
  };
  receivers.disconnect = ({ connection }): void => {
    const found = connected.get(connection);
    connected.delete(connection);
    found?.close();
    if (found) for (const watch of pageWatchers) watch("disconnect", found);
  };

  // The random part keeps a page of the program's previous run from being taken for this one.
  const id = `${++lastPage}-${Math.random().toString(36).slice(2)}`;
  page.state = "sent";
  waiting.set(id, page);
  for (const [oldest, forgotten] of waiting) {
    if (waiting.size <= MAX_WAITING_PAGES) break;
    waiting.delete(oldest);
    forgotten.close();
  }
  return id;
}
