import { describe, expect, test } from "vitest";
import { checkSource, errorsOf } from "../support/index.ts";
import { expectSlip } from "./expect-slip.ts";

describe("the error is at the slip, though types first disagree elsewhere", () => {
  test.each([
    [
      'function grade(x) {\n  if (x >= «14») "good"\n  else if (x >= 10.) "pass" else "fail"\n}\ng = grade(12.5)',
      "14 is an int",
      ">= 14.)",
    ],
    [
      'grade(x) =\n  if x >= «14» then "good"\n  else if x >= 10 then "pass" else "fail"\ng = grade(12.5)',
      "are ints",
      ">= 10. then",
    ],
    [
      "function sum(l) { List.fold(function(x, s) { s + x }, l, «0») }\nmean = sum([1.5]) / 2.",
      "needs a float",
      "l, 0.)",
    ],
    ['all = List.fold(function(x, s) { [x | s] }, [1], «""»)', "fold starts from", "[1], [])"],
    ['people = [{«nmae»: "A"}, {name: "B"}]\na = List.map(_.name, people)', "calls it name", '[{name: "A"}'],
    [
      'people = [{name = "A"}, {«naem» = "B"}]\nf(p) = p.name\na = List.map(f, people)',
      "calls it name",
      '{name = "B"}',
    ],
    [
      'people = [«{name: "A"}», {name: "B", age: 2}]\na = List.map(_.age, people)',
      "lacks the field age",
      '"A", age: 0}',
    ],
    [
      'people = [{name = "A"; age = 1}, «{name = "B"}»]\nf(p) = p.age\na = List.map(f, people)',
      "lacks the field age",
      '"B"; age = 0}',
    ],
    ["type item = {int «prise»}\nitem a = {price: 1}\nitem b = {price: 2}", "calls it price", "{int price}"],
    ["function «toatl»(n) { n }\nx = total(1)", "calls it total", "function total"],
    [
      "function sum(l) {\n  match (l) {\n    case []: «[]»\n    case [x | r]: x + sum(r)\n  }\n}\nn = sum([1]) + 1",
      "other cases give an int",
      "[]: 0",
    ],
    ["twice(l) =\n  match l with\n  | [] -> «0»\n  | [x | r] -> [x, x | twice(r)]", "other cases give a list", "-> []"],
    [
      'function most(l) {\n  match (l) {\n    case []: «"none"»\n    case [x | r]: max(x, most(r))\n  }\n}\nsizes = [1]\nn = most(sizes)',
      "other cases give an int",
      "[]: 0",
    ],
    ["function cost(b) { b.«cost» + 1 }\nbook = {price: 1}\nn = cost(book)", "no field cost", undefined],
    [
      "function f() {\n  text = «#entry»\n  println(text)\n  String.length(text)\n}",
      "the element itself",
      "= Dom.get_value(#entry)",
    ],
    ['x = [«"ten"», 9, 100]', "each of the others is an int", undefined],
    ['function f(«string s, int n») { s }\na = f(1, "a")\nb = f(2, "b")', "parameters are swapped", "int n, string s"],
    ['t = List.fold(function(«all, n») { all + "{n + 1}" }, [1], "")', "the item first", "function(n, all)"],
    [
      'function show(name, age) { "{name} is " + Int.to_string(age) }\ns = show(«3, "Ann"»)',
      "or the parameters on line 1",
      'show("Ann", 3)',
    ],
    ["function area(«w») { w * h }\na = area(2, 3)", "lacks the parameter h", "area(w, h)"],
    ["function go«()» { void }\np = <a onclick={go}/>", "handles an event", "go(_event)"],
    ['f(n) =\n  «println("a")»\n  do println("b")\n  n + 1\nx = f(1) + 1', "needs do", 'do println("a")'],
    ["function now() { 1 }\nt = «now»\nlater = t + 1\nsooner = t - 1", "not called", "t = now()"],
    ["function add(a, b) { a + b }\nx = «add 1 2»", "add(1, 2)", "add(1, 2)"],
    ['shout(s) = «String.to_upper s» + "!"\ndo println(shout("a"))', "in brackets", 'String.to_upper(s) + "!"'],
    ['function long(s) { s.«length» > 3 }\nx = long("abc")', "no methods", "String.length(s) > 3"],
    ['function page() { «"Hi"» }\nServer.start(Server.http, {title: "t", ~page})', "needs xhtml", "<>Hi</>"],
    ["function page() {\n  <div>\n    «<h1»>Hi\n    <p>Text</p>\n  </div>\n}", "still open", "<h1>Hi</h1>\n"],
    [
      "database int /n = 0\n«expossed» function int f() { /n }\nclient function g() { f() }",
      "Did you mean exposed?",
      "exposed function",
    ],
  ])("%s", expectSlip);
});

