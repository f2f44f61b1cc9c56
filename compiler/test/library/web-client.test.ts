// WebClient and SmtpClient, against a host that answers as each test says.
import { describe, expect, it } from "vitest";
import { compileSource, loadServer } from "../support/index.ts";

const PRELUDE = `
  function at(string address) { Option.get(Uri.of_string(address)) }
  function own(string path) { at("http://localhost:8080{path}") }
  function show(result) {
    match (result) {
      case {success: reply}: println("{reply.code} {reply.content}")
      case {failure: why}: println("{why}")
    }
  }
`;

/** `answer` gives a reply, or nothing for a request that is never answered. Timers fire only when all else is done. */
function run(source, answer = () => ({})) {
  const result = { lines: [], requests: [], mails: [] };
  const replies = [];
  const timers = new Map();
  const receive = loadServer(compileSource(source))((message) => {
    const { kind, id } = message;
    if (kind === "failure") throw new Error(message.failure.message);
    if (kind === "output") result.lines.push(...message.text.trimEnd().split("\n"));
    if (kind === "setTimer") timers.set(id, message.milliseconds);
    if (kind === "clearTimer") timers.delete(id);
    if (kind === "mail") replies.push({ id, value: result.mails.push(message.mail) });
    if (kind !== "fetch") return;
    const request = { ...message.request, body: Buffer.from(message.request.body).toString() };
    result.requests.push(request);
    const reply = answer(request);
    if (reply) replies.push({ id, value: { status: 200, headers: [], ...reply, body: Buffer.from(reply.body ?? "") } });
  });
  receive({ kind: "start", args: [], seed: new Uint8Array(32), headHtml: "" });
  while (replies.length > 0 || timers.size > 0) {
    if (replies.length > 0) {
      receive({ kind: "reply", ...replies.shift() });
    } else {
      const [[id]] = [...timers].sort((a, b) => a[1] - b[1]);
      timers.delete(id);
      receive({ kind: "timer", id });
    }
  }
  return result;
}

describe("WebClient", () => {
  const echo = ({ method, url, body }) => ({ body: `${method} ${url} ${body}` });

  it.each([
    ["Get", "", ""],
    ["Head", "", ", WebClient.Head.default_options"],
    ["Delete", "", ", WebClient.Delete.default_options"],
    ["Post", "é", ""],
    ["Put", "é", ""],
  ])("sends a %s, waiting, in the background and with a callback", (module, content, options) => {
    const call = `WebClient.${module}.try_${module.toLowerCase()}`;
    const args = `own("/a b?q=1#top")${content && `, "${content}"`}`;
    const source = `show(${call}(${args})); show(${call}_bg(${args})()); ${call}_async(${args}${options}, show)`;
    const expected = `200 ${module.toUpperCase()} /a%20b?q=1 ${content}`.trimEnd();
    expect(run(PRELUDE + source, echo).lines).toEqual([expected, expected, expected]);
  });

  it("reaches no other host, and says why", () => {
    const others = [
      "http://example.org/",
      "http://localhost:9/",
      "http://localhost:8080@example.org/",
      "ftp://a",
      "/a",
    ];
    const { lines, requests } = run(
      PRELUDE + others.map((uri) => `show(WebClient.Get.try_get(at("${uri}")))`).join(";"),
    );
    expect(requests).toEqual([]);
    expect(lines.map((line) => /only its own server|incorrect_protocol|relative_uri/.exec(line)?.[0])).toEqual([
      ...Array(3).fill("only its own server"),
      "incorrect_protocol",
      "relative_uri",
    ]);
  });

  it("sends the headers and the encoded content of its options", () => {
    const { requests } = run(`${PRELUDE}
      function post(options) { show(WebClient.Post.try_post_with_options(own("/"), options)) }
      post(WebClient.Post.of_form({WebClient.Post.default_options with content: some([("a", "b&c")])}))
      post(WebClient.Post.of_xml({WebClient.Post.default_options with content: some(<a/>), mimetype: "text/xml"}))
      post(WebClient.Post.of_json({
        WebClient.Post.default_options with
        content: some({Int: 1}), auth: some("Bearer t"), custom_agent: some("me"), custom_headers: ["X-At: 1:2"]
      }))
      WebClient.request_async(own("/"), {WebClient.default_options with method: "PATCH"}, show)`);
    expect(requests.map(({ method, headers, body }) => [method, ...headers.flat(), body].join("|"))).toEqual([
      "POST|content-type|application/x-www-form-urlencoded|a=b%26c",
      "POST|content-type|text/xml|<a/>",
      "POST|content-type|application/json|authorization|Bearer t|user-agent|me|x-at|1:2|1",
      "PATCH|",
    ]);
  });

  it("follows as many redirections as it is told to, and none to another host", () => {
    const moves = { "/d/1": "2", "/d/2": "/3", "/out": "http://example.org/" };
    const { lines } = run(
      `${PRELUDE}
      function following(n) { {WebClient.Get.default_options with follow_redirects: n} }
      function get(path, n) { show(WebClient.Get.try_get_with_options(own(path), following(n))) }
      get("/d/1", 0); get("/d/1", 1); get("/d/1", 2); get("/out", 1)
      options = {WebClient.Put.default_options with redirect_to_get: some(following(0))}
      show(WebClient.Put.try_put_with_options(own("/d/2"), "x", options))`,
      (request) => ({
        ...echo(request),
        ...(moves[request.url] && { status: 302, headers: [["Location", moves[request.url]]] }),
      }),
    );
    expect(lines).toEqual([
      "302 GET /d/1",
      "302 GET /d/2",
      "200 GET /3",
      expect.stringContaining("only its own"),
      "200 GET /3",
    ]);
  });

  it("gives up after its timeout", () => {
    expect(run(`${PRELUDE} show(WebClient.Get.try_get(own("/")))`, () => undefined).lines).toEqual(["{timeout = {}}"]);
  });

  it("reads a reply as JSON, XML or a form, and classes its status", () => {
    const bodies = {
      "/json": "[1]",
      "/xml": '<?xml version="1.0"?><a b="&lt;">x<![CDATA[&]]><c/></a>',
      "/form": "a=1+2",
    };
    const { lines } = run(
      `${PRELUDE}
      function get(path) { WebClient.Get.try_get(own(path)) }
      function content(result) { Outcome.get(result).content }
      println(Json.serialize(content(WebClient.Result.as_json(get("/json")))))
      println(Xmlns.to_string(content(WebClient.Result.as_xml(get("/xml")))))
      println("{content(WebClient.Result.as_form(get("/form")))}")
      println("{Outcome.is_failure(WebClient.Result.as_xml(get("/json")))}")
      reply = Outcome.get(get("/json"))
      println("{List.map(function(code) { WebClient.Result.get_class({reply with ~code}) }, [204, 404, 503, 99])}")`,
      ({ url }) => ({ body: bodies[url] }),
    );
    expect(lines).toEqual([
      "[1]",
      '<a b="&lt;">x&amp;<c/></a>',
      "[{f1 = a; f2 = 1 2}]",
      "true",
      "[{success = {}}, {client_error = {}}, {server_error = {}}, {unknown = {}}]",
    ]);
  });
});

