import { describe, expect, test } from "vitest";
import { createSourceFile, offsetAt } from "../../src/source/source-file.ts";
import { checkSource, errorsOf } from "../support/index.ts";

function textAt(source, { start, end }) {
  const file = createSourceFile("", source);
  return source.slice(offsetAt(file, start), offsetAt(file, end));
}

/** Each diagnostic as the text that it marks, what it says, and the other places that it points at. */
function shown(source) {
  const lines = checkSource(source).diagnostics.flatMap(({ code, range, message, hints, related }) => [
    `${code} at «${textAt(source, range)}»`,
    ...[message, ...hints, ...related.map((other) => `«${textAt(source, other.range)}» ${other.message}`)].map(
      (line) => `  ${line}`,
    ),
  ]);
  return `\n${lines.join("\n")}\n`;
}

function afterFix(source) {
  const file = createSourceFile("", source);
  const edits = errorsOf(source)[0].fixes[0].edits.map(({ range, text }) => [
    offsetAt(file, range.start),
    offsetAt(file, range.end),
    text,
  ]);
  return edits
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), source);
}

describe("wording", () => {
  test("a misspelt member", () => {
    expect(shown('n = String.lenght("x") - 1')).toMatchInlineSnapshot(`
      "
      unknown-member at «lenght»
        The module String has no lenght.
        Did you mean length?   length : string -> int
      "
    `);
  });

  test("swapped letters in a module", () => {
    expect(shown("n = Lsit.length([1])")).toMatchInlineSnapshot(`
      "
      unknown-module at «Lsit»
        There is no module called Lsit.
        Did you mean List?
      "
    `);
  });

  test("two operands", () => {
    expect(shown('x = 1 + "bar"')).toMatchInlineSnapshot(`
      "
      type-mismatch at «"bar"»
        This has type string, but the left side of + has type int, and both sides must have the same type.
        To turn a value into text, insert it into a string: "{1}".
        «1» This has type int.
      "
    `);
  });

  test("two branches", () => {
    expect(shown('function f(big) { if (big) 100 else "small" }')).toMatchInlineSnapshot(`
      "
      type-mismatch at «"small"»
        This has type string, but an earlier branch has type int, and all branches must have the same type.
        «100» This has type int.
      "
    `);
  });

  test("an if without else", () => {
    expect(shown("function f(big) { if (big) 100 }")).toMatchInlineSnapshot(`
      "
      type-mismatch at «100»
        This has type int, but an if without an else must be void.
        Add an else, to give a value when the condition is false.
      "
    `);
  });

  test("an argument of the program's own function", () => {
    expect(shown('function double(int n) { n * 2 }\nx = double("2")')).toMatchInlineSnapshot(`
      "
      type-mismatch at «"2"»
        This has type string, but the argument of double must have type int.
        To read a number from text, use Int.of_string. To join a number with text, insert it: "{n} items".
        «double» double is defined here.
      "
    `);
  });

  test("swapped arguments", () => {
    expect(shown("x = List.map([1], function(n) { n })")).toMatchInlineSnapshot(`
      "
      wrong-order at «[1], function(n) { n }»
        These arguments are swapped: List.map takes function(n) { n } before [1].
        In the other order, their types fit.
      "
    `);
  });

  test("an option as its content", () => {
    expect(shown("x = List.head_opt([1]) + 1")).toMatchInlineSnapshot(`
      "
      type-mismatch at «List.head_opt([1])»
        This has type option(int), but + works on int, float or string.
        An option may be none. Give a fallback, as in value ? fallback, or match on {some: …} and {none}.
      "
    `);
  });

  test("a field of an option", () => {
    expect(shown("function f(option({int n}) o) { o.n }")).toMatchInlineSnapshot(`
      "
      field-of-sum at «n»
        The field n cannot be read here, because option({int n}) has several cases.
        An option may be none. Match on {some: …} and {none}, or give a fallback: (value ? fallback).
      "
    `);
  });

  test("a missing argument", () => {
    expect(shown("function f(word) { String.get(word) }")).toMatchInlineSnapshot(`
      "
      argument-count at «String.get(word)»
        String.get takes 2 arguments, but 1 is given.
        The first argument, of type int, seems to be missing.
        String.get : int, string -> string
      "
    `);
  });

  test("a misspelt field", () => {
    expect(shown('person = {name: "Lin"}\nx = person.nmae')).toMatchInlineSnapshot(`
      "
      unknown-field at «nmae»
        This record has no field nmae. Its type is {string name}.
        Did you mean name?   name : string
      "
    `);
  });

  test("a field in a callback", () => {
    expect(shown('x = List.map(function(p) { p.nmae }, [{name: "Lin"}])')).toMatchInlineSnapshot(`
      "
      unknown-field at «nmae»
        This record has no field nmae. Its type is {string name}.
        Did you mean name?   name : string
      "
    `);
  });

  test("a missing field", () => {
    expect(shown('type p = {string name, int age}\np x = {name: "Lin"}')).toMatchInlineSnapshot(`
      "
      missing-field at «{name: "Lin"}»
        This record lacks the field age.
        The annotation says p.
        «p» The annotation is here.
      "
    `);
  });

  test("a misspelt variant", () => {
    expect(shown("function f(d) { match (d) { case {left}: 1; case {right}: 2 } }\nx = f({lef})"))
      .toMatchInlineSnapshot(`
      "
      unknown-variant at «lef»
        With lef, this is none of the cases that are expected here.
        Did you mean left?
        The argument of f must have type {left} or {right}.
        «f» f is defined here.
      "
    `);
  });

  test("a page that is a string", () => {
    expect(shown('Server.start(Server.http, {title: "t", page: function() { "Hello" }})')).toMatchInlineSnapshot(`
      "
      type-mismatch at «"Hello"»
        This has type string, but the result of the field page of the second argument of Server.start must have type xhtml.
        To show text in a page, put it in XHTML: <>{text}</>.
      "
    `);
  });

  test("a handler without its event", () => {
    expect(shown("x = <a onclick={function() { void }}/>")).toMatchInlineSnapshot(`
      "
      missing-parameter at «()»
        This function handles an event, so it needs a parameter for that event, even if it does not use it.
      "
    `);
  });

  test("items of two types", () => {
    expect(shown('x = [1, "two"]')).toMatchInlineSnapshot(`
      "
      type-mismatch at «"two"»
        This has type string, but int is expected, as all the items of a list must have the type of the first.
        «1» This is the first item.
      "
    `);
  });

  test("missing cases", () => {
    expect(shown("function f(list(option(int)) l) { match (l) { case [{some: _}]: 1 } }")).toMatchInlineSnapshot(`
      "
      missing-case at «match (l)»
        This match has no case for [], [{none} | _] and [{some: _}, _ | _].
        A match must cover every value. Add what is missing, or end with default:
      "
    `);
  });

  test("an unreachable case and an unused name", () => {
    expect(shown("function f(n) { match (n) { case other: 1; case 0: 2 } }")).toMatchInlineSnapshot(`
      "
      unused-name at «other»
        other is never used.
        Remove it, or call it _other if that is on purpose.
      unreachable-case at «0»
        This case is never reached: the cases before it cover all that it matches.
      "
    `);
  });

  test("a protected function in the browser", () => {
    expect(shown("database db { int /n }\nfunction read() { /db/n }\nclient function f() { read() }"))
      .toMatchInlineSnapshot(`
      "
      protected-in-browser at «read»
        f runs in the browser, so it cannot use read, which is protected: it uses the database.
        If any visitor may use read, mark it exposed. Otherwise let f run on the server.
        «read» read is protected.
        «f» f runs in the browser.
      "
    `);
  });

  test("a type in the classic syntax", () => {
    expect(shown("f(r : {name : string}) = r.name\nx = f([1])")).toMatchInlineSnapshot(`
      "
      type-mismatch at «[1]»
        This has type list(int), but the argument of f must have type {name : string}.
        This is a whole list. To work on each item, use List.map or List.iter. To put an item before it, write [item | list].
        «f» f is defined here.
      "
    `);
  });
});

