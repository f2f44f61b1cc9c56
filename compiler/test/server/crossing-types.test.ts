// Code that depends on a type gives the same result on the other side.
import { expect, test } from "vitest";
import { checkSource, compileSource } from "../support/index.ts";
import { runBothSides } from "./both-sides.ts";
import { serve } from "./serve.ts";

const TYPES = `type cents = {int cents}
  @stringifier(cents) function money(cents c) { "{c.cents}c" }
  cents five = {cents: 5}
  exposed function show(x) { "{x}" }
  module Shower(int _) { function f(x) { "{x}" }; n = 1 }\n`;
const uses = (f: string) => `client _ = println("{${f}(2.)} {${f}(2)} {${f}(five)} {${f}([some(1.)])}")`;
const SHOWN = "2.0 2 5c [{some = 1.0}]";

test.each([
  ["client code", "client function f(x) { show(x) }"],
  ["several functions", "function g(x) { show(x) }\nfunction h(x) { g(x) }\nclient function f(x) { h(x) }"],
  ["a local function", "client function f(x) { function g(y) { show(y) }; g(x) }"],
  ["a function as a value", "client function f(x) { List.head(List.map(show, [x])) }"],
  [
    "a recursion",
    "function g(x, n) { if (n == 0) show(x) else h(x, n) }\nfunction h(x, n) { g(x, n - 1) }\nclient function f(x) { h(x, 2) }",
  ],
  [
    "a functor",
    "client module R(int _) { function g(x) { show(x) }; function h(x) { g(x) } }\nclient function f(x) { R(1).h(x) }",
  ],
  [
    "a module as a value",
    "module K { function g(x) { show(x) } }\nfunction h(m, x) { m.g(x) }\nclient function f(x) { h(K, x) }",
  ],
  ["a value of the server", "exposed ops = ~{show}\nclient function f(x) { ops.show(x) }"],
  ["a module that is computed on the server", "N = Shower(Random.int(2))\nclient function f(x) { _ = N.n; N.f(x) }"],
])("the server is told the type through %s", (_, declarations) => {
  const source = `${TYPES}${declarations}\n${uses("f")}`;
  expect(checkSource(source).diagnostics).toEqual([]);
  expect(runBothSides(source)).toEqual([SHOWN]);
});

test("a module that is computed on the server is told the type of each use", () => {
  expect(runBothSides(`${TYPES}N = Shower(Random.int(2))\n${uses("N.f")}`)).toEqual([SHOWN]);
});

test("the browser is told the type", () => {
  const source = `${TYPES}client function tell(x) { println("{x}") }
    server function relay(x) { tell((x, 1)) }
    @async exposed function go() { relay(2.); relay(five) }
    client _ = go()`;
  expect(runBothSides(source)).toEqual(["{f1 = 2.0; f2 = 1}", "{f1 = 5c; f2 = 1}"]);
});

test("a handler that client code makes for the server is told the type", () => {
  const source = `database d { int /n }
    client function button(x) { <a onclick={function(_) { println("{x / x} {x}"); /d/n++ }}/> }
    client _ = [button(2), button(2.)]`;
  const { code } = compileSource(source).client!;
  expect(code).toMatch(/pickByType\(\[\w+\], \[\[\[\$intType\], 1\], \[\[\$floatType\], 2\]\]\)/);
});

test("a page cannot ask for a type that only the server uses", () => {
  const server = serve(`${TYPES}function g(x) { show(x) }
    client _ = g(2.)
    Server.start(Server.http, {title: "t", page: function() { <p>{g(five)}</p> }})`);
  const answers = [0, 1, 2].map((entry) => server.open().send(["call", 1, entry, [{ cents: 5 }]]));
  expect(answers.map(([kind, , value]) => kind === "return" && value)).toEqual(["{cents = 5}", false, false]);
});

test("a handler that would have to tell the server a type stays there", () => {
  const { data } = serve(`${TYPES}N = Shower(Random.int(2))
    function g(m) { m.f(2.) }
    Server.start(Server.http, {title: "t", page: function() { <p onclick={function(_) { #a = g(N) }}/> }})`).open();
  expect(data.listeners[0][0][1][0]).toBe("function");
});

test.each([
  "N = Shower(Random.int(2))\nfunction g(m) { m.f(2.) }\nclient r = g(N)",
  "exposed function make() { Shower(1) }\nclient r = make().f(2.)",
  "client N = Shower(1)\nexposed function g() { N.f(2.) }",
  "type box('a) = {'a v}\n@stringifier(box('a)) client function open(box('a) b) { show(b.v) }",
  "database d { string /s }\nclient function button(m) { <a onclick={function(_) { /d/s <- m.f(2.) }}/> }\nclient b = button(Shower(1))",
])("where the type cannot follow, there is a warning: %s", (source) => {
  expect(checkSource(TYPES + source).diagnostics.map(({ code }) => code)).toEqual(["type-not-known"]);
});

test.each([
  ["-0.", "1. / echo(-0.)", "-Infinity"],
  ["an int that JavaScript gives a sign", "echo(0 * -1)", "0"],
  ["a field named true", "echo({true: 1})", "{true = 1}"],
  ["odd fields", "echo({`$avl_empty`, `__proto__`: 1, `7`: 2})", "{$avl_empty = {}; 7 = 2; __proto__ = 1}"],
  ["an int64", 'Int64.add(echo(Int64.of_string("9007199254740993")), Int64.of_int(2))', "9007199254740995"],
  ["a map", "Map.To.key_list(echo(IntMap.singleton(1, 2)))", "[1]"],
])("%s crosses unchanged", (_, expression, printed) => {
  expect(runBothSides(`exposed function echo(x) { x }\nclient r = ${expression}\nclient _ = println("{r}")`)).toEqual([
    printed,
  ]);
});
