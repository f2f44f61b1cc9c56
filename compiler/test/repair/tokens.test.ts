import { describe, expect, test } from "vitest";
import { errorsOf } from "../support/index.ts";
import { expectSlip } from "./expect-slip.ts";

describe("a bracket is placed by the layout", () => {
  test.each([
    [
      'function f(n) {\n  if (n > 0) «{»\n    println("a")\n    f(n - 1)\n  f(0)\n}',
      "never closed",
      "f(n - 1)\n  }\n  f(0)",
    ],
    ['function f(n) {\n  if (n > 0«)»\n    println("a")\n    f(n - 1)\n  }\n}', "A { is missing", "(n > 0) {\n"],
    ["module M {\n  function f() «{»\n    1\n\n  function g() { 2 }\n}\nx = M.g()", "never closed", "1\n  }\n"],
    ["l = List.map(function(n) «{» some(n), [1])", "never closed", "some(n) }, [1]"],
    ["l = List.map(function(n) «{» unknown(n), [1])", "never closed", undefined],
    ["l = List.map(function(n) { some(n)«)» }, [1])", "one too many", "some(n) }"],
    ["l = «{»\n  {a: 1},\n  {a: 2}\n]", "does not match the ]", "l = [\n"],
    ["l = List.map(function(n) {\n  n\n}«)», [1])", "one too many", "}, [1])"],
    ['M = «{»\n  f(n) = n\n}}\ndo println(M.f("a"))', "A { is missing", "M = {{\n"],
    ["x = <ul>{List.map(function(n) { «<li»>{n} }, [1])}</ul>", "never closed", "{n}</li> }"],
    ["function f(a, b) {\n  if «(a) && (b)» { 1 } else { 2 }\n}", "one pair", "((a) && (b))"],
    ["l = «{»8, 11}", "square brackets", "[8, 11]"],
    ["function f(r) { r.a + r.b }\nx = f(«a: 1, b: 2»)", "needs braces", "f({a: 1, b: 2})"],
    ['n = 1\nprintln("«{»n euros")', "never closed", '"{n} euros"'],
    ['println(«Hello there"»)', "no quote at its start", '("Hello there")'],
    ['x = <a href=«"»/home>Home</a>', 'End it with ".', 'href="/home">'],
    ["x = <div>\n  <h1>Hi«<\\h1>»\n</div>", "slash right before", "Hi</h1>"],
    ["x = <div>\n    <td>1</td>\n  «</tr>»\n</div>", "add the <tr>", "</td>\n  \n"],
  ])("%s", expectSlip);
});

describe("one token mends a syntax error", () => {
  test.each([
    ["r = {a: 1, «b» 2}", "A colon is missing", "b: 2"],
    ["type «book» {string title}", "= is missing", "book = {"],
    ['s = «"n is "» Int.to_string(1)', "An operator", '" + Int'],
    ["function «main» {\n  1\n}", "even with no parameters", "main() {"],
    ['x = <p «class» "big">Hi</p>', "= is missing", 'class = "big"'],
    ['x = <p class="big"«,» id=#a>Hi</p>', "does not belong", '"big" id'],
    ["f(n) =\n  if n > «1» 2 else 3\ng(n) = n", "then is missing", "1 then 2"],
    ['type t = {a} «|» {b}\nf(x : t) = x\ndo println("a")', "sign /", "{a} / {b}"],
    ["database d { int /n = 0 }\nfunction f() { /d/n «->» 1 }", "sign <-", "/d/n <- 1"],
    ["database d { int «n» = 0 }", "starts with a slash", "int /n"],
    ["function f(n) { n «> =» 1 }", "one sign", "n >= 1"],
    ["function my«-»name() { 1 }", "hyphen", "my_name"],
    ["function f(n) { if (n > 1)«;» { 1 } else { 2 } }", "does not belong", "1) { 1 }"],
    ["l = [1,«,» 2]", "twice", "[1, 2]"],
  ])("%s", expectSlip);
});

