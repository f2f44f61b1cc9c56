import { finish, spawn, type Waiting } from "../core/fibers.ts";
import { PAGE_DATA_ID, type PageData } from "../core/wire.ts";
import type { Listener } from "../core/xhtml/nodes.ts";
import type { ClientProgram } from "../program.ts";
import { connect, decodeAttribute, decodeFromServer, pageContext } from "./connection.ts";
import { bindHandlers } from "./dom/events.ts";

/** The script is read before the body. The program starts after it, and ahead of the page's other listeners. */
export function startClient(program: ClientProgram): void {
  addEventListener("DOMContentLoaded", () => start(program), { capture: true, once: true });
}

function start(program: ClientProgram): void {
  const { page, shared, listeners } = JSON.parse(document.getElementById(PAGE_DATA_ID)!.textContent) as PageData;
  const ready = connect(program, page);
  spawn(pageContext, function* (): Waiting<void> {
    yield* finish(program.main(shared.map(decodeFromServer)));
    bindHandlers(listeners.map((ofElement) => ofElement.map(decodeAttribute) as Listener[]));
    ready();
  });
}
