import { expect, test } from "vitest";
import { createSourceFile } from "../../src/source/source-file.ts";
import { withoutEchoes } from "../../src/syntax/echoes.ts";
import { parseFiles } from "../../src/lower/index.ts";
import { show } from "./show.ts";

test.each([
  ["x = f(Server.http {a: 1})", "x = f(Server.http, {a: 1})", ["missing-comma"]],
  ["x = [first second]", "x = [first, second]", ["missing-comma"]],
  ['x = f(g(a) "b")', 'x = f(g(a), "b")', ["missing-comma"]],
  ['x = println ("a")', 'x = println("a")', ["unexpected-text"]],
  ["x = f(list(int) [])", "x = f(([] : list(int)))", []],
  ["x = f(User.t {guest})", "x = f(({guest: {}} : User.t))", []],
  ['x = f(strng "a")', 'x = f(("a" : strng))', []],
])("a name before a value is a type only if the project has such a type: %j", (text, tree, codes) => {
  const sources = [createSourceFile("main.opa", text), createSourceFile("user.opa", "type User.t = {guest}")];
  const [{ declarations, diagnostics }] = parseFiles(sources, new Map([["list", {}]]));
  expect(show(declarations[0])).toBe(tree);
  expect(diagnostics.map(({ code }) => code)).toEqual(codes);
});

test("what is found on the line of a missing quote is dropped, but not what is found after let", () => {
  const [file] = parseFiles([createSourceFile("main.opa", 'f(a, b", c d)\nlet x = y\nz = w')], new Map());
  const later = [1, 2, 3].map((line) => ({ code: `later ${line}`, path: "main.opa", range: { start: { line } } }));
  const codes = withoutEchoes([...file.diagnostics, ...later], [file]).map(({ code }) => code);
  expect(codes).toEqual(["unclosed-string", "javascript-declaration", "later 2", "later 3"]);
});