describe("another language's phrase is named", () => {
  test.each([
    ["function f(n) { n }\n«function g(n):»\n  m = n + 1\n  m", "between { and }", "g(n) {\n  m = n + 1\n  m\n}"],
    ["function f(n) { n }\nfunction h(n) { n }\n«g(n) =»\n  n + 1", "classic syntax", "function g(n) {"],
    ["«class» M {\n  function f() { 1 }\n}", "no classes", "module M"],
    ["«struct point »{int x, int y}", "type point", "type point = {"],
    ["«enum color» {red, green}\nfunction f(color c) { c }", "no enum", undefined],
    ["«public static int twice»(int n) { n * 2 }", "word function", "function twice"],
    ["«export »function f() { 1 }", "no export", "function f"],
    ['«import M from "./m.opa"»\nx = 1', "Remove this line", "\nx = 1"],
    ['«System.out.println»("a")', "call println", 'println("a")'],
    ['n = 1\ns = «f»"{n}"', "no f before", 's = "{n}"'],
    ["function f(n) { «n mod 2» == 0 }", "mod(n, 2)", "mod(n, 2) =="],
    ["function f(n) { «n in [1, 2]» }", "List.mem", "List.mem(n, [1, 2])"],
    ['function f() { «document.getElementById("name").value» }', "Dom.get_value", "Dom.get_value(#name)"],
    ["function f() {\n  «try» {\n    1\n  } catch (e) {\n    2\n  }\n}", "no try", undefined],
    ["function f() {\n  «type» = 1\n  2\n}", "is a keyword", undefined],
    ["function f(«int list» l) { l }\nx = f([1])", "list(int)", "f(list(int) l)"],
    ['function f(«String» s) { s }\nx = String.length(f("a"))', "written string", "f(string s)"],
    ["function f() {\n  n «==» 2\n  n\n}", "write one =", "n = 2"],
    ["l = List.map(«(»n) { n + 1 }, [1])", "function is missing", "function(n)"],
    ["n = List«,»length([1])", "takes a dot", "List.length"],
    ["f(n) = n\ng(n) = List.map(«(x) => x + n», [1])", "classic syntax", "(x -> x + n)"],
    ["f(n) = n\ng(«int n») = n + 1", "n : int", "g(n : int)"],
    ["f(n) = n\ng(a, b) = «{x: a, y: b}»", "classic syntax", "{x = a; y = b}"],
    ["l = «range»(1, 10)", "List.init", undefined],
    ["function f(i) { f(«i++») }", "i + 1", "f(i + 1)"],
    ['s = "say "«hi»" now"', "inside a string", 'say \\"hi\\" now'],
    ["function f(n) { n }\ntype p = {\n  string name«;»\n  int age;\n}", "take a comma", "name,\n  int age,"],
    [
      "f(o) =\n  match o with\n  | {none} -> 0\n  «case {some = n}:» n\ng(n) = n",
      "classic syntax",
      "| {some = n} -> n",
    ],
    ["f(n) =\n  m = n\n  «return »m\ng(n) = n", "no return", "n\n  m\n"],
    ["s = «'Fill in both'»", "double quotes", '"Fill in both"'],
    ["function f() {\n  «n: int» = 1\n  n\n}", "type comes before", "int n = 1"],
    ["database d { intmap(int) /m }\nfunction f() {\n  «delete /d/m[1]»\n}", "Db.remove", "Db.remove(@/d/m[1])"],
    ['s = "a" «.» "b"', "sign +", '"a" + "b"'],
    ["x = <p><b><i>Hi«</b></i>»</p>", "inner element", "</i></b>"],
    ["function f(a, l) { List.rev(«a | l») }", "square brackets", "([a | l])"],
    ["type t = {«Date» day}", "Date.date", "{Date.date day}"],
    ["x = <tr><td>1«</tr>»<td>2</td></tr>", "</td>", "1</td><td>"],
    ["x = <form>\n  <p/>\n«<form/>»", "slash right before", "\n</form>"],
    ["function f(n) { if (n > 1) { «True» } else { false } }", "written true", "{ true }"],
    ["function f(int n) { «n ^ 2» > 1 }", "Math.pow_i", "Math.pow_i(n, 2)"],
    ['n = 1\nprintln("n is «"» n)', "insert the value", undefined],
    ["n = some(1) «||» 0", "fallback", "some(1) ? 0"],
    ["l = List.map(String.length, [«'a'», 'b'])", "double quotes", '["a", "b"]'],
  ])("%s", expectSlip);
});

describe("a sign or a word is missing beside a name", () => {
  test.each([
    ["database d { int /n = 0 }\nfunction f() { «d/n» + 1 }", "slash before each", "/d/n + 1"],
    ["function f(_) { «out» = 1 }\np = <p id=#out/>", "written #out", "#out = 1"],
    ["function f() {\n  «my total» = 1\n  my_total\n}", "cannot hold a space", "my_total = 1"],
    ["n = «Listlength»([1])", "List.length", "List.length([1])"],
    ["type light = {red} or {green}\nlight x = «light».red", "written {red}", "x = {red}"],
    ["«light» = {red}\nfunction f(light l) { l }", "word type", "type light"],
  ])("%s", expectSlip);
});

describe("a syntax error that nothing mends", () => {
  test("hides what follows from it, but not an error elsewhere", () => {
    const source = "type t = {int a} ~ ~ {int b}\nfunction f(t x) { x.b }\ny = f({b: 1})\nz = List.length(1)";
    expect(errorsOf(source).map(({ range }) => range.start.line)).toEqual([1, 4]);
  });

  test("shows how its form is written", () => {
    const [{ hints }] = errorsOf("database d { {int id} /all[{id}] }\nx = /d/all[id > 1; order by id]");
    expect(hints).toEqual([expect.stringContaining("A query is written like this")]);
  });

  test("a program's own function may have a foreign name", () => {
    const [{ code }] = errorsOf('function raise(int n) { n }\nraise("a")');
    expect(code).toBe("type-mismatch");
  });
});
