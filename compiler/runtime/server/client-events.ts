import { spawn, type OpaFunction } from "../core/fibers.ts";
import { contextOf } from "./context.ts";
import { pageWatchers } from "./wire/connections.ts";

/** `watcher` gets the name of each event, and works for the page that it happened to. */
export function watchPages(watcher: OpaFunction): void {
  pageWatchers.add((event, page) => spawn(contextOf(page.visit), () => watcher(event)));
}
