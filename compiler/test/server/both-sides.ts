import { runInNewContext } from "node:vm";
import { compileSource } from "../support/index.ts";
import { serve } from "./serve.ts";

/**
 * Runs a program's two scripts together, with a page that has no elements. Gives what the browser's top level prints,
 * and then what the server does.
 */
export function runBothSides(declarations: string): string[] {
  const source = `${declarations}\nServer.start(Server.http, {title: "t", page: function() { <p/> }})`;
  const server = serve(source);
  const page = server.open();
  const printed: string[] = [];
  const sent: string[] = [];
  const socket = { readyState: 1, send: (text: string) => sent.push(text), onmessage(_: { data: string }) {} };
  runInNewContext(compileSource(source).client!.code, {
    console: { log: (text: string) => printed.push(text) },
    document: { getElementById: () => ({ textContent: JSON.stringify(page.data) }), querySelectorAll: () => [] },
    location: { origin: "http://ann.localhost" },
    WebSocket: Object.assign(
      function () {
        return socket;
      },
      { CONNECTING: 0, OPEN: 1 },
    ),
    queueMicrotask() {},
    addEventListener: (name: string, listener: () => void) => name === "DOMContentLoaded" && listener(),
    reportError: (error: Error) => printed.push(`failed: ${error.message}`),
  });
  for (let received = 0; sent.length > 0 || received < page.frames().length;) {
    if (sent.length > 0) page.send(sent.shift());
    else socket.onmessage({ data: JSON.stringify(page.frames()[received++]) });
  }
  return [...printed, ...server.output().split("\n").slice(0, -1), ...server.failures()];
}
