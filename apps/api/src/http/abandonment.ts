import type { ServerResponse } from "node:http";

export class AbandonedError extends Error {}

/** Aborts when the client goes away without its reply, as an editor does when the user types on. */
export function abandonment(response: ServerResponse): AbortSignal {
  const controller = new AbortController();
  response.on("close", () => {
    if (!response.writableEnded) controller.abort(new AbandonedError());
  });
  return controller.signal;
}
