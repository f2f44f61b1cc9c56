import { expect, test } from "vitest";
import { showFile } from "./show.ts";

const trees = [
  ["f(a : int, b)(c) : int = a", "f = fn((a : int), b) fn(c): int a"],
  [
    "f(x) =\n  y = 1\n  do g(y); (a, b) = y\n  rec h(n) = k(n) and k(n) = h(n)\n  h(a)\nz : int -> int = f",
    "f = fn(x) block(y = 1; g(y); tuple(a, b) = y; rec(h = fn(n) k(n); k = fn(n) h(n)); h(a))\nz : (int -> int) = f",
  ],
  [
    "x = ({a = 1 b = 2; ~c}, ~{d e}, {f : int = 1}, {g(x) = x}, {r with a.b = 1}, {h})",
    "x = tuple({a: 1, b: 2, c: c}, {d: d, e: e}, {f: (1 : int)}, {g: fn(x) x}, {r with a.b: 1}, {h: {}})",
  ],
  [
    "x = (f(a, b -> a), f((a -> a), b), f(1, a -> a), f(-> 1), g{a -> a}, (_ -> 1), ({a = b ...}, (c : int) -> c))",
    "x = tuple(f(fn(a, b) a), f(fn(a) a, b), f(1, fn(a) a), f(fn() 1), g(fn(a) a), fn(_) 1, fn({a: b ...}, (c : int)) c)",
  ],
  [
    "f = | 0 | 1 -> a | {b = [h | t]} as r -> h",
    "f = fn($argument) match($argument; 0 | 1 -> a; ({b: [h | t]} as r) -> h)",
  ],
  [
    "f(x) = match x with | {a} -> match y with | 1 -> 2 end | _ -> 3\ng : t -> u = h",
    "f = fn(x) match(x; {a: {}} -> match(y; 1 -> 2); _ -> 3)\ng : (t -> u) = h",
  ],
  ['f(x) = match x with\n  {a} -> 1\n  "b" "c" -> 2', 'f = fn(x) match(x; {a: {}} -> 1; "b" | "c" -> 2)'],
  ["x = if a then b else if c then begin d end", "x = if(a, b, if(c, d))"],
  ["x = ([] : list(int), e <: t)", "x = tuple(([] : list(int)), (@opensums(e) : t))"],
  [
    "@abstract type t('a) = {a : 'a; b} / {f : int, int -> int} / u\ntype m = {{ f : -> int }}\ntype o = {a : int ...} / ...",
    "@abstract type t 'a = ({a: 'a, b: {}} or {f: (int, int -> int)} or u)\ntype m = {f: ( -> int)}\ntype o = ({a: int ...} or ...)",
  ],
  [
    "@private M(n) = {{ @publish f(x) = x; @server_private y = 2 rec val z = 3 }}",
    "@private M = fn(n) module(@exposed f = fn(x) x; @protected y = 2; z = 3)",
  ],
  [
    'database d = @mongo\ndatabase ./file\ndb /d/a : intmap(string)\ndb /d/a[_] = ""\ndb /d/s[{x; y}] : t\ndb /d/s[_] full',
    'database d()\ndatabase (/d/a : intmap(string))\ndatabase (/d/a[each] = "")\ndatabase (/d/s[{x, y}] : t)\ndatabase (/d/s[each] full)',
  ],
  [
    "do /a[k] <- {x = 1; ~y}\ndo /a[x == 1; y > 2; order -x; limit 3] <- {x++; y = 2}",
    "write(/a[key k], set {x: 1, y: y})\nwrite(/a[and(x == 1, y > 2); limit 3; order x down], fields(x add 1, y set 2))",
  ],
  [
    "do Dom.transform([#a <- x, #b +<- y, .c -<- z, {d} <- w, #e -> css <- s, #f -> title <- t])\ndo #g <- x",
    'Dom.transform([content_action(select_id("a"), {set: {}}, x), content_action(select_id("b"), {append: {}}, y), content_action(select_class("c"), {prepend: {}}, z), content_action(d, {set: {}}, w), css_action(select_id("e"), {set: {}}, s), property_action(select_id("f"), "title", {set: {}}, t)])\nrun_action(content_action(select_id("g"), {set: {}}, x))',
  ],
  [
    'p = parser | "a" x=(.*) -> _ -> x | ~q -> match q with | 1 -> 2 | "c" .* -> 3\nr = parser "x" s\nt = parser [0-9]+ end',
    'p = parser("a" x=parser(.*) -> fn(_) x | q=q -> match(q; 1 -> 2) | "c" .* -> 3)\nr = parser("x" s)\nt = parser([48-57]+)',
  ],
  ["server = s\ncss = [a, b]", "add_server(s)\nregister_css(a)\nregister_css(b)"],
  [
    "f(parser, begin, end, rec, db) = (parser, begin, end, rec, db, function, case)",
    "f = fn(parser, begin, end, rec, db) tuple(parser, begin, end, rec, db, function, case)",
  ],
  [
    "f() = <a onclick={_ -> g()}>{if b then <i/> else <></>}</a>",
    "f = fn() <a handler:click=fn(_) g()>(if(b, <i>(), <>()))",
  ],
];

test.each(trees)("reads %j", (text, tree) => {
  expect(showFile(text, { syntax: "classic" })).toBe(tree);
});