describe("the error says what was meant", () => {
  test.each([
    [
      "function sum(l) {\n  total = 0\n  List.iter(function(x) { «total = total + x» }, l)\n  total\n}",
      "never change",
      "total = List.fold(function(x, total) { total + x }, l, total)",
    ],
    [
      "sum(l) =\n  total = 0\n  do List.iter((x -> «total = total + x»), l)\n  total",
      "never change",
      "total = List.fold((x, total -> total + x), l, total)",
    ],
    ["function f(c) {\n  n = 0\n  if (c) { «n = 5» }\n  n\n}", "define it once", undefined],
    ["n = Mutable.make(0)\nfunction f() { «n = n + 1» }", "n.set(…)", "n.set(n.get() + 1)"],
    ["database d { int /next }\nfunction f() {\n  «next» = next + 1\n  void\n}", "/d/next", "/d/next <- /d/next + 1"],
    ["function f(n) { «let x = n in» x }", "no let … in", "{ x = n; x }"],
    ["f(n) =\n  «let x = n in»\n  x", "no let … in", "  x = n\n"],
    ["function «boolean» f(boolean b) { b }", "Did you mean bool?", "function bool f(bool b)"],
    ["function f(x) { «0 <= x < 10» }", "cannot be chained", "0 <= x && x < 10"],
    ["function f(x) { x == 1 || «2» }", "whole comparison", "x == 1 || x == 2"],
    ['function f() { "Hi " + «#name.value» }', "Dom.get_value(#name)", '"Hi " + Dom.get_value(#name)'],
    ["function sum(l) { match (l) { case []: 0; case «[x, rest]»: x + sum(rest) } }", "exactly 2 items", "[x | rest]"],
    ["sum(l) =\n  match l with\n  | [] -> 0\n  | «x :: rest» -> x + sum(rest)", "no ::", "[x | rest]"],
    ['function f() { Dom.get_value(«"title"») }', "#title", "get_value(#title)"],
    [
      "database d { {int id} /all[{id}] }\nfunction f() { List.length(«/d/all») }",
      "DbSet",
      "Iter.to_list(DbSet.iterator(/d/all))",
    ],
    ["println(«42»)", '"{42}"', 'println("{42}")'],
    ['«println("n is", 1)»', "one string", 'println("n is {1}")'],
    ["println(«hello»)", "double quotes", 'println("hello")'],
    ["cheap = List.filter(«_.price < 5», [{price: 3}])", "Write the function out", "function(item) { item.price < 5 }"],
    ["f(l) = List.map(«_ * 2 + 1», l)", "Write the function out", "(item -> item * 2 + 1)"],
    [
      'function f(n) {\n  «if» (n > 1) { "a" }\n  if (n > 0) { "b" }\n  "c"\n}',
      "no else",
      'else if (n > 0) { "b" }\n  else { "c" }',
    ],
    ["type p = {int age}\nfunction p make(int age) { {«age»} }", "~age", "{~age}"],
    ["p = {age: 3}\nq = {p with age: «age» + 1}", "a field of p", "p.age + 1"],
    ["type c = {red} or {green}\nc x = «red»", "a case of a type", "= {red}"],
    ["module M { function f() { 1 } }\nx = «f»()", "inside a module", "M.f()"],
    ["p = <ul>{«List.iter»(function(x) { <li>{x}</li> }, [1])}</ul>", "List.map", "List.map("],
    ["function f() { Dom.get_value(#n) + «1» }", "always a string", "Int.of_string(Dom.get_value(#n)) + 1"],
    ["function f(n) { if (n «=>» 2) 1 else 0 }", "is written >=", "n >= 2"],
    ['s = ["a"].«join»(", ")', "String.concat", 'String.concat(", ", ["a"])'],
    ["function row(n) { n }\nl = List.map(«row()», [1])", "without ()", "map(row, [1])"],
    ["n = «len»([1])", "List.length", "List.length([1])"],
    ["x = List.map(«fun n -> »n + 1, [1])", "function(n) { … }", "function(n) { n + 1 }"],
    ["function f() {\n  «g»(1)\n  function g(n) { n }\n  g(2)\n}", "further down", undefined],
  ])("%s", expectSlip);
});

