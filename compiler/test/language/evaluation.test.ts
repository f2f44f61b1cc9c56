import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { compileSource, outputOf, runProgram } from "../support/index.ts";

const SAY = 'function say(x) { print("{x} "); x }\n';
// Reading the database makes a function wait, which changes how it and its callers are compiled.
const WAIT = "database db { int /zero }\nfunction zero() { /db/zero }\n";

function prints(cases, prefix = "") {
  test.each(cases)("%s", async (_, source, output) => {
    expect((await outputOf(prefix + source)).trim()).toBe(output);
  });
}

describe("the order of evaluation", () => {
  prints(
    [
      ["fields go as written", "_ = {z: say(1), a: say(2), m: say(3)}", "1 2 3"],
      [
        "an argument with statements waits its turn",
        "function f(a, b, c) { a + b + c }\n_ = f(say(1), { x = say(2); x }, match (say(3)) { case 0: 0; default: say(4) })",
        "1 2 3 4",
      ],
      ["a pipe starts on its left", "function f(a, b) { a + b }\n_ = say(1) |> f(say(2), _)", "1 2"],
      [
        "a partial application evaluates once",
        "function f(a, b) { a + b }\ng = f(say(1), _)\n_ = say(2)\n_ = (g(0), g(0))",
        "1 2",
      ],
      [
        "a skipped operand runs no statement",
        "_ = false && { _ = say(1); true }\n_ = true && { _ = say(2); true }",
        "2",
      ],
      ["the top level goes by dependency", "a = say(b + 1)\nb = say(1)", "1 2"],
      ["a later definition sees the earlier one", "x = 1\nx = x + 1\n_ = say(x)", "2"],
      [
        "@expand evaluates an argument at each use",
        "@expand function unless(c, x) { if (c) 0 else x + x }\n_ = unless(true, say(1))\n_ = unless(false, say(2))",
        "2 2",
      ],
    ],
    SAY,
  );
});

describe("tail calls", () => {
  const cases = [
    [
      "parameters change together",
      'function f(n, a, b) { if (n == 0) a else f(n - 1, b, a + b) }\nprint("{f(10, zero(), 1)}")',
      "55",
    ],
    [
      "closures keep their own round",
      'function f(n, l) { if (n == zero()) l else f(n - 1, [function() { n } | l]) }\nprint("{List.map(function(g) { g() }, f(3, []))}")',
      "[1, 2, 3]",
    ],
    [
      "through && and ||",
      'function all(n) { n == 0 || (n > 0 && all(n - 1)) }\nprint("{all(300000 + zero())}")',
      "true",
    ],
    [
      "in a list's tail",
      'function up(i, n) { if (i == n) [zero()] else [i | up(i + 1, n)] }\nprint("{List.length(up(0, 300000))} {up(1, 3)}")',
      "300001 [1, 2, 0]",
    ],
    [
      "between local functions",
      'function f() { recursive function a(n) { if (n == 0) zero() else b(n - 1) } and function b(n) { a(n) }; a(300000) }\nprint("{f()}")',
      "0",
    ],
    [
      "between top-level functions",
      'function a(n) { if (n == 0) zero() else b(n - 1) }\nfunction b(n) { a(n) }\nprint("{a(300000)}")',
      "0",
    ],
    [
      "in the fallback of ?",
      'function int f(n) { (if (n == 0) some(zero()) else none) ? f(n - 1) }\nprint("{f(300000)}")',
      "0",
    ],
  ];
  describe("in plain code", () => prints(cases, "function zero() { 0 }\n"));
  describe("in code that waits", () => prints(cases, WAIT));
});

describe("waiting", () => {
  prints(
    [
      [
        "inside a callback",
        'print("{List.map(function(n) { n + zero() }, [1, 2])} {List.map(_ + 1, [1])}")',
        "[1, 2] [2]",
      ],
      [
        "behind a returned closure",
        'function compose(f, g) { function(x) { f(g(x)) } }\nprint("{compose(_ + 1, function(x) { x + zero() })(1)}")',
        "2",
      ],
      [
        "behind a field, a list and a cell",
        'r = {f: zero}\nc = Mutable.make([zero])\nprint("{r.f()} {List.head(c.get())()}")',
        "0 0",
      ],
      [
        "in a higher-order function passed as a value",
        'function apply(h) { h(function(n) { n + zero() }, [1]) }\nprint("{apply(List.map)}")',
        "[1]",
      ],
      [
        "in a parser's action",
        'p = parser { case n=Rule.natural: n + zero() }\nprint("{Parser.parse(parser { case l=p*: l }, "12")}")',
        "[12]",
      ],
      [
        "in a stringifier",
        'type t = {int n}\n@stringifier(t) function show(t v) { "{v.n + zero()}!" }\nt v = {n: 1}\nprint("{v}")',
        "1!",
      ],
      [
        "in a sort and an iterator",
        'print("{List.sort_by(function(n) { zero() - n }, [1, 2])} {Iter.to_list(Iter.map(function(n) { n + zero() }, Iter.of_list([1])))}")',
        "[2, 1] [1]",
      ],
    ],
    WAIT,
  );

  test("only the functions that can wait are generators", () => {
    const { code } = compileSource(
      `${WAIT}function double(l) { List.map(_ * 2, l) }\nprint("{double([zero()])}")`,
    ).server;
    expect(code).toContain("function* zero(");
    expect(code).toContain("function double(");
  });
});

