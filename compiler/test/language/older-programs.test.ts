// Forms that Opa's manual allows and that programs of its time rely on.
import { expect, test } from "vitest";
import { checkSource, errorsOf, outputOf } from "../support/index.ts";

const SHAPE = "type shape = {int radius} or {int width, int height} or {dot}\n";

test.each([
  [
    "an alias passes a case on to another sum",
    `function outcome(string, int) text(outcome(int, int) o) {
       match (o) { case {failure: _} as e: e; case {success: n}: {success: "{n}"} }
     }
     println("{text({failure: 1}) == {failure: 1}} {text({success: 2}) == {success: "2"}}")`,
    "true true",
  ],
  [
    "an alias of one case has its fields",
    `${SHAPE}function area(shape s) { match (s) { case {width: _, ...} as r: r.width * r.height; default: 0 } }
     println("{area({width: 2, height: 3})}")`,
    "6",
  ],
  [
    "an alias still fits its own sum",
    `${SHAPE}function shape same(shape s) { match (s) { case ({dot} | {radius: _}) as x: x; case {width: _, height: _} as x: x } }
     println("{same({dot}) == {dot}}")`,
    "true",
  ],
  ["a copy changes a field's type", 'v = {x: 3, y: 4}\nw = {v with x: "a"}\nprintln(w.x + "{w.y + v.x}")', "a7"],
  ["a copy changes a deep field's type", 'v = {a: {b: 1, c: 2}}\nprintln({v with a.b: "x"}.a.b)', "x"],
  [
    "a copy changes a type's argument",
    `type box('a) = {'a item, int id}
     function box('b) map(f, box('a) b) { {b with item: f(b.item)} }
     println(map(Int.to_string, {item: 1, id: 0}).item)`,
    "1",
  ],
  [
    "@openrecord adds fields",
    'h = {number: 1, street: "A"}\nr = {@openrecord(h) with day: 2}\nprintln("{r == {day: 2, number: 1, street: "A"}}")',
    "true",
  ],
  [
    "{} is one case of a sum",
    'function f(b) { if (b) { {} } else { {n: 1} } }\nprintln("{f(true) == f(false)}")',
    "false",
  ],
  [
    "the members of a module's type are polymorphic",
    `type STACK = {{ empty : list('a); push : 'a, list('a) -> list('a) }}
     Stack : STACK = {{ empty = [] push(x, s) = [x | s] }}
     two(s : STACK) = "{s.push(1, s.empty)}{s.push("a", s.empty)}"
     do println(two(Stack))`,
    "[1][a]",
  ],
  [
    "but not in the type's own parameters",
    `type Pairing('a) = module { ('b -> ('a, 'b)) pair }
     module Ints { function pair(b) { (1, b) } }
     function f(Pairing(int) m) { m.pair("a").f1 + m.pair(2).f2 }
     println("{f(Ints)}")`,
    "3",
  ],
  [
    "alternatives nest in patterns",
    'function f(x) { match (x) { case ({some: 1 | 2}, "a" | "b"): "y"; default: "n" } }\nprintln(f((some(2), "b")) + f((some(3), "a")))',
    "yn",
  ],
  [
    "a program's own => is an operator",
    '@expand function `=>`(x, y) { not(x) || y }\nno = false\nprintln("{no => error("reached")}")',
    "true",
  ],
  [
    "an alias is copied, read and given back",
    `${SHAPE}function shape wider(shape s) {
       match (s) { case {width: _, ...} as r: if (r.width > 5) r else { {r with width: 9} }; default: s }
     }
     println("{wider({width: 1, height: 2}) == {width: 9, height: 2}}")`,
    "true",
  ],
  [
    "markup as a record",
    'println(Xhtml.to_string({text: "<"}) + Xhtml.to_string({content_unsafe: "<br>"}))',
    "&lt;<br>",
  ],
  [
    "patterns that share a body may differ in what it does not use",
    'f = | {a = _n} | {b = _n; c = _m} | {d} -> 1 | {e} -> 2\ndo println("{f({a = 1})}{f({b = "x"; c = 2})}{f({e})}")',
    "112",
  ],
  ["{} is one case of a match", 'f = | {} -> 0 | ~{n} -> n\ndo println("{f({n = 1})}{f({})}")', "10"],
  [
    "markup back at the margin is a block's result",
    "function f() {\n  x = <a/>\n      <b/>\n  <p>{x}</p>\n}\nprintln(Xhtml.to_string(f()))",
    "<p><a></a>\n      <b></b></p>",
  ],
  ["hints change nothing", 'println(@atomic(@nonexpansive(@i18n("a"))))', "a"],
  [
    "a classic xml_parser",
    'p = xml_parser\n  | <a>n={Xml.Rule.integer}</> -> n\n  | _ -> 0\ndo println("{Xml_parser.parse(p, <a>4</a>)}{Xml_parser.parse(p, <b/>)}")',
    "40",
  ],
  [
    "a file's bytes",
    {
      files: {
        "main.opa":
          'println(Binary.to_hex(@static_binary_content("a.png")) + Binary.to_hex(@static_source_content("a.txt")) + @static_binary_content("a.txt"))',
        "a.png": { base64: "/wA=" },
        "a.txt": "A",
      },
    },
    "ff0041A",
  ],
])("%s", async (_, source, output) => {
  expect((await outputOf(source)).trim()).toBe(output);
});

test.each([
  [`${SHAPE}function f(shape s) { match (s) { case {dot} as d: d.radius; default: 0 } }`, "unknown-field"],
  [
    `${SHAPE}function f(shape s) { match (s) { case ({dot} | {radius: _}) as d: d.radius; default: 0 } }`,
    "field-of-sum",
  ],
  ['type p = {int age}\nfunction p f(p x) { {x with age: "old"} }', "type-mismatch"],
  ['v = {x: 1}\nn = {v with x: "a"}.x + 1', "type-mismatch"],
  ["function f(r) { {@openrecord(r) with a: 1} }", "malformed-directive"],
  ["import stdlib.crypto\nx = Crypto.Base64.encode(1)", "type-mismatch"],
  ['import stdlib.crypto\nx = Crypto.Base64.decode("") * 2', "type-mismatch"],
  ["type M = {{ id : 'a -> 'a }}\nN : M = {{ id(x) = x + 1 }}", "type-mismatch"],
  ["function f(o) { match (o) { case {some: x} case {none}: x } }", "uneven-patterns"],
  ["function f() {\n  x = <>\n  <a/>\n  <b/>\n  </>\n}", "missing-result"],
  ["Server.start(Server.http, {register: [1]})", "type-mismatch"],
])("%s is refused", (source, code) => {
  expect(errorsOf(source).map((error) => error.code)).toEqual([code]);
});

test("an xml_parser rule that is too long meets the limit on nesting", () => {
  const codes = (count) => errorsOf(`p = xml_parser { case ${"<a/> ".repeat(count)}: 1 }`).map(({ code }) => code);
  expect([codes(100), codes(5000)]).toEqual([[], ["too-deep"]]);
});

test.each([
  ["Reference.create(0)", "Reference.set(cell, 1)"],
  ["Hashtbl.create(1)", "Hashtbl.add(cell, 1, 2)"],
  ["{log: Buffer.create(1)}", 'Buffer.append(cell.log, "a")'],
])("%s draws its users to the server", (value, use) => {
  const { bindings } = checkSource(`cell = ${value}\nfunction change(_) { ${use}; #out = "done" }`);
  expect(bindings.map(({ side }) => side)).toEqual(["server", "server"]);
});
