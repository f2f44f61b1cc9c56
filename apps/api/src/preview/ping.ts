// The web app asks a preview for this, by HTTP or WebSocket, to learn whether the browser can reach it.

export const PING_PATH = "/_opa/ping";
export const PING_REPLY = "An Opa preview";