describe("types at run time", () => {
  prints([
    [
      "pass through callers",
      'function show(x) { "{x}" }\nfunction outer(x) { show([x]) }\nprint(outer(1.) + outer(1))',
      "[1.0][1]",
    ],
    [
      "reach local functions",
      'function f() { function half(x, y) { x / y }; "{half(1, 2)} {half(1., 2.)}" }\nprint(f())',
      "0 0.5",
    ],
    [
      "reach a function used as a value",
      'function show(x) { "{x}" }\nalias = show\nprint("{List.map(alias, [1.])}")',
      "[1.0]",
    ],
    [
      "go round a mutual recursion",
      'function a(n, x) { if (n == 0) "{x}" else b(n - 1, x) }\nfunction b(n, x) { a(n, x) }\nprint(b(2, 3.))',
      "3.0",
    ],
    [
      "are those of a weak variable in the end",
      'c = Mutable.make(none)\nfunction show() { "{c.get()}" }\nc.set(some(1.))\nprint(show())',
      "{some = 1.0}",
    ],
    [
      "find a stringifier with parameters",
      'type box(\'a) = {\'a item}\n@stringifier(box(\'a)) function show(inner, b) { "<{inner(b.item)}>" }\nbox(float) b = {item: 1.}\nprint("{[b]}")',
      "[<1.0>]",
    ],
    [
      "find an xmlizer",
      "type t = {int n}\n@xmlizer(t) function show(t v) { <b>{v.n}</b> }\nt v = {n: 1}\nprint(Xhtml.to_string(<p>{v}{[v]}</p>))",
      "<p><b>1</b><b>1</b></p>",
    ],
  ]);
});

describe("matches", () => {
  prints([
    [
      "tell a case from a wider one",
      'function f(r) { match (r) { case {a: _}: "a"; case {a: _, b: _}: "ab"; case {b: _}: "b" } }\nprint(f({a: 1}) + f({a: 1, b: 1}) + f({b: 1}))',
      "aabb",
    ],
    [
      "do so in an open sum",
      'function f(r) { match (r) { case {a: _}: "a"; default: "other" } }\nprint(f({a: 1}) + f({a: 1, b: 1}) + f({true}))',
      "aotherother",
    ],
    [
      "mix booleans with other cases",
      'function f(r) { match (r) { case {maybe}: "m"; case {false}: "f"; case {true}: "t" } }\nprint(f({maybe}) + f({false}) + f({true}))',
      "mft",
    ],
    [
      "bind from whichever alternative matched",
      'function f(r) { match (r) { case {a: n}\n case {b: n}: n } }\nprint("{f({a: 1})}{f({b: 2})}")',
      "12",
    ],
    [
      "take fields named like JavaScript's",
      'function f(r) { match (r) { case {toString: n}: n; case {other}: 0 } }\nprint("{f({other})}{f({toString: 1})}")',
      "01",
    ],
    ["destructure at the top level", '{~a, b: (c, _)} = {a: 1, b: (2, 3)}\nprint("{a}{c}")', "12"],
  ]);
});

describe("modules and strings", () => {
  prints([
    [
      "a module is a value",
      'module M { function id(x) { x }; n = 2 }\nfunction use(m) { m.id(m.n) }\nprint("{use(M)}")',
      "2",
    ],
    [
      "a functor's members see each other",
      'module F(int k) { b = a + 1; a = k; private c = 0 }\nprint("{F(1).b}")',
      "2",
    ],
    ["@toplevel passes a nearer name", 'x = 1\nmodule M { x = 2; y = @toplevel.x }\nprint("{M.y}")', "1"],
    [
      "the holes of a chain make one function",
      'function box(a) { {add: function(b) { a + b }} }\nprint("{(box(_).add(_))(1, 2)} {List.map(_.a.b, [{a: {b: 1}}])}")',
      "3 [1]",
    ],
    [
      "an operator can be defined",
      'function `**`(a, b) { a * b * b }\nprint("{2 ** 3} {List.fold(`+`, [1, 2], 0)}")',
      "18 3",
    ],
    ["text that means something in JavaScript", 'x = 1\nprint("`$\\{x\\}\\\\ {x}")', "`${x}\\ 1"],
  ]);
});

describe("a failure", () => {
  test.each([
    ["error", 'function int f() {\n  error("no luck")\n}\n_ = f()', "no luck"],
    ["a library function", "function f(l) {\n  List.head(l)\n}\n_ = f([]) + 1", "empty"],
    ["a division by zero", "function f(n) {\n  1 / n\n}\n_ = f(0)", "zero"],
    ["an assertion", "n = 1\n@assert(n > 1)", "n > 1"],
    ["a value that is not ready", "function int f() {\n  x\n}\nx = f()", "still being computed"],
  ])("in %s names its line", async (_, source, words) => {
    const { failure } = await runProgram(source);
    const map = new TraceMap(compileSource(source).server.map);
    const lines = [...failure.stack.matchAll(/server\.js:(\d+):(\d+)/g)].map(
      ([, line, column]) => originalPositionFor(map, { line: Number(line), column: Number(column) - 1 }).line,
    );
    expect(failure.message).toContain(words);
    expect(lines.find((line) => line !== null)).toBe(2);
  });
});
