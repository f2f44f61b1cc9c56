import { expect, test } from "vitest";
import { applyEdits } from "../syntax/show.ts";
import { ask, marked } from "./ask.ts";

function renamed(sources, newName) {
  const { edits, refusal } = ask("rename", sources, { newName });
  if (refusal) return refusal;
  const texts = Object.entries(marked(sources).files).map(([path, text]) =>
    applyEdits(
      text,
      edits.filter((edit) => edit.path === path),
    ),
  );
  return texts.join("\n---\n");
}

test.each([
  ['‸a = 1\nfunction f(a) { a }\nb = "{a}"', 'z = 1\nfunction f(a) { a }\nb = "{z}"'],
  ["module M { ‸a = 1; b = a }\nc = M.a", "module M { z = 1; b = z }\nc = M.z"],
  ["‸a = 1\nr = ({~a}, ~{a}, {a: a}, {a})", "z = 1\nr = ({a: z}, ~{a: z}, {a: z}, {a})"],
  ["function f(r, ‸a) { {r with ~a} }", "function f(r, z) { {r with a: z} }"],
  ["function f({~‸a}) { a }", "function f({a: z}) { z }"],
  ["f(~{a b}) = {~‸a ~b}", "f(~{a = z b}) = {a = z ~b}"],
  [
    "function f(x) { match (x) { case {l: ‸a} case {r: a}: a } }",
    "function f(x) { match (x) { case {l: z} case {r: z}: z } }",
  ],
  ['‸a = parser { case "x" }\np = parser { case ~a: a }', 'z = parser { case "x" }\np = parser { case a=z: a }'],
  ["p = parser { case ~Rule.natural: nat‸ural }", "p = parser { case z=Rule.natural: z }"],
  [
    "database d { {int a, int b} /r }\nfunction f(‸a) { /d/r <- {~a, b++} }",
    "database d { {int a, int b} /r }\nfunction f(z) { /d/r <- {a: z, b++} }",
  ],
  ["type ‸t = int\ntype u = {~t, list(t) l}", "type z = int\ntype u = {z t, list(z) l}"],
  ["function f(‸a) {\n  g(a,\n}", "function f(z) {\n  g(z,\n}"],
  [{ "a.opa": "package a\n‸x = 1", "b.opa": "import a\nf(y) = x" }, "package a\nz = 1\n---\nimport a\nf(y) = z"],
])("renames %j", (sources, expected) => {
  expect(renamed(sources, "z")).toBe(expected);
});

test.each([
  ["n = String.len‸gth", "z", "belongs to the library"],
  ["‸a = 1", "1a", "letters, digits"],
  ["‸a = 1", "match", "keyword"],
  ["‸a = 1\nb = 2", "b", "already in use"],
  ["b = 1\nfunction f(‸a) { a + b }", "b", "already in use"],
  ["‸a = 1\nfunction f(b) { a + b }", "b", "already in use"],
  ["function f(‸a) { println(a) }", "println", "already in use"],
  ["module F(n) { ‸a = n }\nx = F(1).a", "z", "would break main.opa, line 2"],
  ["r = {a: 1}\nx = r.‸a", "z", "field"],
  ["database d { int /‸n }", "z", "database path"],
  ["‸a = 1\n#<Ifstatic:DEBUG>\nb = a\n#<End>", "z", "#<Ifstatic>"],
  ["a = ‸1", "z", "no name here"],
])("refuses to rename %j to %s", (source, newName, reason) => {
  expect(ask("rename", source, { newName }).refusal).toContain(reason);
});