describe("a first program's slips", () => {
  test.each([
    [
      "function cost(it) { it.price * «it.count» }\nfunction f(int n) { cost({price: 1.5, count: n}) }",
      "it.count is an int",
      "Float.of_int(it.count)",
    ],
    ["function f(option(int) o) { o ? 0 }\nx = f(«1»)", "some(value)", "f(some(1))"],
    ["function f(int n) { if (n > 0) { none } else { «n» } }", "some(value)", "some(n)"],
    ["o = some(1)\nfunction f(int n) { n }\nx = f(«o»)", "fallback", "(o ? 0)"],
    [
      "function sum(l) { match (l) {\n case []: 0\n case [x | rest]: x + sum(«x») } }",
      "Did you mean rest?",
      "sum(rest)",
    ],
    ["function f(o) { match (o) {\n case «Some(x)»: x\n case {none}: 0 } }", "{some: x}", "{some: x}"],
    ["function f(a, b) { a > 1 «and» b > 2 }", "&&", "1 && b"],
    ["function f(n) { 1 + n «%» 2 == 0 }", "mod(a, b)", "1 + mod(n, 2) =="],
    ["function f(float r) { «r ** 2» }", "Math.pow_f", "Math.pow_f(r, 2.)"],
    ['l = ["a"]\n«for» (p in l) { println(p) }', "List.iter", "List.iter(function(p) { println(p) }, l)"],
    ["l = [1]\nm = «[n * 2 for n in l if n > 0]»", "List.map", "{ n * 2 }, List.filter(function(n) { n > 0 }, l))"],
    ["«a, b = »1, 9", "tuple", "(a, b) = (1, 9)"],
    ["function f(n) { if (n < 7) { 1 } «else» (n > 7) { 2 } else { 3 } }", "else if", "else if (n > 7)"],
    ["function f(«int[]» l) { l }\nx = f([1])", "list(int)", "list(int) l"],
    ['x = {«"a"»: 1, "b": 2}', "no quotes", "{a: 1, b: 2}"],
    ['x = ["a"] ++ «"b"»', "single item", '++ ["b"]'],
    ["x = <div>\n  <h1>Hi«<h1»>\n</div>", "second <h1>", "Hi</h1>"],
    ["type account = {int n}\nx = «account»(1)", "is a type", undefined],
    ["function f(n) { 3 * n «%» 2 }", "mod(a, b)", undefined],
  ])("%s", expectSlip);
});

describe("suggestions", () => {
  test.each([
    "x = next + 1",
    "function f() { action }",
    "function f(string text) { text }\nfunction g(string nest) { f(nest) + next * 2. }",
  ])("%s gets no fix", (source) => expect(errorsOf(source).flatMap(({ fixes }) => fixes)).toEqual([]));

  test("a name that is not near and does not fit is not mentioned", () => {
    expect(errorsOf('counter = "a"\nx = country * 2')[0].hints).toEqual([]);
  });

  test("a near name that does not fit is a hint, and no fix", () => {
    expect(errorsOf("x = List.lenght([1], 2)")).toMatchObject([
      { hints: [expect.stringContaining("length")], fixes: [] },
    ]);
  });
});

test("two slips give two errors, each at its own", () => {
  const source =
    'function half(x) { x / 2 }\na = half(1.5)\nb = half(2.5)\npeople = [{nmae: "A"}, {name: "B"}]\nc = List.map(_.name, people)';
  expect(errorsOf(source).map(({ range, fixes }) => [range.start.line, fixes[0].title])).toEqual([
    [1, "Change to 2."],
    [4, "Change to name"],
  ]);
});

test("a slip is found in another file, and points back at its errors", () => {
  const files = { "a.opa": "function half(x) { x / 2 }", "b.opa": "a = half(1.5)\nb = half(2.5)" };
  expect(errorsOf({ files })).toMatchObject([{ path: "a.opa", related: [{ path: "b.opa" }, { path: "b.opa" }] }]);
});

test("a file with Windows line ends is repaired at the same places", () => {
  const [{ range }] = errorsOf("\uFEFFx = 1\r\nfunction half(x) { x / 2 }\r\na = half(1.5)\r\n");
  expect(range.start).toEqual({ line: 2, column: 24 });
});

test.each([
  ["function f(_) { #out = #name.value }", "element-property"],
  ["protectd function int secret() { 1 }", "unknown-keyword"],
])("%s compiles, with a warning", (source, code) => {
  const { ok, diagnostics } = checkSource(source);
  expect(ok).toBe(true);
  expect(diagnostics.filter((one) => one.code === code)).toMatchObject([{ severity: "warning" }]);
});

test("a warning in an operand does not hide its type", () => {
  expect(errorsOf("function f() { @todo + 1 }\nfunction g() { List.length(f()) }")).toHaveLength(1);
});
