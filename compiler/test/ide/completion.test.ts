import { expect, test } from "vitest";
import { ask, marked, textAt } from "./ask.ts";

const labels = (source) => ask("completion", source).items.map(({ label }) => label);
const shop = "type book = {int id, string title}\ndatabase shop { int /stock; book /books[{id}] }\n";

test.each([
  ['r = {name: "a", age: 1}\nx = r.‸', ["name", "age"]],
  ['r = {inner: {deep: 1}}\nx = "{r.inner.d‸}"', ["deep"]],
  ["type u = {string name}\nfunction f(u user) {\n  user.‸\n  1\n}", ["name"]],
  ["type u = {string name}\nfunction f(list(u) l) { List.map(function(x) { x.‸ }, l) }", ["name"]],
  ["type u = {string name}\nfunction f(u user) { <p>{user.‸}</p> }", ["name"]],
  ["type u = {string name}\nfunction f(u user) {\n  println(user.‸\n}", ["name"]],
  ["module M { a = 1; private b = 2; module N {} }\nx = M.‸", ["a", "N"]],
  ["module M { a = 1; private b = 2; function c() { M.‸ } }", ["a", "b", "c"]],
  ["module F(n) { a = n }\nG = F(1)\nx = G.‸", ["a"]],
  ["M = {{ a = 1 }}\nf(x) = M.‸", ["a"]],
  ["M = {{ a = 1 }}\nf(x) = x\nM.‸", ["a"]],
  ["type p = {int x, int y}\np a = {x: 1, ‸}", ["y"]],
  ["type l = {red} or {green}\nl a = {‸}", ["red", "green"]],
  ["type l = {red} or {green}\nfunction f(l a) { match (a) { case {‸}: 1 } }", ["red", "green"]],
  ["type l = {red} or {green}\nfunction f(option(l) a) { match (a) { case {some: {‸}}: 1 } }", ["red", "green"]],
  ["r = {a: 1, b: 2}\ns = {r with ‸}", ["a", "b"]],
  [`${shop}x = /‸`, ["shop"]],
  [`${shop}x = /shop/‸`, ["stock", "books"]],
  [`${shop}x = /shop/books[{id: 1}]/ti‸`, ["id", "title"]],
  [`${shop}x = /shop/books[id > 1; order -‸]`, ["id", "title"]],
  ['x = "Str‸"', []],
  ["x = 1 // String.‸", []],
  ["x = <p>Hello.‸</p>", []],
  ["x = 1.‸", []],
  ["x = unknown.‸", []],
])("%j offers exactly its choices", (source, expected) => {
  expect(labels(source)).toEqual(expected);
});

test.each([
  ["x = String.‸", ["length", "concat"], ["List", "function"]],
  [
    "function f(a) {\n  b = 1\n  ‸\n  c = 2\n  c\n}\nfunction g(z) { z }",
    ["a", "b", "g", "List", "match"],
    ["c", "z", "Syntax", "Crypto"],
  ],
  ["function f(o) { match (o) { case {some: v}: v; case {none}: ‸ } }", ["o"], ["v"]],
  ["function f(a) {\n  if (a) {\n    inner = 1\n    in‸", ["a", "inner"], []],
  ["module M { private hidden = 1\n function f() { ‸ } }", ["hidden", "M"], []],
  ["module M { a = 1\n fun‸\n}", ["function", "a"], []],
  ["x = mod‸", ["mod", "module"], []],
  ["import stdlib.crypto\nx = Cr‸", ["Crypto"], []],
  ["f(a) =\n  b = 1\n  ‸", ["a", "b", "then"], ["function"]],
  ["name = 1\nr = {~n‸}", ["name"], []],
  ["type mine = int\nfunction f(mi‸ x) { x }", ["mine", "int", "list", "Dom.event"], ["List"]],
  ["function f(str‸) { 1 }", ["string"], ["String"]],
  ["type t = {int a, ‸}", ["string"], []],
  ["f(x : ‸) = x", ["string"], []],
  ["database d {\n  str‸\n}", ["string", "stringmap"], []],
  [`${shop}function f(key) { /shop/books[‸] }`, ["title", "key"], []],
  ["import ‸", ["stdlib.themes.bootstrap"], []],
  ["import stdlib.web.{client, ‸}", ["forms"], []],
  ["x = @st‸", ["static_resource"], []],
])("%j offers what is in reach", (source, present, absent) => {
  const offered = labels(source);
  expect(offered).toEqual(expect.arrayContaining(present));
  expect(offered.filter((label) => absent.includes(label))).toEqual([]);
});

test.each([
  ["x = String.len‸gth", "length"],
  ["function f(Dom.ev‸ e) { e }", "Dom.ev"],
  ["function f(Dom.‸ e) { e }", "Dom."],
  ["import stdlib.the‸", "stdlib.the"],
])("a choice in %j replaces %s", (source, replaced) => {
  expect(textAt(marked(source).files["main.opa"], ask("completion", source).range)).toBe(replaced);
});

test("an item has its kind, type and doc comment, and the nearest namesake wins", () => {
  const { items } = ask(
    "completion",
    "/** Outer. */ a = 1\n/** Adds. */ function b(n) { n + 1 }\nfunction f(string a) { ‸ }",
  );
  expect(items.filter(({ label }) => label === "a" || label === "b")).toEqual([
    { label: "a", kind: "value", detail: "string" },
    { label: "b", kind: "function", detail: "int -> int", doc: "Adds." },
  ]);
});
