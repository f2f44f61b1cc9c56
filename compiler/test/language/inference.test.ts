import { describe, expect, test } from "vitest";
import { checkSource, errorsOf, renderDiagnostics } from "../support/index.ts";

function typeOfLast(source) {
  const { ok, diagnostics, bindings } = checkSource(source);
  if (!ok) throw new Error(renderDiagnostics(diagnostics));
  return bindings.at(-1).type;
}

test.each([
  ["function size(s) { String.length(s) }", "string -> int"],
  ["function twice(f, x) { f(f(x)) }", "('a -> 'a), 'a -> 'a"],
  ["function first(l) { List.head_opt(l) }", "list('a) -> option('a)"],
  ["function page() { <p>Hello</p> }", "-> xhtml"],
  ["function swap((a, b)) { (b, a) }", "('a, 'b) -> ('b, 'a)"],
  ["function name(r) { r.name }", "{'a name, ...} -> 'a"],
  ["function rename(r) { {r with name: 1} }", "{int name, ...} -> {int name, ...}"],
  ["function f(d) { match (d) { case {left}: 1; case {right}: 2 } }", "({left} or {right}) -> int"],
  ["function f(d) { match (d) { case {left}: 1; case {right}: 2; default: 3 } }", "({left} or {right} or ...) -> int"],
  ["function f(o) { match (o) { case {some: x}: x; case {none}: 0 } }", "option(int) -> int"],
  [
    "function f(a, b) { match ((a, b)) { case (true, _): 1; case (_, true): 2; case (false, false): 3 } }",
    "bool, bool -> int",
  ],
  ["function add(a)(b) { a + b + 1 }", "int -> (int -> int)"],
  ["inc = _ + 1", "int -> int"],
  ["names = List.map(_.name, _)", "list({'a name, ...}) -> list('a)"],
  ["type person = {string name}\nfunction person same(p) { p }", "person -> person"],
  ["type a = {x} or {y}\ntype b = a or {z}\nb value = {y}", "b"],
  [
    "module Box(start) { function pair(x) { (start, x) } }\nB = Box(1)\ntwo = (B.pair(1.), B.pair(true))",
    "((int, float), (int, bool))",
  ],
  [
    "type t = {(forall('a). 'a -> 'a) id}\nfunction use(t r) { (r.id(1), r.id(\"a\")) }\nx = use({id: function(v) { v }})",
    "(int, string)",
  ],
  [
    "function depth(t) { match (t) { case {leaf}: 0; case ~{next}: depth(next) + 1 } }",
    "(({leaf} or {'a next}) as 'a) -> int",
  ],
  [
    "type small = {a} or {b}\nfunction f(small s) { if (true) @opensums(s) else { {c} } }",
    "small -> ({a} or {b} or {c} or ...)",
  ],
  [
    "f(r : {name : string; age : int}) = if r.age > 1 then {adult} else {child = r}",
    "{name : string; age : int} -> ({adult} / {child : {name : string; age : int}} / ...)",
  ],
])("%s", (source, type) => {
  expect(typeOfLast(source)).toBe(type);
});

describe("an unsound program is refused", () => {
  test.each([
    ["a cell at two types", 'cell = Mutable.make([])\ncell.set([1])\ncell.set(["one"])'],
    [
      "a cell behind a closure",
      'function f() { c = Mutable.make(none); function set(x) { c.set(some(x)) }; set(1); set("a") }',
    ],
    ["a cell in a functor", 'module M() { c = Mutable.make([]) }\nA = M()\nA.c.set([1])\nA.c.set(["a"])'],
    ["a parameter used at two types", 'function f(g) { (g(1), g("a")) }'],
    [
      "a monomorphic function as a polymorphic field",
      "type t = {(forall('a). 'a -> 'a) id}\nt r = {id: function(x) { x + 1 }}",
    ],
    ["a parameter as a polymorphic field", "type t = {(forall('a). 'a -> 'a) id}\nfunction t f(g) { {id: g} }"],
    ["a field of one case", "x = if (true) { {a: 1} } else { {b: 2} }\ny = x.a"],
    [
      "a case that the match lacks",
      "function f(d) { match (d) { case {a}: 1 } }\nx = if (true) { {a} } else { {b} }\ny = f(x)",
    ],
    [
      "an open pattern on a field of another type",
      'function f(r) { match (r) { case {~a ...}: a + 1; default: 0 } }\nx = f({a: "s", b: 1})',
    ],
    ["strings multiplied", 'function square(x) { x * x }\ny = square("a")'],
    ["a function applied to itself", "function f(x) { x(x) }"],
    ["the library's abstract type opened", "x = Date.now() + 1"],
    ["a value made from itself", "recursive x = [1 | x]"],
  ])("%s", (_, source) => {
    expect(errorsOf(source)).toHaveLength(1);
  });
});

test("a type that doubles at each step meets the limit", () => {
  const steps = Array.from({ length: 30 }, (_, index) => `function f${index + 1}(x) { f${index}(f${index}(x)) }`);
  const errors = errorsOf(["function f0(x) { (x, x) }", ...steps].join("\n"));
  expect(errors.map(({ code }) => code)).toEqual(["too-complex"]);
});

test("checking one project leaves nothing behind for the next", () => {
  const first = checkSource("x = [Map.empty, Map.add(1, 2, Map.empty)]\ny = none == some(1)");
  checkSource('type list = int\nx = [Map.empty, Map.add("a", 2., Map.empty)]\ny = none == some("a")');
  expect(checkSource("x = [Map.empty, Map.add(1, 2, Map.empty)]\ny = none == some(1)")).toEqual(first);
});
