import { expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { loadLibrary } from "../support/index.ts";

test.each([
  ["n = 1", "int"],
  ["int n = 1", ""],
  ["function f(a, b) { a + b + 1 }", "int, int -> int"],
  ["function f() { 1 }", "-> int"],
  ["function int f() { 1 }", ""],
  ["function int f(int a, int b) { a + b }", ""],
  ["function f(int a, int b) { a + b }", "… -> int"],
  ["function int f(int a, b) { a + b }", "…, int -> …"],
  ["module M { function int f(int a) { a } }", ""],
  ["f(a : int) : int = a\ndo void", ""],
  ["n : int = 1\ndo void", ""],
])("%j leaves %j unwritten", (source, expected) => {
  const { bindings, diagnostics } = check({ files: { "main.opa": source } }, loadLibrary());
  expect(diagnostics).toEqual([]);
  expect(bindings.find(({ kind }) => kind !== "module").unwrittenType).toBe(expected);
});
