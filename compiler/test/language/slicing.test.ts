import { describe, expect, test } from "vitest";
import { checkSource, compileSource, errorsOf } from "../support/index.ts";

const serve = (body) => `\nfunction page() { ${body} }\nServer.start(Server.http, {title: "t", ~page})`;

test("each declaration goes to both sides where it can", () => {
  const { bindings } = checkSource(`
    database db { int /count }
    function pure(n) { n + 1 }
    function shows(n) { #out = pure(n) }
    function reads() { /db/count }
    function spreads() { reads() }
    exposed function stops() { reads() }
    function calls() { stops() }
    state = UserContext.make(0)
    function visitor() { UserContext.get(state) }
    client module View { function inherits() { 1 }; server function overrides() { 2 } }
    random = Random.int(10)
  `);
  expect(Object.fromEntries(bindings.map(({ name, side }) => [name, side]))).toMatchObject({
    pure: "both",
    shows: "both",
    reads: "server",
    spreads: "server",
    stops: "server",
    calls: "both",
    visitor: "server",
    "View.inherits": "client",
    "View.overrides": "server",
    random: "server",
  });
  expect(bindings.find(({ name }) => name === "spreads").sideReason).toContain("uses reads, which uses the database");
});

test.each([
  ["the database", "database db { int /n }\nclient function f() { /db/n + /db/n }"],
  [
    "a function that uses the database",
    "database db { int /n }\nserver function g() { /db/n }\nclient function f() { g() }",
  ],
  [
    "a protected value, through a cycle",
    "protected key = 1\nfunction int a() { b() }\nfunction int b() { a() + key }\nboth function f() { a() }",
  ],
  [
    "a protected stringifier",
    'type t = {int n}\n@stringifier(t) protected function show(t _) { "secret" }\nclient function f(t v) { "{v}" }',
  ],
  ["a protected value in @sliced_expr", "protected key = 1\nfunction f() { @sliced_expr({client: key, server: key}) }"],
])("browser code cannot use %s", (_, source) => {
  expect(errorsOf(source).map(({ code }) => code)).toEqual(["protected-in-browser"]);
});

describe("a top-level cell that client code names", () => {
  const source = "hits = Reference.create(0)\nclient function show(_) { #out = Reference.get(hits) }\n";
  const outcomeOf = (text) => {
    const { bindings, diagnostics } = checkSource(text);
    return [bindings.find(({ name }) => name === "hits").side, ...diagnostics.map(({ code }) => code)];
  };

  test("lives in the browser when nothing else names it", () => {
    expect(outcomeOf(source)).toEqual(["client"]);
  });

  test.each([`${source}function reset() { Reference.set(hits, 0) }`, `server ${source}`])(
    "gets a warning when it stays on the server",
    (text) => expect(outcomeOf(text)).toEqual(["server", "cell-on-server"]),
  );
});

