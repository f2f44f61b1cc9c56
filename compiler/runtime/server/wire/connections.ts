// Ties each socket to the page that it belongs to.
import { host, receivers } from "../host.ts";
import type { Page } from "./page.ts";

/** A page that never connects, as for a crawler, is forgotten once this many newer ones wait. */
const MAX_WAITING_PAGES = 500;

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
  };
  receivers.frame = ({ connection, text }): void => {
    const found = connected.get(connection);
    if (found?.state === "connected") found.receive(text);
  };
  receivers.disconnect = ({ connection }): void => {
    connected.get(connection)?.close();
    connected.delete(connection);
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
