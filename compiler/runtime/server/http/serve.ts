// Answers HTTP requests with the program's services.
import type { OpaBinary } from "../../core/binary.ts";
import { finish, spawn, type OpaFunction, type Waiting } from "../../core/fibers.ts";
import { arrayOf, fail, type List, type Option, type Pair } from "../../core/values.ts";
import type { Headers, HostMessage, ResponseBody } from "../../host-protocol.ts";
import { contextOf } from "../context.ts";
import { host, receivers, writeLog } from "../host.ts";
import { Page } from "../wire/page.ts";
import { renderDocument, type PageContent } from "./document.ts";

/** As stdlib/server/resource.opa builds it. */
interface Resource {
  content: { page?: PageContent; text?: string; binary?: OpaBinary; file?: string };
  mime_type: string;
  status: number;
  headers: List<Pair<string, string>>;
}

type Service = OpaFunction<[], Option<Resource>>;

const PLAIN_TEXT: Headers = [["content-type", "text/plain; charset=utf-8"]];

const WANTED_FILES = new Map<string | undefined, { noun: string; type: string }>([
  ["script", { noun: "script", type: "text/javascript" }],
  ["style", { noun: "style sheet", type: "text/css" }],
]);

const services: Service[] = [];

function headersOf({ mime_type: type, headers }: Resource): Headers {
  const needsCharset = /^text\/|\b(json|xml|javascript)\b/.test(type) && !/charset/i.test(type);
  const own = arrayOf(headers).map(({ f1, f2 }): Headers[number] => [f1.toLowerCase(), f2]);
  const hasOwnType = own.some(([name]) => name === "content-type");
  const all: Headers =
    type === "" || hasOwnType ? own : [["content-type", needsCharset ? `${type}; charset=utf-8` : type], ...own];
  for (const [name, value] of all) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[\r\n\0]/.test(value))
      fail(`${JSON.stringify(`${name}: ${value}`)} cannot be an HTTP header.`);
  }
  return all.map(([name, value]) => [
    name,
    value.replace(/[^\t -~]+/g, (text) => encodeURIComponent(text.toWellFormed())),
  ]);
}

function bodyOf({ page: content, text, binary, file }: Resource["content"], page: Page): ResponseBody {
  return content ? renderDocument(content, page) : (text ?? binary?.bytes.slice() ?? { file: file! });
}

function receiveRequest({ id, visitor, origin, address, request }: Extract<HostMessage, { kind: "request" }>): void {
  const page = new Page({ visitor, origin, address, request });
  const respond = (status: number, headers: Headers, body: ResponseBody): void => {
    if (page.state === "rendering") page.state = "unscripted";
    host.send({ kind: "response", id, status, headers, body });
  };

  function* answer(): Waiting<void> {
    for (const service of services) {
      const { some: resource } = yield* finish(service());
      const wanted =
        resource?.content.page && WANTED_FILES.get(request.headers.find(([name]) => name === "sec-fetch-dest")?.[1]);
      if (wanted) {
        // The browser would take the page for the file, and report a syntax error that does not name the cause.
        writeLog(
          "warning",
          `A page asks for the ${wanted.noun} ${request.url}, but the program answers that address with a page.`,
        );
        return respond(resource.status, [["content-type", wanted.type]], "");
      }
      if (resource) return respond(resource.status, headersOf(resource), bodyOf(resource.content, page));
    }
    respond(404, PLAIN_TEXT, "Not found: the program has no page at this address.");
  }
  spawn(contextOf(page.visit), answer, undefined, () =>
    respond(500, PLAIN_TEXT, "The program failed while making this page. Its console says why."),
  );
}

/** A service of files alone goes first, so that an earlier one that answers every address does not hide it. */
export function addService(service: Service, servesOnlyFiles: boolean): void {
  if (services.length === 0) host.send({ kind: "serving" });
  receivers.request = receiveRequest;
  if (servesOnlyFiles) services.unshift(service);
  else services.push(service);
}
