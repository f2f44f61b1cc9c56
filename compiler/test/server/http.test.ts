import { describe, expect, test } from "vitest";
import { outputOf } from "../support/index.ts";
import { serve } from "./serve.ts";

const dispatching = (body, rest = "") =>
  serve(`${rest}\nServer.start(Server.http, {dispatch: function(Uri.relative url) { _ = url; ${body} }})`);

test("a page is HTML5, with its text escaped, and has a script only if it has a handler", () => {
  const server = dispatching(
    'Resource.page("a </title> b", if (url.path == []) <p>plain</p> else <a onclick={function(_) { #a = "</script>" }}/>)',
  );
  const plain = server.request("/");
  expect(plain.headers).toEqual([["content-type", "text/html; charset=utf-8"]]);
  expect(plain.body).toMatch(
    /^<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">.*<title>a &lt;\/title&gt; b<\/title>/,
  );
  expect(plain.body).not.toContain("<script");
  expect(server.request("/live").body).toContain('src="/_opa/client.js"');
});

test("a captured text cannot end the page's data", () => {
  const { body } = dispatching(
    'text = List.head(url.path); Resource.page("t", <a onclick={function(_) { #a = text }}/>)',
  ).request("/%3C%2Fscript%3E");
  expect(body.match(/<\/script>/g)).toHaveLength(2);
});

test("handlers are tried in order, and files go before an earlier server that takes every address", () => {
  const server = serve(`
    Server.start(Server.http, [
      {register: [{css: ["a.css"]}, {js: ["/b.js"]}]},
      {filter: Server.Filter.path(["api"]), dispatch: function(url) { Resource.raw_text("{url.path}") }},
      {custom: parser { case "/": Resource.page("home", <></>) case "/n/" n=Rule.natural: Resource.raw_text("{n + 1}") }},
      {text: "fallback"}
    ])
    Server.start(Server.http, {resources: Map.singleton("a b.css", Resource.build_css("p"))})`);
  expect(["/api/x/y", "/n/41", "/other", "/a%20b.css?v=1"].map((url) => server.request(url).body)).toEqual([
    "[x, y]",
    "42",
    "fallback",
    "p",
  ]);
  expect(server.request("/").body).toMatch(
    /<link rel="stylesheet" href="\/a.css">.*jquery.*<script defer src="\/b.js">/,
  );
});

test("a script that does not exist is named in the log, and is not answered with a page", () => {
  const server = dispatching('Resource.page("t", <></>)');
  const reply = server.request("/gone.js", { headers: [["sec-fetch-dest", "script"]] });
  expect(reply).toMatchObject({ body: "", headers: [["content-type", "text/javascript"]] });
  expect(server.messages).toContainEqual({ kind: "log", level: "warning", text: expect.stringContaining("/gone.js") });
});

test("an address that nothing accepts is 404", () => {
  expect(
    serve('Server.start(Server.http, {custom: parser { case "/": Resource.raw_text("") }})').request("/x").status,
  ).toBe(404);
});

test("a program reads its request", () => {
  const server = dispatching(
    `Resource.raw_text("{Option.get(HttpRequest.get_method()) == {put}} {HttpRequest.get_cookie("n a") ? ""} {url.query} {Map.To.assoc_list(Option.get(HttpRequest.get_form_data()))} {Option.get(HttpRequest.get_ip()) == 127.0.0.1}")`,
  );
  const { body } = server.request("/?q=a%3fb", {
    method: "PUT",
    body: "x=1+%C5%BC",
    headers: [["cookie", "b=1; n%20a=%3B"]],
  });
  expect(body).toMatch(/^true ; .*a\?b.*1 ż.* true$/);
});

describe("a header", () => {
  const withHeader = (header) =>
    dispatching(
      `text = List.assoc("t", url.query) ? ""; Resource.add_header(Resource.raw_status({created}), ${header})`,
    );

  test("cannot be split by a visitor's text", () => {
    const server = withHeader('{custom: ("x-note", text)}');
    expect(server.request("/?t=%C5%BC")).toMatchObject({ status: 201, headers: [["x-note", "%C5%BC"]] });
    expect(server.request("/?t=a%0D%0Aset-cookie:x").status).toBe(500);
  });

  test("keeps a cookie's value in its place", () => {
    const { headers } = withHeader('{set_cookie: {name: "n", value: text, attributes: [{httpOnly}]}}').request(
      "/?t=a%3BDomain=b",
    );
    expect(headers).toEqual([["set-cookie", "n=a%3BDomain%3Db; HttpOnly"]]);
  });
});

test("each visitor has a UserContext state of their own", () => {
  const server = dispatching(
    'UserContext.change(_ + 1, visits); Resource.raw_text("{UserContext.get(visits)}")',
    "visits = UserContext.make(0)",
  );
  expect(["ann", "ann", "bob"].map((visitor) => server.request("/", { visitor }).body)).toEqual(["1", "2", "1"]);
});

test.each([
  [
    "a session takes its messages in order, after the sender, until it stops",
    's = Session.make(0, function(sum, n) { Scheduler.wait(5); print("{sum + n} "); if (n == 2) { {stop} } else { {set: sum + n} } })\nSession.on_remove(s, function() { print("end") })\nList.iter(Session.send(s, _), [1, 2, 3])\nprint("sent ")',
    "sent 1 3 end",
  ],
  [
    "a cell answers",
    'c = Cell.make(1, function(n, by) { {return: n, instruction: {set: n * by}} })\nprint("{Cell.call(c, 2)} {Cell.call(c, 2)}")',
    "1 2",
  ],
  [
    "a network is found again by its key and type",
    'Network.add_callback(function(int n) { print("{n}") }, Network.cloud("k"))\nNetwork.broadcast("text", Network.cloud("k"))\nNetwork.broadcast(1, Network.cloud("k"))',
    "1",
  ],
  [
    "an observer can be removed",
    'n = Network.empty()\no = Network.observe(print, n)\nNetwork.broadcast("a", n)\nNetwork.unobserve(o)\nNetwork.broadcast("b", n)',
    "a",
  ],
  [
    "a timer can stop itself",
    'count = Mutable.make(0)\nrecursive t = Scheduler.make_timer(5, function() { count.set(count.get() + 1); print("."); if (count.get() == 3) t.stop() })\nt.start()',
    "...",
  ],
  [
    "a timeout gives up waiting",
    'function within(ms) { match (Scheduler.timeout(function() { Scheduler.wait(10); "done" }, ms)()) { case ~{success}: success; default: "late" } }\nprint(within(5) + within(50))',
    "latedone",
  ],
])("%s", async (_, source, output) => {
  expect(await outputOf(source)).toBe(output);
});
