import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { mutate, seededRandom } from "../syntax/mutations.ts";
import { remoteCallTarget } from "./remote-call-target.ts";
import { calling, serve } from "./serve.ts";

const refused = ["throw", 1, expect.stringContaining("refused")];
const page = (body, rest = "") => `${rest}\nServer.start(Server.http, {title: "t", page: function() { ${body} }})`;
const NONE = { none: {} };
const EVENT = {
  kind: { click: {} },
  mouse_position_on_page: { x_px: 3, y_px: 4 },
  key_code: NONE,
  mouse_button: NONE,
  key_modifiers: { nil: {} },
  value_change: NONE,
};

describe("a forged call", () => {
  const server = serve(
    calling(
      'exposed function string find(string name, int n, option(bool) flag) { println("called"); "{name}{n}{flag}" }',
      'find("", 0, none)',
    ),
  );

  test.each([
    ["an unknown function", ["call", 1, 1, []]],
    ["a function that was never sent", ["apply", 1, 7, []]],
    ["too few arguments", ["call", 1, 0, ["a", 1]]],
    ["an object for a string", ["call", 1, 0, [{ $gt: "" }, 1, NONE]]],
    ["a list for a string", ["call", 1, 0, [["list", { nil: {} }], 1, NONE]]],
    ["a float for an int", ["call", 1, 0, ["a", 1.5, NONE]]],
    ["null", ["call", 1, 0, [null, 1, NONE]]],
    ["two variants at once", ["call", 1, 0, ["a", 1, { none: {}, some: true }]]],
    ["a record for a boolean", ["call", 1, 0, ["a", 1, { some: { true: {} } }]]],
    ["a prototype", '["call",1,0,["a",1,{"__proto__":{"some":true}}]]'],
    ["a handle for a string", ["call", 1, 0, [["object", 0], 1, NONE]]],
  ])("with %s is refused", (_, frame) => {
    expect(server.open().send(frame)).toEqual(refused);
    expect(server.output()).toBe("");
  });

  test("that is no frame closes the socket, and an honest page still works", () => {
    const forger = server.open();
    forger.send("{not json");
    expect(forger.isClosed()).toBe(true);
    expect(server.open().send(["call", 1, 0, ["a", 1, { some: true }]])).toEqual(["return", 1, "a1{some = true}"]);
  });
});

test("a handler on the server keeps what it captured, gets its event, and belongs to one page", () => {
  const handler =
    'secret = "{key}-{Random.string(5)}"; <a onclick={function(e) { println("{secret} {e.mouse_position_on_page.x_px}") }}/>';
  const server = serve(page(handler, 'protected key = "k-77"'));
  expect(server.request().body).not.toContain("k-77");
  const [ann, bob] = [server.open("ann"), server.open("bob")];
  const [[[, [, id]]]] = ann.data.listeners;
  expect(ann.send(["apply", 1, id, [{ ...EVENT, kind: "click" }]])).toEqual(refused);
  for (const visitor of [ann, bob]) expect(visitor.send(["apply", 1, id, [EVENT]])).toEqual(["return", 1, {}]);
  const [first, second] = server.output().trim().split("\n");
  expect(first).toMatch(/^k-77-\w{5} 3$/);
  expect(second).not.toBe(first);
  expect(server.open("ann", "bob").isClosed()).toBe(true);
});

test("a handle must come home at the type at which it left", () => {
  const server = serve(
    calling(
      `exposed function make() { (ServerReference.create(1), ServerReference.create("a")) }
       exposed function put(value, cell) { ServerReference.set(cell, value) }
       client function relay(value, cell) { put(value, cell) }`,
      "relay(2, make().f1)",
    ),
  );
  const visitor = server.open();
  const [, , { f1, f2 }] = visitor.send(["call", 1, 0, []]);
  expect(visitor.send(["call", 1, 1, [2, ["yours", f1[1]]]])).toEqual(["return", 1, {}]);
  expect(visitor.send(["call", 1, 1, [2, ["yours", f2[1]]]])).toEqual(refused);
});

test("XHTML from a browser cannot carry script to other visitors", () => {
  const visitor = serve(calling("exposed function show(xhtml x) { Xhtml.to_string(x) }", "show(<></>)")).open();
  const send = (...node) => visitor.send(["call", 1, 0, [["xhtml", ...node]]]);
  expect(send("p", [["onclick", "steal()"]], ["<b>"])).toEqual(["return", 1, "<p>&lt;b&gt;</p>"]);
  expect(send("script", [], ["steal()"])).toEqual(refused);
  expect(send("script", [["src", "/steal.js"]], [])).toEqual(refused);
  expect(send("script", [["id", "log"]], [])).toEqual(["return", 1, '<template id="log"></template>']);
  expect(send("p", [["class", "big", true]], [])).toEqual(["return", 1, '<p class="big"></p>']);
  expect(send("p", [["onclick", "steal()", true]], [])).toEqual(refused);
  expect(send("!", [], ["<script>"])).toEqual(refused);
  expect(send("a", [["href", "javascript:steal()", true]], [])).toEqual(refused);
});

