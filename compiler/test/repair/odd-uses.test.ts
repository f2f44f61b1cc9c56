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
    [
      `${PERSON}function f(l) { List.fold(function(p, n) { n + «p» }, l, 0) }\nall = [ann]\nx = f(all)`,
      "whole record",
      "n + p.age",
    ],
    ['l = [«{a: [1]}», {a: ["b"]}]\nn = List.map(function(r) { String.flatten(r.a) }, l)', "holds int", undefined],
    [
      'function pad(int n, string s) { String.repeat(n, s) }\nl = List.mapi(function(«s, n») { pad(n, s) }, ["a"])',
      "parameters are swapped",
      "function(n, s)",
    ],
    ["function row(n) { n + 1 }\nl = List.map(«row(n)», [1])", "function itself", "map(row, [1])"],
    [
      '«page» = <p/>\nServer.start(Server.http, {title: "a", page: page})',
      "used as a function",
      "function page() { <p/> }",
    ],
    ["«n» = 0\nfunction f() { n.set(n.get() + 1) }", "Make it a cell", "Mutable.make(0)"],
    ["n = Mutable.make(0)\nfunction f() {\n  «n = n + 1»\n  n.get()\n}", "is a Mutable cell", "n.set(n.get() + 1)"],
    ["n = Math.«max»([1, 2])", "List.max", "n = List.max("],
    ["type off = {none} or {int percent}\noff x = «percent»(10)", "{percent: 10}", "x = {percent: 10}"],
    ['Server.start(Server.http, {«name»: "a", page: function() { <p/> }})', "Did you mean title?", "{title: "],
    ["function f(q) { <p>{«text»}{q.text}</p> }", "field of q", "<p>{q.text}"],
    [
      "database d { intmap(int) /m }\nn = match («/d/m[1]») { case {some: n}: n\n case {none}: 0 }",
      "used as an option",
      "(?/d/m[1])",
    ],
    [
      "database d { {int id} /all[{id}] }\nfunction all() { «/d/all» }\na = List.length(all())\nb = List.rev(all())",
      "DbSet.iterator",
      "DbSet.iterator(/d/all)",
    ],
    [
      'function bar(n, s) { if (n == 0) «0» else s + bar(n - 1, s) }\nstar = "*"\nx = bar(1, star)',
      "give a string",
      'if (n == 0) ""',
    ],
    [
      'function bar(n) { if (n == 0) "" else bar(n - 1) }\nsize = 1.5\nx = bar(«size»)',
      "Float.to_int",
      "Float.to_int(size)",
    ],
    ["l = List.filter(«n < 5», [1])", "takes a function", "function(n) { n < 5 }"],
    ["function f() {\n  size = 1\n  «length» + 1\n}", "Did you mean size?", "size + 1"],
    ["database d { {int id} /all[{id}] }\nfunction f(int n) { /d/all[«n»] }", "{id: n}", "[{id: n}]"],
    ["database d { intmap(int) /m }\nfunction f() { Db.remove(«/d/m[1]») }", "put @ before", "(@/d/m[1])"],
    ['function f(_) { Dom.set_value(«"", #a») }', "swapped", '(#a, "")'],
    ["type p = {«string» age}\np a = {age: 1}\np b = {age: 2}", "declared as string", "{int age}"],
    [
      "type r = {low} or {int found}\nfunction f(r x) { match (x) {\n case {low}: 0\n case {«found»}: n } }",
      "To call it n",
      "{found: n}",
    ],
    [
      "type r = {low} or {int found}\nfunction f(r x) { x }\none = {«found»}\ny = f(one)",
      "holds a value",
      "{found: @todo}",
    ],
    ["database d { int /n = 0 }\nfunction f() { «n»++ }", "in the database", "/d/n++"],
    ["n = Mutable.make(0)\nfunction f() { «n += 2» }", "Mutable cell", "n.set(n.get() + 2) }"],
    ["function f() {\n  n = «#age.value»\n  mod(n, 2)\n}", "Dom.get_value(#age)", undefined],
    ["function f() { Dom.«clear»(#a) }", "Dom.clear_value", undefined],
    ['s = String.sub(«"abc", 0, 1»)', "wrong order", '(0, 1, "abc")'],
    ['type p = {option(int) age}\nkim = {age: «""»}\np a = kim\np b = kim', "needs an option(int)", undefined],
    ["database d { int /n = 0 }\nx = /«n»/d", "/d/n", undefined],
    ["type student = int\nstudents = [1]\nn = List.length(«student»)", "students", "length(students)"],
  ])("%s", expectSlip);
});

describe("an error with no fix still says what to do", () => {
  test.each([
    [
      "type off = {none} or {int percent}\nfunction f(off x) { x }\ny = f(«10»)",
      "off is {none} or {int percent}",
      undefined,
    ],
    ["l = List.append([1], «2»)", "[item]", undefined],
    ["Map.iter(function(_, n) { «n + 1» }, Map.empty)", "Nothing would use this value", undefined],
    ["n = «Mutable»(0)", "Mutable.make", undefined],
    ["l = Mutable.make([1])\nl.«push»(2)", "only get() and set(value)", undefined],
    ["function f() { «#note.hide»() }", "Dom.hide(#note)", undefined],
    ["import «model»\nx = 1", "not a file", undefined],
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

test.each(["x = y + z", "x = max(y, z)"])("%s has two slips", (source) => expect(errorsOf(source)).toHaveLength(2));
