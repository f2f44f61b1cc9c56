import { expect, test } from "vitest";
import { applyEdits, parse } from "./show.ts";

const repairs = [
  ["f(a\n  {b: 1})", "f(a,\n  {b: 1})"],
  ["x = [1 2]", "x = [1, 2]"],
  ["x = {a: 1\n  b: 2}", "x = {a: 1,\n  b: 2}"],
  ["x = {a: 1; b: 2}", "x = {a: 1, b: 2}"],
  ["x = {a = 1, b: 2}\nfunction f() { 1 }", "x = {a : 1, b: 2}\nfunction f() { 1 }"],
  ['x = {"a": 1}', "x = {a: 1}"],
  [
    "function f() {\n  if (a) {\n    1\n}\nfunction g() { 2 }",
    "function f() {\n  if (a) {\n    1 }\n}\nfunction g() { 2 }",
  ],
  [
    "module M {\n  function f() {\n    1\n\n  function g(x) { x }\n}\ny = 1",
    "module M {\n  function f() {\n    1 }\n\n  function g(x) { x }\n}\ny = 1",
  ],
  ["function f() {\n  g(1, 2\n  h(3)\n}\ny = 1", "function f() {\n  g(1, 2)\n  h(3)\n}\ny = 1"],
  ["x = f(1]\ny = 2", "x = f(1)\ny = 2"],
  ['a = "hello\nb = "x"', 'a = "hello"\nb = "x"'],
  [
    'function f() {\n  println("hello)\n  println("x")\n}\ny = 1',
    'function f() {\n  println("hello")\n  println("x")\n}\ny = 1',
  ],
  ['a = "x { y"\nb = 1', 'a = "x \\{ y"\nb = 1'],
  ['a = "\\d"', 'a = "\\\\d"'],
  ["x = <div>\n  <span>a\n</div>\ny = 1", "x = <div>\n  <span>a</span>\n</div>\ny = 1"],
  ["x = <b>a</i>", "x = <b>a</b>"],
  ["function f() {\n  <div><p>a</p>\n}\ny = 1", "function f() {\n  <div><p>a</p></div>\n}\ny = 1"],
  ["x = <p>a } b</p>", "x = <p>a \\} b</p>"],
  ["let x = 1\nfunction f() { const y = 2; return y }", "x = 1\nfunction f() { y = 2; y }"],
  ["x = List.map(a => a + 1, l)", "x = List.map(function(a) { a + 1 }, l)"],
  ["x = (a, b) => { a }\ny = () => 1", "x = function(a, b) { a }\ny = function() { 1 }"],
  ["function f() { List.map(a -> a, l) }", "function f() { List.map(function(a) { a }, l) }"],
  [
    "list<int> a = [1]\nfunction f() { string[] b = []; b }",
    "list(int) a = [1]\nfunction f() { list(string) b = []; b }",
  ],
  [
    "x = <style>p { color: red }\na { margin: 0; }</style>\nfunction f() { 1 }",
    "x = <style>p \\{ color: red \\}\na \\{ margin: 0; \\}</style>\nfunction f() { 1 }",
  ],
  ["fnuction f(x) {\n  mach (x) {\n    case 1: 2\n  }\n}", "function f(x) {\n  match (x) {\n    case 1: 2\n  }\n}"],
  ["function f(x) { if (x) 1 elif (y) 2 else 3 }", "function f(x) { if (x) 1 else if (y) 2 else 3 }"],
  ["f(x) = if x tehn 1 else 2\ndo f(1)", "f(x) = if x then 1 else 2\ndo f(1)"],
  ["x = 'hello'", 'x = "hello"'],
  ["x = “hello”", 'x = "hello"'],
  ["x = a === b", "x = a == b"],
  ["x = !a.b && !(c)", "x = not(a.b) && not(c)"],
  ["function f(x) { switch (x) { case 1: 2 } }", "function f(x) { match (x) { case 1: 2 } }"],
  ["function f(x: int): int { x }", "function int f(int x) { x }"],
  ["type t = {a} | {b}", "type t = {a} or {b}"],
  ["type t(a) = {a x}", "type t('a) = {a x}"],
  ["function f(x) { if x > 1 { 1 } else { 2 } }", "function f(x) { if (x > 1) { 1 } else { 2 } }"],
  ["function f(x) { if (x = 1) 1 else 2 }", "function f(x) { if (x == 1) 1 else 2 }"],
  [
    "function f(x) { match (x) {\n case {a}\n   1\n case {b}: 2 } }",
    "function f(x) { match (x) {\n case {a}:\n   1\n case {b}: 2 } }",
  ],
  ["f(x) =\n  do g(x)\ng(x) = 2", "f(x) =\n  g(x)\ng(x) = 2"],
  ['f(x) = x\nprintln("a")', 'f(x) = x\ndo println("a")'],
  ["f (x) = x\ndo f(1)", "f(x) = x\ndo f(1)"],
  ["f(x y) = x\ndo f(1)", "f(x, y) = x\ndo f(1)"],
  ["f(x) = {a = 1, b = 2}", "f(x) = {a = 1; b = 2}"],
  ["f(x) = if x = 1 then 2 else 3", "f(x) = if x == 1 then 2 else 3"],
  ["M = {{\n  f(x) = g(x\n  g(x) = 1\n}}\ndo M.f(1)", "M = {{\n  f(x) = g(x)\n  g(x) = 1\n}}\ndo M.f(1)"],
  ["x = not a\nfunction f() { 1 }", "x = not(a)\nfunction f() { 1 }"],
  ["x = 1", "x = 1"],
  ["function f() {\nx = 1\ng(1 2)\n}\ny = 2", "function f() {\nx = 1\ng(1, 2)\n}\ny = 2"],
  ["f(x) =\ny = 1\ng(1 2)\ndo f(1)", "f(x) =\ny = 1\ng(1, 2)\ndo f(1)"],
];

test.each(repairs)("one-click fixes repair %j", (broken, repaired) => {
  const edits = parse(broken).diagnostics.flatMap(({ fixes }) => fixes[0].edits);
  expect(applyEdits(broken, edits)).toBe(repaired);
  expect(parse(repaired).diagnostics).toEqual([]);
});
