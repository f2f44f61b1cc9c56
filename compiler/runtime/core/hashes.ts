// Digests. Each algorithm has an export of its own, so that a program ships only those it uses.
import { hmac } from "@noble/hashes/hmac.js";
import { md5, ripemd160, sha1 } from "@noble/hashes/legacy.js";
import { sha256, sha512 } from "@noble/hashes/sha2.js";
import type { CHash } from "@noble/hashes/utils.js";
import { OpaBinary } from "./binary.ts";

export function md5Algorithm(): CHash {
  return md5;
}

export function sha1Algorithm(): CHash {
  return sha1;
}

export function sha256Algorithm(): CHash {
  return sha256;
}

export function sha512Algorithm(): CHash {
  return sha512;
}

export function ripemd160Algorithm(): CHash {
  return ripemd160;
}

export function hashDigest(algorithm: CHash, data: OpaBinary): OpaBinary {
  return new OpaBinary(algorithm(data.bytes));
}

export function hmacDigest(algorithm: CHash, key: OpaBinary, data: OpaBinary): OpaBinary {
  return new OpaBinary(hmac(algorithm, key.bytes, data.bytes));
}
