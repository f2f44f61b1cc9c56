import { createHash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const types: Record<string, string> = {
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".gif": "image/gif",
  ".woff": "font/woff",
  ".woff2": "font/woff2",
  ".ttf": "font/ttf",
};

/** A file in memory, served compressed and revalidated by its hash. */
export class FixedFile {
  readonly bytes: Buffer;
  readonly #type: string;
  readonly #cacheControl: string;
  readonly #tag: string;
  #gzipped: Buffer | undefined;

  /** `isStable` when the same address never gives other content while the service runs. */
  constructor(name: string, bytes: Buffer, isStable: boolean) {
    this.bytes = bytes;
    this.#type = types[extname(name)] ?? "application/octet-stream";
    this.#cacheControl = isStable ? "max-age=3600" : "no-cache";
    this.#tag = `W/"${createHash("sha256").update(bytes).digest("base64url").slice(0, 22)}"`;
  }

  send(request: IncomingMessage, response: ServerResponse): void {
    response.setHeader("etag", this.#tag).setHeader("cache-control", this.#cacheControl);
    response.setHeader("vary", "accept-encoding");
    if (request.headers["if-none-match"] === this.#tag) return void response.writeHead(304).end();

    const compresses = /^text|svg/.test(this.#type) && /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
    if (compresses) response.setHeader("content-encoding", "gzip");
    response.setHeader("content-type", this.#type);
    response.end(compresses ? (this.#gzipped ??= gzipSync(this.bytes)) : this.bytes);
  }
}
