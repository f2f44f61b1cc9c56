import { refuseUpgrade, type SocketServer, type UpgradeHandler } from "../http/socket-server.ts";
import type { RunRegistry } from "./run-registry.ts";

const MAX_SUBSCRIBERS = 20;

/** `/api/runs/:id/events`. The run's id is the only credential, so any origin will do but a preview's. */
export function eventSocket(runs: RunRegistry, sockets: SocketServer): UpgradeHandler {
  return (request, socket, head) => {
    if (request.headers.origin === "null") return refuseUpgrade(socket, 403);
    const id = /^\/api\/runs\/([\w-]+)\/events(\?|$)/.exec(request.url ?? "")?.[1];
    const run = id === undefined ? undefined : runs.find(id);
    if (!run) return refuseUpgrade(socket, 404);
    if (run.events.subscriberCount >= MAX_SUBSCRIBERS) return refuseUpgrade(socket, 429);
    sockets.accept(request, socket, head, (peer) => {
      const unsubscribe = run.events.subscribe({ send: peer.send, close: () => peer.close("The run has ended.") });
      return { send: () => {}, close: unsubscribe };
    });
  };
}