test("a long list crosses both ways without using the stack", () => {
  const visitor = serve(calling("exposed function back(list(int) l) { List.rev(l) }", "back([])")).open();
  const items = Array.from({ length: 200_000 }, (_, index) => index);
  expect(visitor.send(["call", 1, 0, [["list", { nil: {} }, ...items]]])[2].slice(2)).toEqual(items.toReversed());
});

test("a failure's reason stays on the server", () => {
  const server = serve(calling('exposed function int f() { error("the key is k-77") }', "f()"));
  expect(server.open().send(["call", 1, 0, []])).toEqual(["throw", 1, "f failed on the server."]);
  expect(server.failures()).toEqual([expect.stringContaining("k-77")]);
});

describe("server code that uses its page", () => {
  const reads = calling('server function f() { println(Dom.get_value(#a)); #b = "x"; println("done") }', "f()");

  test("checks the browser's answer", () => {
    const server = serve(reads);
    const visitor = server.open();
    const [, call] = visitor.send(["call", 1, 0, []]);
    visitor.send(["return", call, { $ne: "" }]);
    expect(server.output()).toBe("");
    expect(server.failures()).toEqual([expect.stringContaining("refused")]);
  });

  test("ends quietly when the page closes before it answers", () => {
    const server = serve(reads);
    const visitor = server.open();
    visitor.send(["call", 1, 0, []]);
    visitor.close();
    expect([server.output(), server.failures()]).toEqual(["", []]);
  });

  test("can update it before it is sent, but not read it", () => {
    expect(serve(page('#a = "early"; <p id=#a/>')).open().frames()).toHaveLength(1);
    const server = serve(page("<p>{Dom.get_value(#a)}</p>"));
    expect(server.request().status).toBe(500);
    expect(server.failures()).toEqual([expect.stringContaining("has not been sent yet")]);
  });

  test("from a timer stops when the page is closed", () => {
    const server = serve(page('Scheduler.timer(10, function() { #a = "tick" }); <p id=#a/>'));
    const visitor = server.open();
    server.fireTimer();
    expect(visitor.frames()).toHaveLength(1);
    visitor.close();
    server.fireTimer();
    expect(server.timersSet()).toBe(2);
  });

  test("from a network stops when the page is closed", () => {
    const join =
      'Network.add_callback(function(n) { println("got {n}"); #a = n }, room); Network.broadcast(1, room); <p id=#a/>';
    const server = serve(page(join, 'Network.network(int) room = Network.cloud("room")'));
    server.open().close();
    server.open();
    expect(server.output()).toBe("got 1\ngot 1\n");
  });
});

test("the server hears that a page was closed, unless it took its callback back", () => {
  const listen = (word) => `ClientEvent.set_on_disconnect_client(function(who) { println("${word} {who.client}") })`;
  const body = `_ = ${listen("bye")}; ClientEvent.remove_event(${listen("removed")}); <p/>`;
  const server = serve(page(body));
  const [ann] = [server.open("ann"), server.open("bob")];
  expect(server.output()).toBe("");
  ann.close();
  expect(server.output()).toBe("bye ann\n");
});

describe("whatever a browser sends", () => {
  const { samples, check } = remoteCallTarget();

  test("damaged frames are refused or well typed", () => {
    const random = seededRandom(1);
    for (let round = 0; round < 3000; round++)
      expect(() => check(mutate(samples[random(samples.length)], random))).not.toThrow();
  });

  test("so are frames with any JSON in any place", () => {
    const replace = (value, steps, by) => {
      if (steps.length === 0 || typeof value !== "object" || Object.keys(value).length === 0) return by;
      const key = Object.keys(value)[steps[0] % Object.keys(value).length];
      return Object.assign(structuredClone(value), { [key]: replace(value[key], steps.slice(1), by) });
    };
    const property = fc.property(
      fc.constantFrom(...samples.slice(0, 3)),
      fc.array(fc.nat(), { maxLength: 5 }),
      fc.jsonValue(),
      (sample, steps, json) => check(JSON.stringify(replace(JSON.parse(sample), [3, ...steps], json))),
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
