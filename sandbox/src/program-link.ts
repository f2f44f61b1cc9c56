import type { Project } from "../../compiler/src/api.ts";
import type { FetchReply, Headers, HostMessage, HttpRequest } from "../../compiler/runtime/host-protocol.ts";
import type { Allowance } from "./allowance.ts";
import type { Traffic } from "./runner-protocol.ts";
import { formatBytes, formatDuration, MINUTE } from "./units.ts";

export interface Visit {
  /** An opaque id, the same for all of one visitor's requests. */
  visitor: string;
  origin: string;
  address: string;
}

export interface HttpResponse {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

/** One end of a page's WebSocket. */
export interface Peer {
  send(text: string): void;
  close(reason: string): void;
}

/** Where `WebClient` believes the program's own server to be. */
const OWN_ORIGIN = "http://localhost:8080";
const MAX_OPEN_REQUESTS = 1000;
const MAX_CONNECTIONS = 1000;
const RESPONSE_DEADLINE = MINUTE;

export function textResponse(status: number, text: string): HttpResponse {
  return { status, headers: [["content-type", "text/plain; charset=utf-8"]], body: Buffer.from(`${text}\n`) };
}

/** Carries HTTP requests and WebSocket frames to a program, wherever it runs, and matches up its answers. */
export class ProgramLink {
  /** Told of each response and frame that the program sends to a visitor. */
  onSent: ((visitor: string, text: string) => void) | undefined;
  readonly #post: (message: HostMessage) => void;
  readonly #files: Project["files"];
  readonly #fetchedBytes: Allowance | undefined;
  /** A file is decoded once, however often it is asked for. */
  readonly #fileBytes = new Map<string, Uint8Array>();
  readonly #requests = new Map<number, (response: HttpResponse) => void>();
  readonly #pages = new Map<number, Peer>();
  #lastId = 0;
  #closedBecause: string | undefined;

  /** `fetchedBytes` bounds the answers to the program's requests to itself. */
  constructor(post: (message: HostMessage) => void, files: Project["files"], fetchedBytes?: Allowance) {
    this.#fetchedBytes = fetchedBytes;
    this.#post = post;
    this.#files = files;
  }

  request(visit: Visit, request: HttpRequest): Promise<HttpResponse> {
    if (this.#closedBecause) return Promise.resolve(textResponse(503, this.#closedBecause));
    if (this.#requests.size >= MAX_OPEN_REQUESTS) {
      return Promise.resolve(textResponse(503, `The program is at the limit of ${MAX_OPEN_REQUESTS} open requests.`));
    }
    const id = ++this.#lastId;
    return new Promise((resolve) => {
      const answer = (response: HttpResponse): void => {
        clearTimeout(deadline);
        this.#requests.delete(id);
        this.onSent?.(visit.visitor, `${response.headers.join("\n")}\n${Buffer.from(response.body)}`);
        resolve(response);
      };
      const deadline = setTimeout(() => {
        answer(textResponse(504, `The program gave no response within ${formatDuration(RESPONSE_DEADLINE)}.`));
      }, RESPONSE_DEADLINE);
      this.#requests.set(id, answer);
      this.#post({ kind: "request", id, ...visit, request });
    });
  }

  /** Joins a page to the program, and returns the program's end. */
  connect(visitor: string, page: string, peer: Peer): Peer {
    const connection = ++this.#lastId;
    if (this.#closedBecause || this.#pages.size >= MAX_CONNECTIONS) {
      peer.close(this.#closedBecause ?? `The program is at the limit of ${MAX_CONNECTIONS} open pages.`);
    } else {
      this.#pages.set(connection, {
        send: (text) => {
          this.onSent?.(visitor, text);
          peer.send(text);
        },
        close: (reason) => peer.close(reason),
      });
      this.#post({ kind: "connect", connection, visitor, page });
    }
    return {
      send: (text) => {
        if (this.#pages.has(connection)) this.#post({ kind: "frame", connection, text });
      },
      close: () => {
        if (this.#pages.delete(connection)) this.#post({ kind: "disconnect", connection });
      },
    };
  }

  receive(message: Traffic): void {
    switch (message.kind) {
      case "response":
        return this.#requests.get(message.id)?.(this.#resolveBody(message));
      case "frame":
        return this.#pages.get(message.connection)?.send(message.text);
      case "close":
        return this.#pages.get(message.connection)?.close(message.reason);
      case "fetch":
        return void this.#fetch(message.id, message.request);
    }
  }

  /** Answers every request, now and later, with `reason`. */
  close(reason: string): void {
    this.#closedBecause ??= reason;
    for (const answer of this.#requests.values()) answer(textResponse(503, reason));
    const pages = [...this.#pages.values()];
    this.#pages.clear();
    for (const page of pages) page.close(reason);
  }

  /** No socket is opened: whatever the URL says, the request goes back into the same program. */
  async #fetch(id: number, request: HttpRequest): Promise<void> {
    const visit = { visitor: `web-client-${id}`, origin: OWN_ORIGIN, address: "127.0.0.1" };
    const value: FetchReply = await this.request(visit, request);
    if (this.#closedBecause) return;
    const allowance = this.#fetchedBytes;
    if (!allowance || allowance.take(value.body.length)) return this.#post({ kind: "reply", id, value });
    const error = `The program reached the limit of ${formatBytes(allowance.perMinute)} of WebClient answers a minute.`;
    this.#post({ kind: "reply", id, error });
  }

  #resolveBody({ status, headers, body }: Extract<Traffic, { kind: "response" }>): HttpResponse {
    if (typeof body === "string") return { status, headers, body: Buffer.from(body) };
    if (!("file" in body)) return { status, headers, body };
    if (!Object.hasOwn(this.#files, body.file)) return textResponse(404, "The project has no such file.");
    const content = this.#files[body.file];
    const bytes =
      this.#fileBytes.get(body.file) ??
      (typeof content === "string" ? Buffer.from(content) : Buffer.from(content.base64, "base64"));
    this.#fileBytes.set(body.file, bytes);
    return { status, headers, body: bytes };
  }
}
