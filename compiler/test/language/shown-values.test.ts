import { expect, test } from "vitest";
import type { ProgramMessage } from "../../runtime/host-protocol.ts";
import { compile } from "../../src/index.ts";
import { compileSource, loadLibrary, loadServer, projectOf, renderDiagnostics } from "../support/index.ts";

function run(source: string) {
  const { program, diagnostics } = compile(projectOf(source), loadLibrary(), { showValues: true });
  if (!program) throw new Error(renderDiagnostics(diagnostics));
  const messages: ProgramMessage[] = [];
  const receive = loadServer(program)((message) => messages.push(message));
  receive({ kind: "start", args: [], seed: new Uint8Array(32), headHtml: "" });
  const values = messages
    .filter((message) => message.kind === "value")
    .sort((a, b) => a.site - b.site)
    .map((value) => ({ ...value, ...program.valueSites![value.site] }));
  const lines = values.map(({ name, text, type }) => `${name ? `${name} = ` : ""}${text} : ${type}`);
  return { program, values, lines, others: messages.filter(({ kind }) => kind !== "value") };
}

test.each([
  ["1 + 2", "3 : int"],
  ["1. + 2.", "3.0 : float"],
  ['"a\\"\\{\\n" + "b"', '"a\\"\\{\\nb" : string'],
  ["1 < 2", "true : bool"],
  ["[1., 2.5]", "[1.0, 2.5] : list(float)"],
  ['(1, "a")', '(1, "a") : (int, string)'],
  ["some([true])", "{some: [true]} : option(list(bool))"],
  ["none", "{none} : option('a)"],
  ["Math.PI", "3.141592653589793 : float"],
  ["String.length", "‹function› : string -> int"],
  ['StringMap.add("a", 1., StringMap.empty)', '{"a" => 1.0} : '],
  ["IntSet.add(2, IntSet.add(1, IntSet.empty))", "{1, 2} : "],
  ["Reference.create(1)", "reference(1) : reference(int)"],
  ["Mutable.make(1)", "‹Mutable.t› : Mutable.t(int)"],
  ["Date.milliseconds(86400000)", "1970-01-02 00:00:00 UTC : Date.date"],
  ['<b class="x">{1 < 2} &lt;</b>', '<b class="x">true &lt;</b> : xhtml'],
  ['do {a = 1; b = "x"}', '{a = 1; b = "x"} : '],
])("%s shows as %s", (source, expected) => {
  expect(run(source).lines).toEqual([expect.stringContaining(expected)]);
});

test("definitions are shown, but not functions, void, the browser's values or what is dropped on purpose", () => {
  const { lines, values } = run(`x = 20 + 1
    y = x
    (a, b) = (x, "b")
    module M { z = x * 2 }
    function double(int n) { n * 2 }
    client c = 1
    _ = double(1)
    println("out")
    double;
    x;
    double(
      x)`);
  expect(lines).toEqual([
    "x = 21 : int",
    "y = 21 : int",
    "a = 21 : int",
    'b = "b" : string',
    "M.z = 42 : int",
    "‹function› : int -> int",
    "21 : int",
    "42 : int",
  ]);
  expect(values.at(-1)!.range).toMatchObject({ start: { line: 11 }, end: { line: 12 } });
});

test("showing runs nothing of the program", () => {
  const { lines, others, program } = run(`type t = {int n}
    @stringifier(t) client function string say(t _) { println("stringifier"); "t" }
    t one = {n: 1}
    numbers = Iter.map(function(n) { println("drained"); n }, Iter.of_list([1]))
    later = Lazy.make(function() { println("forced"); 1 })`);
  expect(lines).toEqual(["one = {n: 1} : t", "numbers = ‹iter› : iter(int)", "later = ‹Lazy.t› : Lazy.t(int)"]);
  expect(others).toEqual([{ kind: "started" }]);
  expect(program.client).toBeNull();
});

test("the values before a failure are shown, and markup that cannot be written fails nothing", () => {
  const { lines, others } = run('bad = Xhtml.add_attribute_unsafe("a b", "", <p/>)\nx = 1 + 1\ny = int error("stop")');
  expect(lines).toEqual(["bad = ‹value› : xhtml", "x = 2 : int"]);
  expect(others).toMatchObject([{ kind: "failure", failure: { message: expect.stringContaining("stop") } }]);
});

test("huge, shared and circular values take little room", () => {
  const { values, others } = run(`type tree = {leaf} or {tree left, tree right}
    type ring = {reference(option(ring)) next}
    function twice(n, f, x) { if (n == 0) { x } else { twice(n - 1, f, f(x)) } }
    List.init(function(n) { n }, 100000);
    twice(60, function(tree t) { tree {left: t, right: t} }, {leaf});
    twice(28, function(s) { s + s }, "a");
    twice(60, function(x) { <>{x}{x}</> }, <></>);
    twice(60, function(x) { <i>{x}{x}</i> }, <b/>);
    twice(100000, function(x) { <>{x}a</> }, <></>);
    { ring r = {next: Reference.create(none)}; Reference.set(r.next, some(r)); r }`);
  expect(others).toEqual([{ kind: "started" }]);
  expect(values).toHaveLength(7);
  for (const { text, html = "" } of values) {
    expect(text).toMatch(/…|very long/);
    expect(text.length).toBeLessThan(1300);
    expect(html.length).toBeLessThan(11_000);
  }
});

test("of too many values, the expressions are kept", () => {
  const { lines } = run(`${Array.from({ length: 250 }, (_, n) => `x${n} = ${n}`).join("\n")}\nx249 + 1`);
  expect([lines.length, lines.at(-1)]).toEqual([200, "250 : int"]);
});

test("no script has any of it unless asked, and the browser's never", () => {
  const source = `protected secret = "hunter2"
    Server.start(Server.http, {title: "t", page: function() { <p id=#p onclick={function(_) { #p = 1 }}/> }})`;
  const plain = compileSource(source);
  expect(plain.server.code).not.toContain("showValue");
  expect(run(source).program.client).toEqual(plain.client);
});
