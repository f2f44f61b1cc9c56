// Whether this browser can reach a preview. A frame cannot tell: it reports a broken page as loaded.
import { PING_PATH, PING_REPLY } from "../../../api/src/preview/ping.ts";
import { avoidLocalHosts, isUnderPath, urlOf } from "./address.ts";

const PATIENCE_MS = 10_000;

export interface Obstacle {
  /** Pages load in spite of it, but cannot call the server. */
  isPartial: boolean;
  reason: string;
}

let passesSockets = false;

/** What keeps this browser from the visitor's preview, if anything. It may move the preview under a path. */
export async function findObstacle(visitor: string): Promise<Obstacle | null> {
  const url = urlOf(visitor, PING_PATH);
  const reason = await pageObstacle(url);
  if (reason !== null) {
    return !isUnderPath(url) && avoidLocalHosts(visitor) ? findObstacle(visitor) : { isPartial: false, reason };
  }
  if ((passesSockets ||= await opensSocket(url))) return null;
  return {
    isPartial: true,
    reason:
      "The page cannot call its server: a proxy or filter between this browser and the playground blocks WebSockets.",
  };
}

async function pageObstacle(url: string): Promise<string | null> {
  const { host } = new URL(url);
  // A page under a path sends no cookie or password, so neither may this.
  const asking = fetch(url, { credentials: "omit", cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) });
  const reply = await asking.catch(() => null);
  if (reply && (await reply.text().catch(() => "")) === PING_REPLY) {
    const framing = reply.headers.get("x-frame-options");
    if (!framing || (isUnderPath(url) && !/deny/i.test(framing))) return null;
    return `A proxy in front of the playground adds “X-Frame-Options: ${framing}”, which forbids showing the page here.`;
  }
  if (!isUnderPath(url)) {
    return (
      `This browser cannot reach ${host.replace(/^[^.]+/, "*")}, where this playground serves previews. ` +
      "That name needs a wildcard DNS record and certificate. Without PREVIEW_DOMAIN, the playground needs neither."
    );
  }
  const outcome = reply ? `is answered by something else, with status ${reply.status}` : "gets no answer";
  return `A request to ${host}/_p/, where previews are, ${outcome}. The server may be down, or a proxy or filter may block that path.`;
}

function opensSocket(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = new WebSocket(url.replace(/^http/, "ws"));
    socket.onopen = () => resolve(true);
    socket.onclose = () => resolve(false);
    setTimeout(resolve, PATIENCE_MS, false);
  });
}
