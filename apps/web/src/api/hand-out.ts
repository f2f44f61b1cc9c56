import type { PlaygroundAddress } from "../../../api/src/contract.ts";
import { isLocalName } from "../../../api/src/http/local-names.ts";
import { request } from "./client.ts";

/**
 * The origin for links that other people will open, without a final slash. It is this page's own, unless the service
 * knows a better one, as with `--lan`. It never rejects.
 */
export async function handOutOrigin(): Promise<string> {
  const address = await request<PlaygroundAddress>("GET", "/api/address").catch(() => null);
  return address?.origin ?? location.origin;
}

export function worksOnlyHere(link: string): boolean {
  return isLocalName(new URL(link).hostname);
}
