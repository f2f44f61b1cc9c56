import { describe, expect, test } from "vitest";
import { answerQuery, libraryReference, librarySource } from "../../src/ide/index.ts";
import { loadLibrary } from "../support/index.ts";
import { ask, textAt } from "./ask.ts";

const place = ({ path, range: { start } }) => `${path === "main.opa" ? "" : `${path}:`}${start.line}:${start.column}`;

describe("definition", () => {
  test.each([
    ["function f(x) {\n  x = 1\n  ‸x }", "2:3"],
    ["x = M.‸a\nmodule M { a = 1 }", "2:12"],
    ["type t = int\n‸t x = 1", "1:6"],
    ["type t = {int a}\nfunction f(t r) { r.‸a }", "1:6"],
    ["database d { int /n }\nx = /d/‸n", "1:19"],
    ["word = parser { case [a-z] }\np = parser { case ~wo‸rd: word }", "1:1"],
    ["f(x) = x\ndo ‸f(", "1:1"],
    [{ "main.opa": "import a\ny = ‸x", "a.opa": "package a\nx = 1" }, "a.opa:2:1"],
  ])("of %j is at %s", (sources, expected) => {
    expect(place(ask("definition", sources))).toBe(expected);
  });

  test("goes into the library, whose source can be read", () => {
    const { path, range } = ask("definition", "n = String.len‸gth");
    expect(path).toMatch(/^stdlib:/);
    expect(textAt(librarySource(loadLibrary(), path), range)).toBe("length");
    expect(librarySource(loadLibrary(), "stdlib:none.opa")).toBeUndefined();
  });
});

test.each([
  ["‸x = 1\nfunction f(x) { x }\ny = x + x", ["1:1", "3:5", "3:9"]],
  ['n = String.len‸gth("a") + String.length("b")', ["1:12", "1:33"]],
  ["type ‸t = int\nfunction t f(t x) { x }", ["1:6", "2:10", "2:14"]],
  ["database d { int /n }\nfunction f() { /d/‸n++; /d/n }", ["1:19", "2:19", "2:27"]],
  [{ "main.opa": "y = ‸x", "a.opa": "x = 1" }, ["a.opa:1:1", "1:5"]],
  ["x = ‸1", []],
])("the references of %j are %j", (sources, expected) => {
  expect(ask("references", sources).map(place)).toEqual(expected);
});

describe("outline", () => {
  const show = (items) =>
    items.map(({ kind, name, detail, children }) => [`${kind} ${name} ${detail}`.trim(), ...show(children)]);
  const outline = (text) =>
    show(answerQuery({ files: { "main.opa": text } }, loadLibrary(), { kind: "outline", path: "main.opa" }));

  test("lists declarations with their types, also around a mistake", () => {
    const text = `package p
type t = int
database d { int /n; intmap(int) /m; /m[_] = 1 }
module M { function f(n) { n + 1 } }
module F(n) { a = n + 1 }
(x, y) = (1, "a")
println("run")
function broken(int n) { (n
z = 2.`;
    expect(outline(text)).toEqual([
      ["package p"],
      ["type t"],
      ["path d database", ["path /n int"], ["path /m intmap(int)"]],
      ["module M", ["function f int -> int"]],
      ["module F", ["value a int"]],
      ["value x int"],
      ["value y string"],
      ["function broken int -> ?"],
      ["value z float"],
    ]);
  });

  test("reads the classic syntax", () => {
    expect(outline("db /n : int\nM = {{ f(r) = r.a + 1 }}")).toEqual([
      ["path /n int"],
      ["module M", ["function f {a : int; ...} -> int"]],
    ]);
  });
});

test("a file that is not compiled gets empty answers", () => {
  const files = { "opa.conf": "app:\n  a.opa", "a.opa": "", "b.opa": "x = Str‸ing" };
  expect(["hover", "definition", "signature", "references"].map((kind) => ask(kind, files))).toEqual([
    null,
    null,
    null,
    [],
  ]);
  expect(ask("completion", files).items).toEqual([]);
});

test("the library's reference has what a program can name, and nothing else", () => {
  const entries = libraryReference(loadLibrary());
  const named = (name) => entries.find((entry) => entry.name === name);
  expect(named("String.length")).toMatchObject({
    kind: "function",
    package: null,
    signature: "String.length : string -> int",
  });
  expect(named("String.length").doc).toMatch(/\w/);
  expect(named("Crypto.Hash")).toMatchObject({ kind: "module", package: "stdlib.crypto" });
  expect(named("list")).toMatchObject({ kind: "type", signature: expect.stringContaining("{nil}") });
  expect(entries.filter(({ name }) => /^Syntax\b|^\$./.test(name))).toEqual([]);
});
