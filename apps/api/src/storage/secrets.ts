import { createHash, randomBytes } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { z } from "zod";

/** A secret that the client chose. It is long enough to hold 128 random bits. */
export const secretSchema = z.string().regex(/^[\w-]{22,100}$/, "Expected 22 to 100 letters, digits, - or _");

export const randomHex = (bytes: number): string => randomBytes(bytes).toString("hex");
export const newSecret = (): string => randomHex(16);

/** Secrets are compared by their hashes, so the time that it takes tells nothing. */
export const hashOfSecret = (secret: string): string => createHash("sha256").update(secret).digest("hex");

/** What follows `Authorization: Bearer`, or nothing. */
export function bearerOf({ headers }: IncomingMessage): string {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1] ?? "";
}
