import { describe, expect, test } from "vitest";
import { checkSource, errorsOf } from "../support/index.ts";
import { expectSlip } from "./expect-slip.ts";

const PERSON = 'type person = {string name, int age}\nperson ann = {name: "Ann", age: 3}\n';

describe("one odd use is the error, and the others are not", () => {
  test.each([
    [
      `${PERSON}function f(p) {\n  println(«p»)\n  n = p.age\n  "{n} {p.name}"\n}\nx = f(ann)`,
      "everywhere else p is a record",
      undefined,
    ],
    [`${PERSON}n = mod(«ann», 2)`, "whole record", "mod(ann.age, 2)"],
    [`${PERSON}function f(p) { p.name + " is " + «p.age» }\nx = f(ann)`, "has type int", '"{p.age}"'],
    [`${PERSON}function f(p) { p.«years» }\nx = f(ann)`, "It has name and age", undefined],
    [
      `${PERSON}function f(p) { match (p) { case «{age: n}»: n } }\nx = f(ann)`,
      "exactly these fields",
      "{age: n, ...}",
    ],
    ['function f(n) {\n  «println("{n}")»\n}\nprintln(f(1))', "gives no value", undefined],
    [
      'function f(n) {\n  if (n > 1) «<p/>»\n  else Resource.page("a", <p/>)\n}\nresource r = f(1)',
      "Resource.page",
      undefined,
    ],
    ["function f(l) { List.rev(l ++ [1]) > «List.length» }\nn = List.length(f([]))", "both sides", undefined],
    [
      "function f(_) {\n  n = «Dom.get_value(#n)»\n  #a = mod(n, 2)\n  #b = mod(n, 3)\n}",
      "always a string",
      "n = Int.of_string(",
    ],
    ['m = StringMap.add(«StringMap.empty, "a", 1»)', "wrong order", '("a", 1, StringMap.empty)'],
    ['m = StringMap.add("a", 1, «{}»)', "StringMap.empty", "1, StringMap.empty)"],
    ["m = «StringMap.empty»()", "without ()", "m = StringMap.empty"],
    ["n = List.length(«(1, 2)»)", "square brackets", "([1, 2])"],
    [`${PERSON}function older(p, n) { p.age + n }\nx = ann.«older»(1)`, "no methods", "older(ann, 1)"],
    [
      'function go(_url) { Resource.page("a", <p/>) }\nServer.start(Server.http, «go»)',
      "{dispatch: …}",
      "{dispatch: go}",
    ],
    ["type student = int\nstudents = [1]\nn = List.length(«student»)", "students", "length(students)"],
  ])("%s", expectSlip);
});

test("with one call, either it or the definition can be put in the other's order", () => {
  const files = { "a.opa": "function pad(int n, string s) { String.repeat(n, s) }", "b.opa": 'x = pad("a", 2)' };
  const fixes = ["b.opa", "a.opa"].map((path) => ({ edits: [{ path }, { path }] }));
  expect(errorsOf({ files })).toMatchObject([{ path: "b.opa", related: [{ path: "a.opa" }], fixes }]);
});

test.each([
  ["type c = {red} or {green}\nfunction f(c x) { match (x) {\n case {green}: 1\n case red: 2 } }", "{red}"],
  ["f(o) =\n  match o with\n  | {some = n} -> n\n  | None -> 0", "{none}"],
])("%s warns that its last case lacks braces", (source, meant) => {
  expect(checkSource(source).diagnostics).toMatchObject([
    { severity: "warning", fixes: [{ edits: [{ text: meant }] }] },
  ]);
});
