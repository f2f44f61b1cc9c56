import { expect, test } from "vitest";
import { checkSource, outputOf, runProgram } from "../support/index.ts";

const DATA = `database d { intmap(int) /rank }
  /d/rank[1] <- 30
  /d/rank[2] <- 10
  /d/rank[3] <- 20
  type id = {int id}
  list(id) ids = [{id: 1}, {id: 2}]
  function rank(int n) { /d/rank[n] }
  function html(xhtml x) { println(Xhtml.to_string(x)) }\n`;
const STRINGIFIER = '@stringifier(id) function show(id x) { "#{rank(x.id)}" }\n';

test.each([
  ["an iterator", "html(<p>{Iter.map(rank, Iter.of_list([1, 2]))}</p>)", "<p>3010</p>"],
  [
    "an iterator in polymorphic code",
    "function p(x) { <p>{x}</p> }\nhtml(p(Iter.map(rank, Iter.of_list([3]))))",
    "<p>20</p>",
  ],
  [
    "a stringifier in a list",
    `${STRINGIFIER}println("{ids} { {a: some(ids)} }")`,
    "[#30, #10] {a = {some = [#30, #10]}}",
  ],
  ["a stringifier in an attribute", `${STRINGIFIER}html(<p class={ids}/>)`, '<p class="#30 #10"></p>'],
  ["a stringifier in the library", `${STRINGIFIER}html(XmlConvert.of_alpha(ids))`, "#30#10"],
  ["an xmlizer", "@xmlizer(id) function show(id x) { <b>{rank(x.id)}</b> }\nhtml(<>{ids}</>)", "<b>30</b><b>10</b>"],
  [
    "a comparison",
    'println("{List.sort_with(function(a, b) { Int.ordering(rank(a), rank(b)) }, [1, 2, 3])}")',
    "[2, 3, 1]",
  ],
  [
    "a map's order",
    'M = Map_make(Order.make_by(rank, Order.default))\nprintln("{M.To.key_list(M.add(1, 0, M.add(2, 0, M.add(3, 0, M.empty))))}")',
    "[2, 3, 1]",
  ],
  [
    "a table's hash, while others add to the table",
    `t = Hashtbl.make(function(n) { "{rank(n)}" }, \`==\`, 4)
    List.iter(function(job) { @wait(job) }, List.map(function(n) { @spawn(Hashtbl.add(t, n, n * 2)) }, [1, 2, 3]))
    println("{Hashtbl.size(t)} {Hashtbl.try_find(t, 3) ? 0}")`,
    "3 6",
  ],
])("%s can wait", async (_, source, printed) => {
  expect(await outputOf(DATA + source)).toBe(`${printed}\n`);
});

test.each([
  ["client function f() { Dom.bind_beforeunload_confirmation(function(_) { some(ask()) }) }", "cannot-wait"],
  [
    'client function f() { [{propagation_handler: function(_) { {stop_propagation: ask() == "", prevent_default: false} }}] }',
    "cannot-wait",
  ],
  ["database d { int /n }\nfunction f() { @atomic(/d/n <- /d/n + 1) }", "cannot-wait"],
  [
    'type t = {int n}\n@stringifier(t) protected function show(t _) { "s" }\nclient function f(list(t) l) { "{l}" }',
    "protected-in-browser",
  ],
])("what cannot wait is told so: %s", (source, code) => {
  const { diagnostics } = checkSource(`exposed function ask() { "?" }\n${source}`);
  expect(diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
});

test.each([
  ['{avl_height: 1, name: "x"} == {avl_height: 1, name: "x"}', "true"],
  ["({avl_empty}, {avl_height: 2.})", "{f1 = {avl_empty = {}}; f2 = {avl_height = 2.0}}"],
  ["({`$avl_empty`}, {`$avl_height`: 1} < {`$avl_height`: 2})", "{f1 = {$avl_empty = {}}; f2 = true}"],
  ["OpaSerialize.String.serialize({`$avl_height`: 1, `a$`: 2})", '{"a$":2,"$avl_height":1}'],
  ["{`valueOf#`: 1, valueOf: 2, `1 a`: 3, `1`: 4}", "{1 = 4; 1 a = 3; valueOf = 2; valueOf# = 1}"],
  ["({`10`: 1, `9`: 2} < {`10`: 2, `9`: 1}, {`9`: 2, `10`: 1})", "{f1 = true; f2 = {10 = 1; 9 = 2}}"],
  ["(function(a, b) { a < b || b >= a || a <= a })(0. / 0., 1.)", "false"],
  [
    'Option.map(Json.serialize, Json.deserialize("\\{\\"b\\":\\"\\\\\\":\\",\\"2\\":1,\\"1\\":2}"))',
    '{some = {"b":"\\":","2":1,"1":2}}',
  ],
  ["(function(r) { r.true })({true}) == void", "true"],
  ["(function({false: x, ...}) { x })({false}) == void", "true"],
  ["(function(r) { {r with true: void} })({true}) == {true}", "true"],
  ["@catch(function(_) { 7 }, @wait(@spawn(1 / Random.int(1))))", "7"],
  ['Map.get("a", Map.From.assoc_list([("a", 1), ("a", 2)]))', "{some = 1}"],
  ["Xhtml.to_string(<>{ {hd: 1, tl: 2} }{ {none: 3} }{ {none} }</>)", "{hd = 1; tl = 2}{none = 3}"],
  ["Xhtml.to_string(<>{ {some: 2.} }</>)", "2.0"],
  ["Float.to_formatted_string(false, some(2), 3.)", "3"],
  ["Float.to_formatted_string(false, some(2), 3.14159)", "3.14"],
  ["Float.to_formatted_string(true, some(0), 3.)", "3"],
  ["Float.to_formatted_string(true, none, 3.)", "3.0"],
  ['(Float.of_string("1.5 kg"), Float.of_string("kg"))', "{f1 = 1.5; f2 = NaN}"],
])("%s is %s", async (expression, printed) => {
  expect(await outputOf(`result = ${expression}\nprintln("{result}")`)).toBe(`${printed}\n`);
});

test.each([
  ["float", "-0.", "1. / back", "-Infinity"],
  ["int", "9007199254740991 + 1", "back", "9007199254740992"],
  ["{nil} or {int hd, t tl}", "{hd: 1, tl: {hd: 2, tl: {nil}}}", "back", "[1, 2]"],
  ["{nil} or {int hd, int tl}", "{hd: 1, tl: 2}", "back", "{hd = 1; tl = 2}"],
  ["{int nil} or {int hd, t tl}", "{hd: 1, tl: {nil: 2}}", "back", "{hd = 1; tl = {nil = 2}}"],
])("a %s, %s, is serialised, read and shown whole", async (type, value, shown, printed) => {
  const source = `type t = ${type}
    t value = ${value}
    t back = Option.get(OpaSerialize.String.unserialize(OpaSerialize.String.serialize(value)))
    println("{${shown}}")`;
  expect(await outputOf(source)).toBe(`${printed}\n`);
});

test("a circular local is reported in Opa's words", async () => {
  const { failure } = await runProgram("function f() { recursive x = g() + 1 and function g() { x }; x }\nf()");
  expect(failure.message).toBe("x is used while its own value is still being computed.");
});
