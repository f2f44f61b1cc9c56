import type { ProgramMessage } from "../../runtime/host-protocol.ts";
import type { Project } from "../../src/api.ts";
import { compileSource, loadServer } from "../support/index.ts";

/** Plays the host and the browsers of a program that does not use the database. */
export function serve(source: string | Project) {
  const messages: ProgramMessage[] = [];
  const receive = loadServer(compileSource(source))((message: ProgramMessage) => messages.push(message));
  const all = <Kind extends ProgramMessage["kind"]>(kind: Kind) =>
    messages.filter((message): message is Extract<ProgramMessage, { kind: Kind }> => message.kind === kind);
  let lastId = 0;
  receive({ kind: "start", args: [], seed: new Uint8Array(32), headHtml: "" });

  function request(url = "/", { visitor = "ann", method = "GET", body = "", headers = [] as [string, string][] } = {}) {
    const id = ++lastId;
    const sent = { method, url, headers, body: new TextEncoder().encode(body) };
    receive({ kind: "request", id, visitor, origin: "http://ann.localhost", address: "127.0.0.1", request: sent });
    return all("response").find((response) => response.id === id)!;
  }

  /** Loads a page as `visitor`, and opens its socket as `connectAs`. */
  function open(visitor = "ann", connectAs = visitor) {
    const data = JSON.parse(/id="opa-page">(.*?)<\/script>/.exec(request("/", { visitor }).body as string)![1]);
    const connection = ++lastId;
    receive({ kind: "connect", connection, visitor: connectAs, page: data.page });
    const frames = () =>
      all("frame").flatMap((frame) => (frame.connection === connection ? [JSON.parse(frame.text)] : []));
    return {
      data,
      frames,
      isClosed: () => all("close").some((close) => close.connection === connection),
      close: () => receive({ kind: "disconnect", connection }),
      /** Gives the last frame that the page has got since, if any. */
      send(frame: unknown) {
        const before = frames().length;
        receive({ kind: "frame", connection, text: typeof frame === "string" ? frame : JSON.stringify(frame) });
        return frames().slice(before).at(-1);
      },
    };
  }

  return {
    messages,
    request,
    open,
    fireTimer: () => receive({ kind: "timer", id: all("setTimer").at(-1)!.id }),
    timersSet: () => all("setTimer").length,
    output: () =>
      all("output")
        .map(({ text }) => text)
        .join(""),
    failures: () => all("failure").map(({ failure }) => failure.message),
  };
}

/** A one-page program whose client code makes these calls, which are then entries 0, 1… of its table. */
export function calling(declarations: string, ...calls: string[]): string {
  return `${declarations}
    client function click(_) { ${calls.map((call) => `_ = ${call}`).join("; ")}; void }
    Server.start(Server.http, {title: "t", page: function() { <a onclick={click}/> }})`;
}