describe("SmtpClient", () => {
  const send = (calls) =>
    run(`import stdlib.web.mail.smtp.client
      import stdlib.web.mail
      kim = Email.of_string("Kim <kim@example.org>")
      sam = Email.of_string("sam@example.org")
      function report(status) { println(SmtpClient.string_of_send_status(status)) }
      ${calls}`);

  it("puts one copy for each recipient in the outbox, with inserts escaped and headers on one line", () => {
    const { mails, lines } = send(`options = {Email.default_options with cc: [kim, sam]}
      SmtpClient.try_send_async(kim, sam, "Hi\\r\\nBcc: x", {html: <p>{"<b>"}</p>}, options, report)`);
    const mail = { from: '"Kim" <kim@example.org>', subject: "Hi Bcc: x", html: "<p>&lt;b&gt;</p>" };
    expect(mails).toMatchObject([
      { ...mail, to: "sam@example.org" },
      { ...mail, to: mail.from },
    ]);
    expect(mails[0].text.trim()).toBe("<b>");
    expect(lines).toEqual(["ok : The message is in the outbox."]);
  });

  it("sends through a transport to the outbox, whatever server it names", () => {
    const { mails } =
      send(`way = SmtpTransport.make({SmtpTransport.default_options with host: some("mail.example.org")})
      report(SmtpTransport.try_send(kim, sam, "Hi", {text: "x"}, Email.default_options, way))`);
    expect(mails).toMatchObject([{ to: "sam@example.org", subject: "Hi", text: "x" }]);
  });

  it("sends nothing in a dry run, or with a wrong address", () => {
    const { mails, lines } = send(`wrong = {sam with address: {local: "a b", domain: ""}}
      function attempt(from, to, dryrun) {
        report(SmtpClient.try_send(from, to, "", {text: ""}, {Email.default_options with ~dryrun}))
      }
      attempt(wrong, sam, false); attempt(sam, wrong, false); attempt(sam, sam, true)
      println(SmtpClient.emails_list_to_string([sam, sam]))`);
    expect(mails).toEqual([]);
    expect(lines).toEqual([
      "bad sender",
      "bad recipient",
      "ok : Dry run: nothing was sent.",
      "sam@example.org, sam@example.org",
    ]);
  });
});