describe("a handler", () => {
  const isSentAsCode = (source) => /\$portable\(/.test(compileSource(source).server.code);
  const compare = (name) => `<a onclick={function(_) { #out = Dom.get_value(#in) == ${name} }}/>`;

  test("that only uses the page runs in the browser, with the local functions that it names", () => {
    const source = serve(`word = "a"; function check() { #out = word }; <a onclick={function(_) { check() }}/>`);
    expect(isSentAsCode(source)).toBe(true);
    expect(compileSource(source).server.code).toMatch(/serverFunctions: \[\]/);
  });

  test.each([
    ["names something protected", `protected key = "k"${serve(compare("key"))}`],
    ["captured something protected", `protected key = "k"${serve(`copy = key + "!"; ${compare("copy")}`)}`],
    [
      "captured what the database gave",
      `database db { list(string) /keys }${serve(`<>{List.map(function(key) { ${compare("key")} }, /db/keys)}</>`)}`,
    ],
    ["captured a value in server code", `server function link(string key) { ${compare("key")} }${serve('link("k")')}`],
    [
      "captured a function",
      `function link(save) { <a onclick={function(_) { save(Dom.get_value(#in)) }}/> }${serve("link(println)")}`,
    ],
  ])("that %s stays on the server", (_, source) => {
    expect(isSentAsCode(source)).toBe(false);
  });

  const board = "database db { intmap(string) /board }\nfunction mark(i) { #out = i + 1 }\n";
  const cell = "function cell(int i) { <td onclick={function(_) { mark(i) }}>{/db/board[i]}</td> }";

  test.each([
    ["List.init", `${board}${cell}${serve("<>{List.init(cell, 9)}</>")}`],
    ["a fold", `${board}${cell}${serve("List.fold(function(i, all) { all <+> cell(i) }, [1, 2], <></>)")}`],
    [
      "a helper that is also given secrets",
      `${board}${cell}\nfunction next(n) { n + 1 }${serve("<>{next(String.length(/db/board[0]))}{cell(next(1))}</>")}`,
    ],
    [
      "the address",
      `${board}${cell}\nServer.start(Server.http, {dispatch: function(url) { Resource.page("t", cell(List.length(url.path))) }})`,
    ],
  ])("that captures an index from %s runs in the browser, beside the database's values", (_, source) => {
    expect(isSentAsCode(source)).toBe(true);
  });

  test.each([
    ["names a server value", `server key = "k"\nfunction get() { key }${serve(compare("get()"))}`],
    ["names a value made from one", `server function k() { "k" }\nkey = k()${serve(compare("key"))}`],
    [
      "defines a protected local",
      serve('<a onclick={function(_) { protected k = "k"; #out = Dom.get_value(#in) == k }}/>'),
    ],
    ["has constants in protected code", `protected function link() { ${compare('"k"')} }${serve("link()")}`],
    [
      "is made by an xmlizer",
      `type user = {string pin}\ndatabase db { list(user) /users }\n@xmlizer(user) function show(user u) { ${compare("u.pin")} }${serve("<>{/db/users}</>")}`,
    ],
  ])("that %s stays on the server", (_, source) => {
    expect(isSentAsCode(source)).toBe(false);
  });

  describe("made in client code", () => {
    const counter = "database db { int /n }\nfunction add(k) { /db/n += k }\n";
    const row = "function row(int k) { <b onclick={function(_) { add(k) }}/> }\n";

    test("may use the database, through an unmarked function too", () => {
      const { server, client } = compileSource(
        `${counter}${row}client function show(_) { #out = row(2) }${serve("<a onclick={show}/>")}`,
      );
      expect(server.code).toMatch(/serverFunctions: \[\s*\{ name: "row"/);
      expect(client.code).not.toContain("function* add");
    });

    test("is not offered to the browser when no client code makes it", () => {
      const { server } = compileSource(`${counter}${row}${serve("<a onclick={function(_) { #out = row(2) }}/>")}`);
      expect(server.code).toMatch(/serverFunctions: \[\]/);
    });

    test("may not reach what is marked protected", () => {
      const source = `${counter.replace("function add", "protected function add")}${row}client function f() { row(2) }`;
      expect(errorsOf(source).map(({ code }) => code)).toEqual(["protected-in-browser"]);
    });
  });
});

describe("a mark", () => {
  test.each(["protected", "server", "exposed"])("%s on a local keeps its function on the server", (mark) => {
    const { bindings } = checkSource(`function f(guess) { ${mark} key = "k"; guess == key }`);
    expect(bindings[0]).toMatchObject({
      side: "server",
      sideReason: expect.stringContaining(`key, which is marked ${mark}`),
    });
  });

  test.each([
    ["a local of client code", 'client function f() { server key = "k"; key }', "protected-in-browser"],
    [
      "a functor's value",
      'module F(_) { server key = "k" }\nM = F(1)\nclient function f() { M.key }',
      "protected-in-browser",
    ],
    [
      "a local alias",
      "k = 1\nfunction g() { protected j = k; j }\nclient function f() { g() }",
      "protected-in-browser",
    ],
    ["a module's alias", "module M { k = 1 }\nprotected N = M\nclient function f() { N.k }", "protected-in-browser"],
    ["nothing", 'function f() { protected _ = "k"; 1 }', "malformed-directive"],
    ["a type", "protected type t = {int a}", "mark-not-kept"],
    ["a server value that client code names", 'server key = "k"\nclient function f() { key }', "mark-not-kept"],
    ["a function that calls the client", "@no_client_calls server function f() { #out = 1 }", "mark-not-kept"],
  ])("on %s is not ignored", (_, source, code) => {
    expect(checkSource(source).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });
});

test("the browser can call only the server functions that its code names", () => {
  const { server, client } = compileSource(`
    exposed function named() { "from-server" }
    exposed function unnamed() { 1 }
    client function click(_) { #out = named() }${serve("<a onclick={click}/>")}`);
  const offered = /serverFunctions: \[([^]*?)\n\s*\],/.exec(server.code)[1];
  expect([...offered.matchAll(/name: "(\w+)"/g)].map(([, name]) => name)).toEqual(["named"]);
  expect(client.code).not.toContain("from-server");
});

test("a program with nothing for the browser has no client script", () => {
  expect(compileSource(serve("<p>Hello</p>")).client).toBeNull();
});
