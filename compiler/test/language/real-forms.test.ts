// Forms that public programs use. Each is also formatted, and must then do the same.
import { expect, test } from "vitest";
import { formatProject } from "../../src/formatter.ts";
import { checkSource, errorsOf, loadLibrary, outputOf } from "../support/index.ts";

const GRID = `type cell = {int x, int y, string v}
  database grid { cell /cells[{x, y}] }
  /grid/cells[{x: 1, y: 2}] <- {x: 1, y: 2, v: "a"}
  function count(found) { Iter.count(DbSet.iterator(found)) }\n`;
const XML =
  'function read(rules, source) { Option.bind(XmlParser.try_parse(rules, _), Xmlns.try_parse(source)) ? "no" }\n';

test.each([
  [
    "a literal bound in a parser is a string, and may be used as a text",
    `yes = parser { case a="yes": a }
     mixed = parser { case a="yes": a; case b=(.*): b }
     signs = parser { case all="+"*: String.concat(",", all) }
     println(Parser.parse(yes, "yes") ^ Text.to_string(Parser.parse(yes, "yes")) ^ Text.to_string(Parser.parse(mixed, "x")) ^ Parser.parse(signs, "++"))`,
    "yesyesx+,+",
  ],
  [
    "a query on the whole key is a set where one is wanted",
    `${GRID}println("{count(/grid/cells[x == 1 and y == 2])} {count(/grid/cells[x == 1 and y == 3])} {/grid/cells[x == 1 and y == 2]/v}")`,
    "1 0 a",
  ],
  [
    "and where that shows only later",
    `${GRID}function at(x, y) { /grid/cells[x == x and y == y] }
     cell one = /grid/cells[x == 1 and y == 2]
     println("{count(at(1, 2))} {at(0, 0) |> count} {one.v}")`,
    "1 0 a",
  ],
  [
    "a shorthand before ifexists",
    `${GRID}v = "b"
     /grid/cells[x == 5 and y == 5] <- ~{v; ifexists}
     /grid/cells[x == 1 and y == 2] <- ~{v; ifexists}
     println("{count(/grid/cells[x > 0])} {/grid/cells[x == 1 and y == 2]/v}")`,
    "1 b",
  ],
  [
    "a lone name in a branch's braces is a case unless it is a variable",
    `function order(a, b) { if (a > b) {gt} else if (a < b) {lt} else {eq} }
     function larger(a, b) { if (a > b) {a} else {b} }
     println("{order(2, 1) == {gt}} {order(1, 2) == {lt}} {larger(1, 2)}")`,
    "true true 2",
  ],
  [
    "local definitions without braces",
    `total =
       first = 1
       function double(n) { 2 * n }
       recursive function sum(n) { if (n == 0) 0 else n + sum(n - 1) }
       double(sum(3)) + first
     println("{total}")`,
    "13",
  ],
  [
    "and on the same line",
    `x = a = 1; a + 1
     y = b = 2
         b * x
     f = function(n) c = n + y; 2 * c
     println("{f(1)}")`,
    "10",
  ],
  [
    "expressions in css",
    `function paint(r, a) { css { color: rgb(r, r / 2, max(1, 2)); background: rgba(0, 0, 0, a); border: 1px solid Color.red } }
     println(Css.to_string(paint(200, 51)))
     println(Css.to_string(css { a: rgba(0, 0, 0, 0.5); b: rgb(10%, 0%, 0%); c: rgb(var(--r), 0, 0); d: rgba(0, 0, 0, 51); e: rgb({1 + 1}, 0, 0) }))`,
    "color:rgb(200, 100, 2);background:rgba(0, 0, 0, 0.2);border:1px solid rgb(255,0,0)\n" +
      "a:rgba(0, 0, 0, 0.5);b:rgb(10%, 0%, 0%);c:rgb(var(--r), 0, 0);d:rgba(0, 0, 0, 0.2);e:rgb(2, 0, 0)",
  ],
  [
    "a colour may mix names with percentages, angles and inserts",
    `function paint(h, s) { css { a: hsl(h, 50%, 25.5%); b: hsla(90deg, s%, {s}%, 40%); c: rgb(h, {s}, h - s); d: rgba(h, 0, 0, 1) } }
     println(Css.to_string(paint(200, 30)))
     n = 7
     println(Css.to_string(css { a: rgba({n}, 0, 0, 1); b: rgb({n}, var(--g), 0); c: linear-gradient(90deg, rgb(n, 0, 0), var(--c)); d: rgb(0 0 0 / 50%) }))`,
    "a:hsl(200, 50%, 25.5%);b:hsla(90deg, 30%, 30%, 40%);c:rgb(200, 30, 170);d:rgba(200, 0, 0, 1)\n" +
      "a:rgba(7, 0, 0, 1);b:rgb(7, var(--g), 0);c:linear-gradient(90deg, rgb(7, 0, 0), var(--c));d:rgb(0 0 0 / 50%)",
  ],
  [
    "the locals before a module see what is before them, and not its members",
    `name = "outer"
     M =
       seen = name
       (a, b) = (1, 2)
       a = a + b
       do println("made")
       rec down(n) = if n == 0 then "!" else down(n - 1)
     {{
       name = "member"
       show() = "{seen} {name} {a}{down(2)}"
     }}
     do println(M.show())`,
    "made\nouter member 3!",
  ],
  [
    "@i18n of a string takes its translation, and of a function gives it the language",
    `__i18n_51ceade11ee0ae73e2b41ed0feeafd1a(p1) = match I18n.lang() with | "fr" -> "{p1} dit bonjour" | _ -> "?" end
     word = | "fr" -> "oui" | _ -> "yes"
     older = | {en} -> "English" | _ -> "other"
     do println("{@i18n(word)} {@i18n(older)}")
     do I18n.set_lang("fr")
     do println("{@i18n("{1} say hello")} {@i18n("as it is")} {@i18n(word)} {@i18n(older)}")`,
    "yes English\n1 dit bonjour as it is oui other",
  ],
  [
    "@intl has plurals, choices and numbers",
    `function say(n, who) { @intl("{who, select, ann {She} other {They}} had {n, plural, =0 {nothing} one {# egg} other {# eggs, {who}}} ({0.5, number, percent})") }
     println("{say(0, "ann")}; {say(1, "x")}; {say(1200, "x")}")`,
    "She had nothing (50%); They had 1 egg (50%); They had 1,200 eggs, x (50%)",
  ],
  [
    "xml_parser goes by namespaces, not by prefixes",
    `${XML}rules = xml_parser {
       case <a:list xmlns:a="urn:a"><a:item a:id/></a:list>: "a {id}"
       case <list><item id/></list>: "plain {id}"
     }
     println(String.concat(", ", List.map(read(rules, _), [
       "<b:list xmlns:b='urn:a'><b:item id='0' b:id='1'/></b:list>",
       "<list xmlns='urn:a' xmlns:c='urn:a'><item c:id='2'/></list>",
       "<a:list xmlns:a='urn:other'><a:item a:id='3'/></a:list>",
       "<list xmlns:c='urn:a'><item c:id='0' id='4'/></list>",
       "<list><item xmlns='urn:a' id='5'/></list>"
     ])))`,
    "a 1, a 2, no, plain 4, no",
  ],
  [
    "{none} beside another case is one too",
    `function act(n) { if (n == 0) {none} else { match (n) { case 1: {step}; default: {steps: n} } } }
     println(match (act(0)) { case {none}: "none"; case {step}: "one"; case ~{steps}: "{steps}" })`,
    "none",
  ],
  [
    "a field called true may hold something",
    `type admin = {string true} or {false}
     function name(admin a) { match (a) { case {true: who}: who; case {false}: "nobody" } }
     function wrap(x) { {true: x} }
     println("{name({true: "ann"})} {name({false})} {name(wrap("bob"))} {if (wrap(void)) 1 else 0}")`,
    "ann nobody bob 1",
  ],
])("%s", async (_, source, expected) => {
  expect(await outputOf(source)).toBe(`${expected}\n`);
  const formatted = formatProject({ files: { "main.opa": source } }, {}, loadLibrary());
  expect(formatted.diagnostics).toEqual([]);
  expect(await outputOf(formatted.files["main.opa"])).toBe(`${expected}\n`);
});

