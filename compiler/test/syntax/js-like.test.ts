import { expect, test } from "vitest";
import { showFile } from "./show.ts";

const trees = [
  ["x = 1 + 2 * 3 - 4 |> f", "x = (((1 + (2 * 3)) - 4) |> f)"],
  ["x = a || b || c && d == e", "x = (a || (b || (c && (d == e))))"],
  ["x = a ? b ? c", "x = (a ? (b ? c))"],
  ["x = f(a-1, a - 1, a*-1, -a, -.b, -1.5, a+ b)", "x = f((a - 1), (a - 1), (a * -1), -(a), -(b), -1.5f, (a + b))"],
  ["x = a\n-1", "x = a\n-1"],
  ["x = a\n  + b", "x = (a + b)"],
  ["x = List.map(_.name, l) |> f(_ * 2, (g(_))(1))", "x = (List.map(_.name, l) |> f((_ * 2), g(_)(1)))"],
  ["x = (0x1F, 0b11, 0o17, 1_000, 1., .5, 1e3, 'a', '\\n')", "x = tuple(31, 3, 15, 1000, 1f, 0.5f, 1000f, 97, 10)"],
  ['x = "a\\n\\{\\u00e9\\65{b}c{"d{e}"}"', 'x = string("a\\n{éA", b, "c", string("d", e))'],
  [
    "x = [10px, 1.5em, 50%, #12ab00, 127.0.0.1]",
    'x = [css_size(10f, "px"), css_size(1.5f, "em"), css_size(50f, "%"), css_color(18, 171, 0), ip(127, 0, 0, 1)]',
  ],
  [
    "x = ({}, {a}, {~a}, ~{a, b: 1}, {a: 1, b}, {int a: 1}, {type: 1, `a b`: 2})",
    "x = tuple({}, {a: {}}, {a: a}, {a: a, b: 1}, {a: 1, b: {}}, {a: (1 : int)}, {type: 1, a b: 2})",
  ],
  ["x = {r with a.b: 1, ~c}", "x = {r with a.b: 1, c: c}"],
  ["x = {function f(a) { a }, b: 2}", "x = {f: fn(a) a, b: 2}"],
  ["x = { y = 1; y }", "x = block(y = 1; y)"],
  [
    "function f() { x }\nfunction g() { {x} }\nfunction h() {a: 1}\nfunction k() { }",
    "f = fn() x\ng = fn() {x: {}}\nh = fn() {a: 1}\nk = fn() {}",
  ],
  ["x = if (a) {b} else if (c) {d: 1} else e", "x = if(a, b, if(c, {d: 1}, e))"],
  [
    "function int f(int a, (int -> int) g, {~b ...}, (c, _))(d) { a }",
    "f = fn((a : int), (g : (int -> int)), {b: b ...}, tuple(c, _)) fn(d): int a",
  ],
  ["int function f(list('a) l) { 1 }", "f = fn((l : list('a))): int 1"],
  ["function (int -> int) f(a) { g }", "f = fn(a): (int -> int) g"],
  [
    "x = function(a) { a }\ny = function int (a) { a }\nz = function { case 0: 1; default: 2 }",
    "x = fn(a) a\ny = fn(a): int a\nz = fn($argument) match($argument; 0 -> 1; _ -> 2)",
  ],
  ["x = List.iter{function(a) println(a)}", "x = List.iter(fn(a) println(a))"],
  [
    "list(int) x = list(int) []\n(a, b) = p\nint, int -> int f = g",
    "x : list(int) = ([] : list(int))\ntuple(a, b) = p\nf : (int, int -> int) = g",
  ],
  ["x = t :> e", "x = (@opensums(e) : t)"],
  [
    "x = match (e) { case 1 case 2: a; b\n case {some: [h | t] as l} -> l\n case true: c\n default: d }",
    "x = match(e; 1 | 2 -> block(a; b); {some: ([h | t] as l)} -> l; {true: {}} -> c; _ -> d)",
  ],
  ["x = match (e) { | {a} -> 1 | _ -> 2 }", "x = match(e; {a: {}} -> 1; _ -> 2)"],
  ["recursive function f() { g() } and private function g() { f() }", "rec(f = fn() g(); @private g = fn() f())"],
  [
    "private module M(int n) { @async exposed function f() { 1 }; x = 2; module N {} }",
    "@private M = fn((n : int)) module(@async @exposed f = fn() 1; x = 2; N = module())",
  ],
  [
    '@stringifier(t) function s(x) { "" }\n@publish_async function p() { void }',
    '@stringifier(t) s = fn(x) ""\n@exposed @async p = fn() void',
  ],
  ["server = 1\nclient = 2\ny = client.x", "add_server(1)\nclient = 2\ny = client.x"],
  [
    "type t('a) = {'a some} or {none} and u = t(int) or ...\nabstract type A.b = {int, string -> int f, ~c, ...}\ntype e = external\ntype p = (int, -> _)\ntype m = module { int f(int); string s }\ntype q = forall('a). 'a -> 'a",
    "type t 'a = ({some: 'a} or {none: {}})\ntype u = (t(int) or ...)\n@abstract type A.b = {f: (int, string -> int), c: c ...}\ntype e = external\ntype p = tuple(int, ( -> _))\ntype m = {f: (int -> int), s: string}\ntype q = forall(a). ('a -> 'a)",
  ],
  ["package a.b\nimport a.{b, c.{d,e}}, f.*", "package a.b\nimport a.b, a.c.d, a.c.e, f.*"],
  [
    "database d @mongo { int /a/b = 1; t /s[{x, y}]\n /s[_]/k = {on}\n /s[_] full }\ndatabase int /n",
    "database d(/a/b : int = 1; /s[{x, y}] : t; /s[each]/k = {on: {}}; /s[each] full)\ndatabase (/n : int)",
  ],
  [
    'x = (/d/a, ?/d/m["k"], @/d/m[k]/f, !/d/a, /d/s[{id: 1}].{a, b.{c, d}}, /d/m[?], /d/a / 2)',
    'x = tuple(value(/d/a), option(/d/m[key "k"]), reference(/d/m[key k]/f), snapshot(/d/a), value(/d/s[key {id: 1}].{a, b.c, b.d}), value(/d/m[freshKey]), (value(/d/a) / 2))',
  ],
  [
    'x = /d/s[a.b >= 1, t[_] == "x" or not c in l and d exists; skip 1; limit n; order -a, b, c=dir]',
    'x = value(/d/s[or(and(a.b >= 1, t.[_] == "x"), and(not(c in l), d exists)); skip 1; limit n; order a down, b up, c dir])',
  ],
  [
    "x = (/d/m[> 1 and < n], /d/s[order -a], /d/s[order == 1], /d/m[limit], /d/m[(a + b)], /d/s[(a == x or b == y) and c < 1])",
    "x = tuple(value(/d/m[and(> 1, < n)]), value(/d/s[order a down]), value(/d/s[order == 1]), value(/d/m[key limit]), value(/d/m[key (a + b)]), value(/d/s[and(or(a == x, b == y), c < 1)]))",
  ],
  [
    "/d/a <- 1\n/d/a = 0\n/d/a++\n/d/a -= 2\n/d/l <+ 1\n/d/l <++ l\n/d/l <--* 1\n/d/l <-- l\n/d/l pop\nx = /d/l ++ [1]",
    "write(/d/a, set 1)\nwrite(/d/a, set 0)\nwrite(/d/a, add 1)\nwrite(/d/a, add -1 * 2)\nwrite(/d/l, append 1)\nwrite(/d/l, appendAll l)\nwrite(/d/l, remove 1)\nwrite(/d/l, removeAll l)\nwrite(/d/l, pop)\nx = (value(/d/l) ++ [1])",
  ],
  [
    "/d/r <- {a: 1, ~b}\n/d/r <- {a++, b.c: 1, d: {e <+ 2}; ifexists}\n/d/r <- {r with a: 1}\n/d/r <- {none}",
    "write(/d/r, set {a: 1, b: b})\nwrite(/d/r, fields(a add 1, b.c set 1, d fields(e append 2)), if it exists)\nwrite(/d/r, set {r with a: 1})\nwrite(/d/r, set {none: {}})",
  ],
  [
    "#a = x\n#{b} += x\n.c =+ x\n*d = *e\n#f -> value = x\n#g css= { color: red }\nDom.transform([#h = x, #i-j =+ y])",
    'run_action(content_action(select_id("a"), {set: {}}, x))\nrun_action(content_action(select_id(b), {prepend: {}}, x))\nrun_action(content_action(select_class("c"), {append: {}}, x))\nrun_action(star_action(d, {set: {}}, read_dom(e)))\nrun_action(value_action(select_id("f"), {set: {}}, x))\nrun_action(css_action(select_id("g"), {set: {}}, [css_property("color", "red")]))\nDom.transform([content_action(select_id("h"), {set: {}}, x), content_action(select_id("i-j"), {append: {}}, y)])',
  ],
  [
    'x = <a href="/{p}" id=#k class=b title=\'&lt;\' disabled onclick={f} options:onclick="prevent_default">t &amp;\\{ {e}<br><i/></>',
    'x = <a href=string("/", p) id="k" class="b" title="<" disabled="disabled" handler:click=f options:click=[{prevent_default: {}}]>("t &{ ", e, <br>(), <i>())',
  ],
  [
    "x = <p>a\n    b</p> <input id=#{k}> <!-- c --> <></>",
    'x = <>(<p>("a\\nb"), " ", <input id=string(k)>(), " ", <>())',
  ],
  [
    "x = <b onclick={function(_) a = 1; f(a)}>1 < 2 // no comment</b> <+> y",
    'x = (<b handler:click=fn(_) block(a = 1; f(a))>("1 < 2 // no comment") <+> y)',
  ],
  [
    "x = css { width: {w}px; background: url(http://a/b;c) /* c */ }",
    'x = [css_property("width", string(css_text(w), "px")), css_property("background", "url(http://a/b;c)")]',
  ],
  [
    "css = css\n a:hover, .b > c { color: #fff; }\n #d {}\nfunction f() { 1 }",
    'register_css(css_sheet([css_rule("a:hover, .b > c", [css_property("color", "#fff")]), css_rule("#d", [])]))\nf = fn() 1',
  ],
  [
    'x = parser { case "a"~ n=Rule.natural ~Rule.ws !"b" (.*) [a-z\\-]+ {p}?: n; default: 0 }',
    'x = parser("a"~ n=Rule.natural ws=Rule.ws !"b" parser(.*) [97-122 45-45]+ p? -> n | .* -> 0)',
  ],
  [
    'x = parser | "/" -> a | "/b" r=(("x" | \'y\') .*) -> b\ny = 1',
    'x = parser("/" -> a | "/b" r=parser(parser("x" | "y") .*) -> b)\ny = 1',
  ],
  [
    'x = (@todo, @fail("a"), @toplevel.f(1), @typeval(list(int)), %%f%%(1), r..m)',
    'x = tuple(@todo(), @fail("a"), @toplevel().f(1), @typeval(list(int)), %%f%%(1), block($self = r; $self.m($self)))',
  ],
  ["x = f(\n  a = 1\n  a\n)", "x = f(block(a = 1; a))"],
];

test.each(trees)("reads %j", (text, tree) => {
  expect(showFile(text, { syntax: "js-like" })).toBe(tree);
});
