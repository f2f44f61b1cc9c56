import { randomBytes } from "node:crypto";

/** A run id or a visitor's token. It is a valid DNS label, and a proxy routes it by the node's name. */
export function createSecret(nodeName: string): string {
  return `${nodeName}-${randomBytes(16).toString("hex")}`;
}

/** Enough of a secret to follow it through the log, and too little to use it. */
export function abbreviate(secret: string): string {
  return secret.slice(0, -24);
}
