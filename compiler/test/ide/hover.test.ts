import { expect, test } from "vitest";
import { ask } from "./ask.ts";

test.each([
  ['n = String.len‸gth("a")', "length : string -> int"],
  ["n = Str‸ing.length", "module String"],
  ["function ‸id(x) { x }", "id : 'a -> 'a"],
  ["function f(co‸unt) { count + 1 }", "count : int"],
  ["function f(a) { b = [a + 1]; b‸ }", "b : list(int)"],
  ["(a, b‸) = (1, 2.)", "b : float"],
  ['r = {name: "Lin"}\nn = r.na‸me', "name : string"],
  ['r = {na‸me: "Lin"}', "name : string"],
  ["r = {a: {b: 1}}\nn = r.‸a.b", "a : {int b}"],
  ["r = {f: function(x) { x + 1 }}\nn = r.‸f(1)", "f : int -> int"],
  ["type t('x) = {'x leaf} or {empty}\n‸t(int) a = {empty}", "type t('a) = {'a leaf} or {empty}"],
  ["opt‸ion(int) a = none", expect.stringMatching(/^type option\('a\) = .*\{'a some\}/)],
  ["database d { int /count }\nfunction f() { /d/co‸unt }", "/d/count : int"],
  ["database d { int /co‸unt }", "/d/count : int"],
  ["function f(str‸ing s) { s }", "type string"],
  ["n = match (some(1)) { case {so‸me: x}: x; default: 0 }", "some : int"],
  ['n = match ((1, [{a: "s"}])) { case (_, [{‸a: x} | _]): x; default: "" }', "a : string"],
  ["{‸a: x} = {a: 1.5}", "a : float"],
  ["n = none ‸? 1", "`?` : option('a), 'a -> 'a"],
  ["function f(a, b) { a+‸b + 1 }", "b : int"],
  ["p = parser { case ‸n=Rule.natural: n }", "n : int"],
  ["x = <p onclick={function(ev‸ent) { void }}>a</p>", "event : Dom.event"],
  ["f(r) = {a = r.x + 1}\ndo ignore(‸f)", "f : {x : int; ...} -> {a : int}"],
  ["function f(int si‸ze) {\n  String.sub(size,\n}\nbroken = (", "size : int"],
])("%j shows its type", (source, signature) => {
  expect(ask("hover", source)?.signature).toEqual(signature);
});

test.each(['x = "a ‸b"', "x = 1 // a‸b", "x = unkn‸own", "‸", "#a ‸= 1"])("%j shows nothing", (source) => {
  expect(ask("hover", source)).toBeNull();
});

test("a declaration shows its doc comment, its side and the reason", () => {
  const answer = ask(
    "hover",
    "database d { int /n }\n/** Counts. */\nfunction bump() { /d/n++ }\nfunction g() { bu‸mp() }",
  );
  expect(answer).toMatchObject({ doc: "Counts.", side: "server", sideReason: expect.stringContaining("database") });
  expect(answer.range).toEqual({ start: { line: 4, column: 16 }, end: { line: 4, column: 20 } });
});

test("the library and the members of a functor have doc comments too", () => {
  expect(ask("hover", "f = List.m‸ap").doc).toMatch(/\w/);
  expect(ask("hover", "module M(n) {\n /** Twice. */ a = n\n b = a‸ }").doc).toBe("Twice.");
});

test("an abstract type shows its definition only inside its package", () => {
  const files = (a, b) => ({
    "a.opa": `package a\nabstract type ${a} = int`,
    "b.opa": `import a\nfunction f(${b} x) { x }`,
  });
  expect(ask("hover", files("i‸d", "id")).signature).toBe("type id = int");
  expect(ask("hover", files("id", "i‸d")).signature).toBe("type id");
});

test.each([
  ["function f(i) { <a on‸click={function(_) { #out = i + 1 }}/> }", "client", "a copy of i,"],
  [
    "database d { int /n }\nfunction f(i) { <a onclick={fun‸ction(_) { #out = i }}/> }\nfunction g() { f(/d/n) }",
    "server",
    "uses i, which may come from the database",
  ],
  ["database d { int /n }\nclient function f(i) { <a on‸click={function(_) { /d/n <- i }}/> }", "server", "sends it i"],
  ["client function f() { <a on‸click={function(_) { void }}/> }", "client", "client code makes it"],
])("a handler says where it runs, why, and what it takes: %s", (source, side, words) => {
  expect(ask("hover", source)).toMatchObject({ side, sideReason: expect.stringContaining(words) });
});