describe("a fix mends the program", () => {
  test.each([
    ['x = String.lenght("a")', 'x = String.length("a")'],
    ["function f(strng s) { s }", "function f(string s) { s }"],
    ["import stdlib.web.clent\nx = 1", "import stdlib.web.client\nx = 1"],
    [
      "function f() { Client.reload(); Client.reload() }",
      "import stdlib.web.client\nfunction f() { Client.reload(); Client.reload() }",
    ],
    ['x = String.get("ab", 1)', 'x = String.get(1, "ab")'],
    ["function f() { 1 }\n(-> int) g = f()", "function f() { 1 }\n(-> int) g = f"],
    ["function f(a b) { a + b }", "function f(a, b) { a + b }"],
    ["function f(o) { match (o) { case {some n}: n } }", "function f(o) { match (o) { case {some: n}: n } }"],
    ["function f(~{a b}) { a + b }", "function f(~{a, b}) { a + b }"],
    ["@pbulish f(x) = x + 1", "@publish f(x) = x + 1"],
    ["functon double(n) { n * 2 }\nx = double(1)", "function double(n) { n * 2 }\nx = double(1)"],
    ["def double(n) { n * 2 }\nx = double(1)", "function double(n) { n * 2 }\nx = double(1)"],
    ["cilent function f() { 1 }", "client function f() { 1 }"],
    ["x = 0.5 + 2", "x = 0.5 + 2."],
    ["function f() { function int g(n) { g(n) }; g }", "function f() { recursive function int g(n) { g(n) }; g }"],
    [
      "function f(bool b) {\n  match (b) {\n    case {true}: 1\n  }\n}",
      "function f(bool b) {\n  match (b) {\n    case {true}: 1\n    case {false}: @todo\n  }\n}",
    ],
    [
      "f(b : bool) =\n  match b with\n  | {true} -> 1\n",
      "f(b : bool) =\n  match b with\n  | {true} -> 1\n  | {false} -> @todo\n",
    ],
  ])("%s", (source, mended) => {
    expect(errorsOf(source)).toHaveLength(1);
    expect(afterFix(source)).toBe(mended);
    expect(errorsOf(mended)).toEqual([]);
  });
});