test("Convert to classic keeps a lone name in a branch's braces what it was", async () => {
  const files = {
    "limits.opa": "high = 9\nlow = 1",
    "main.opa": `function order(a, b) { if (a > b) {gt} else if (a < b) {lt} else {eq} }
      function act(n) { if (n == 0) {none} else {step} }
      function pick(gt, c) { if (c) {gt} else {low} }
      println("{List.sort_with(order, [2, 3, 1])} {act(0) == {none}} {act(1) == {step}} {pick(high, true)} {pick(0, false)}")`,
  };
  const converted = formatProject({ files }, { to: "classic" }, loadLibrary());
  expect(converted.diagnostics).toEqual([]);
  expect(converted.files["main.opa"]).toContain("if c then gt else low");
  expect(await outputOf(Object.values(converted.files).join(""))).toBe("[1, 2, 3] true true 9 1\n");
});

test("a second = with no result after it is still a slip", () => {
  expect(errorsOf("a = 1\nsame = a = 2\nother = 3")).toMatchObject([{ range: { start: { line: 2 } } }]);
});

test("a misspelt variable in a branch's braces is still that", () => {
  expect(errorsOf("function f(count) { if (count > 0) {cuont} else {0} }")).toMatchObject([
    { code: "unknown-name", hints: [expect.stringContaining("Did you mean count?")] },
  ]);
});

test("a module with locals is sliced member by member", () => {
  const { ok, bindings } = checkSource(`db /stock : int
    Shop =
      prefix = "item "
    {{
      label(n : int) = "{prefix}{n}"
      left() = /stock
    }}
    @client show() = Shop.label(1)`);
  expect(ok).toBe(true);
  expect(Object.fromEntries(bindings.map(({ name, side }) => [name, side]))).toMatchObject({
    "Shop.label": "both",
    "Shop.left": "server",
  });
  expect(errorsOf(`M =\n  hidden = 1\n{{ shown = hidden }}\nx = M.hidden`)).toMatchObject([{ code: "unknown-member" }]);
});
