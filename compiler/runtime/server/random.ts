// An isolate has no source of secure randomness, so the host's seed is stretched: SHA-256 of the seed and a counter.
import { sha256 } from "@noble/hashes/sha2.js";
import { host } from "./host.ts";

let pool: Uint8Array = new Uint8Array(0);
let used = 0;
let round = 0;

export function randomBytes(count: number): Uint8Array {
  const bytes = new Uint8Array(count);
  for (let at = 0; at < count; at++) {
    if (used === pool.length) {
      pool = sha256
        .create()
        .update(host.start.seed)
        .update(new Uint8Array(Float64Array.of(++round).buffer))
        .digest();
      used = 0;
    }
    bytes[at] = pool[used++];
  }
  return bytes;
}