describe("one mistake gives one error", () => {
  test.each([
    'x = nope\ny = x + 1\nz = x.field ^ "s"\nw = match (x) { case {a}: 1 }',
    "function f(persn p) { p.name + p.age }\nx = f(1)",
    "function f(n) { Lsit.map(function(x) { x.a + n }, []) }",
    'function f() { total = 1; totl + 1 }\nx = f() ^ "s"',
    'x = 1 + "two"\ny = x ^ "s"\nz = x + 1',
    "type t = {a} or {b}\nfunction f(t v) { match (v) { case {a}: 1; case {c: n}: n } }",
    'function f(a, b) { a + b }\nx = f(1)\ny = x ^ "s"',
    "double(n) { n * 2 }\nfunction f() { double(1) + double(2) }",
    "function f() { 1 }\ntotal 1 + 2\nx = total",
    "database stats int /clicks = 10 }\nfunction f() { /stats/clicks }",
    'x = ["ten", 9, 100, 1]',
    'function f(int n) { match (n) { case 0: 0; case 1: "one"; default: "many" } }',
    'name = "Lin"\nfunction greet({string name} p) { p.name }\nx = greet({~nmae})',
    "function ratio(a b) { a / b }\nx = ratio(1, 2)",
    "function f(user u) { u }\nfunction g(user) { user }",
    "x = match (some(1)) { case {some n}: n; case {none}: 0 }",
    "function f(bool b) { match (b) {\n  case {true}: 1\n  {false}: 2\n} }",
  ])("%s", (source) => {
    expect(checkSource(source).diagnostics).toHaveLength(1);
  });
});

test.each([
  ["total = List.fold(function(a, b) { a + b }, 0, [1]) + 1", "List.fold takes [1] before 0"],
  ['both_words = "a" ++ "b"', "Strings are joined with +"],
  ["all = [1] + [2]", "Lists are joined with ++"],
  ["function add(a, b) { a + b + 1 }\nsum = add(1)", "second argument"],
  ["x = @catch(1)", "@catch(handler, value)"],
])("%s is one mistake", (source, words) => {
  const errors = errorsOf(source).map(({ message, hints }) => [message, ...hints].join(" "));
  expect(errors).toEqual([expect.stringContaining(words)]);
});

test.each([
  ["x = null", "is an option"],
  ['console.error("a")', "println"],
  ["function f(n) { n + `Hello ${n}` }", "double quotes"],
  ["function f(a, b) { a and b }", "&&"],
  ["function f(a, b) { if (a or b) 1 else 2 }", "||"],
  ["function grüßen(n) { n }", "letters a to z"],
  ["n = [1].length", "List.length"],
  ['n = "a".charAt(0)', "the module String"],
])("%s gets one error, with advice", (source, advice) => {
  expect(errorsOf(source).map(({ hints }) => hints.join(" "))).toEqual([expect.stringContaining(advice)]);
});

test("a syntax error hides no unknown name but those that its own line would define", () => {
  const errors = errorsOf("function f() { 1 }\ntotal 1 + 2\nx = total + other");
  expect(errors.map(({ range }) => range.start)).toMatchObject([{ line: 2 }, { line: 3, column: 13 }]);
});

test("after a misspelt keyword, the rest is checked at its own positions", () => {
  const source = 'func f(int n) { n }\nx = f("a")';
  expect(errorsOf(source).map(({ range }) => textAt(source, range))).toEqual(["func", '"a"']);
  expect(checkSource(source).bindings.map(({ range }) => textAt(source, range))).toEqual(["f", "x"]);
});

test("a record with a built-in operator as a shorthand is still checked", () => {
  expect(errorsOf("r = {~`+`}\nint x = r").map(({ code }) => code)).toEqual(["type-mismatch"]);
});
