// Shared with the web app.

/** Whether a host name or address leads each machine to itself, so that a link with it is of no use to others. */
export function isLocalName(hostname: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|\[::1?\]|0\.0\.0\.0)$/.test(hostname);
}
