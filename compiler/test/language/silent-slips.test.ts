import { describe, expect, test } from "vitest";
import { checkSource, renderDiagnostics } from "../support/index.ts";

const SERVE = 'Server.start(Server.http, {title: "t", ~page})';
const served = (code: string, markup: string) => `${code}\nfunction page() { ${markup} }\n${SERVE}`;
const clicked = (code: string) => served(code, "<p id=#out onclick={go}/>");
const found = (source: Parameters<typeof checkSource>[0]) =>
  checkSource(source).diagnostics.map(({ code, range }) => `${code} ${range.start.line}`);
const rendered = (source: string) => renderDiagnostics(checkSource(source).diagnostics);

function fixed(source: string) {
  const [{ range, text }] = checkSource(source).diagnostics[0].fixes[0].edits;
  const lines = source.split("\n");
  const line = lines[range.start.line - 1];
  return lines
    .with(range.start.line - 1, line.slice(0, range.start.column - 1) + text + line.slice(range.end.column - 1))
    .join("\n");
}

describe("a top-level name that is redefined as if to change it", () => {
  test.each([
    clicked("n = 0\nfunction go(_) { n = n + 1; #out = n }"),
    clicked("n = 5\nfunction go(_) { n = 0; #out = n }"),
    clicked('name = ""\nfunction go(_) { name = Dom.get_value(#out); #out = name }'),
    clicked("on = false\nfunction go(_) { on = true; #out = 1 }"),
    clicked(
      "items = [1]\nfunction add(x) { items = [x | items]; #out = List.length(items) }\nfunction go(_) { add(1) }",
    ),
    clicked("user = none\nfunction go(_) { user = some(1); #out = user ? 0 }"),
    served("n = 0", "<p id=#out onclick={function(_) { n = n + 1; #out = n }}/>"),
    "total = 0\nList.iter(function(x) { total = total + x; void }, [1])",
    "n = 0\ngo(_) = n = n + 1\n  Dom.transform([#out <- n])\npage() = <p id=#out onclick={go}/>",
  ])("warns once in %s", (source) => expect(found(source)).toEqual(["redefined-name 2"]));

  test.each([
    'title = "a"\nfunction heading() { title = title + "!"; <h1>{title}</h1> }',
    clicked("n = 0\nfunction go(_) { n = Dom.get_value(#out); #out = n }"),
    clicked("function go(_) { page = 1; #out = page }"),
    clicked("function go(_) { n = 1; n = n + 1; #out = n }"),
  ])("is silent on %s", (source) => expect(found(source)).toEqual([]));
});

describe("a dropped result", () => {
  const inFunction = (statement: string) =>
    `database int /n = 0\ncell = Mutable.make([1])\nfunction f(list(int) l, (int -> int) g, {int a} r) {\n${statement};\n(l, g, r) }`;

  test.each([
    ["/n < - 1", "<-, with no space"],
    ["/n == 1", "use /path <- value"],
    ["/n + 1", "use /path <- value"],
    ["r.a == 2", "use a single ="],
    ["List.add(1, l)", "List.add changes nothing"],
    ["List.add(1, cell.get())", "List.add changes nothing"],
    ["List.map(function(x) { x + 1 }, l)", "List.map changes nothing"],
    ["{r with a: 2}", "with makes a new record"],
    ["<p/>", "Put all the XHTML there"],
    ['if (r.a > 1) { "big" } else { "small" }', "only its last value"],
    ["String.length", "does not call it"],
  ])("%s", (statement, advice) => {
    expect(found(inFunction(statement))).toEqual(["dropped-result 4"]);
    expect(rendered(inFunction(statement))).toContain(advice);
  });

  test.each([
    "_ = 1 + 2",
    "void",
    "g(1)",
    "List.map(g, l)",
    'List.map(function(x) { println("{x}") }, l)',
    "List.map(function(x) { /n <- x }, l)",
    "List.map(function(x) { cell.set([x]) }, l)",
    "List.map(function(x) { #out = x }, l)",
    "Random.int(3)",
    "r.a > 1 && g(1) > 1",
    "if (r.a > 1) { g(1) } else { 0 }",
  ])("is silent on %s", (statement) => expect(found(inFunction(statement))).toEqual([]));

  test("the top level shows its values, so only a split arrow is a slip there", () => {
    const source = "database int /n = 0\n1 + 2;\n/n < - 1";
    expect(found(source)).toEqual(["dropped-result 3"]);
    expect(fixed(source)).toBe("database int /n = 0\n1 + 2;\n/n <- 1");
  });
});

describe("an id that no XHTML has", () => {
  test.each(['#reslt = "a"', "_ = Dom.get_value(#Result); void", 'Dom.hide(Dom.select_id("resutl"))'])("%s", (use) => {
    const source = served(`function go(_) { ${use} }`, '<p id="result" onclick={go}/>');
    expect(found(source)).toEqual(["unknown-id 1"]);
    expect(found(fixed(source))).toEqual([]);
  });

  test.each([
    ["nothing is near", "<p id=#other onclick={go}/>"],
    ["it is built", '<p id=#row1 onclick={go}>{List.init(function(n) { <i id="row{n}"/> }, 3)}</p>'],
    ["it is passed", '<p id=#row1 onclick={go}>{(function(id) { <i id={id}/> })("row2")}</p>'],
    ["it is in HTML", "<p id=#row1 onclick={go}>{Xhtml.of_string_unsafe(\"<i id='row2'></i>\")}</p>"],
  ])("is silent when %s", (_, markup) => expect(found(served("function go(_) { #row2 = 1 }", markup))).toEqual([]));
});

describe("the browser's values while a page is being made", () => {
  test.each([
    served("client n = 1", "<p>{n}</p>"),
    served("client n = Mutable.make(1)", "<p>{n.get()}</p>"),
    served("client n = Reference.create(1)", "<p>{Reference.get(n)}</p>"),
    served("client function f(x) { x + 1 }", "<p>{List.map(f, [1])}</p>"),
    served("", "<p>{Dom.get_value(#name)}</p>"),
    served("client n = 1\nfunction part(_) { <b>{n}</b> }", "<p>{List.map(part, [1])}</p>"),
    'client n = 1\nfunction start(_) { Resource.page("t", <p>{n}</p>) }\nServer.start(Server.http, {dispatch: start})',
    'client n = 1\nurls = parser { case "/": Resource.page("t", <p>{n}</p>) }\nServer.start(Server.http, {custom: urls})',
    '@client n = 1\nserver = Server.one_page_server("t", -> <p>{n}</p>)',
  ])("warns in %s", (source) => expect(found(source)).toEqual(["read-too-early 2"]));

  test.each([
    served("client n = 1", "<p id=#out onready={function(_) { #out = n }}/>"),
    served("client n = Reference.create(1)", "Reference.set(n, 2); <p/>"),
    served("", '#out = "soon"; <p id=#out/>'),
    served("client n = 1", "Scheduler.sleep(1000, function() { #out = n }); <p id=#out/>"),
    served("", "function go(_) { #out = Dom.get_value(#out) }\n<p id=#out onclick={go}/>"),
  ])("is silent on %s", (source) => expect(found(source)).toEqual([]));
});

test("a program with an error gets no such warnings, which could be its echoes", () => {
  expect(found('function f() { 1 + 2; 1 + "a" }')).toEqual([expect.stringMatching(/mismatch/)]);
});

describe("a function that is inserted but not called", () => {
  test.each([
    served("function total() { 1 }", "<p>{total}</p>"),
    'c = Mutable.make(0)\nprintln("{c.get}")',
    clicked("function total() { 1 }\nfunction go(_) { #out = total }"),
  ])("warns in %s, with a fix", (source) => {
    expect(found(source)).toEqual(["inserted-function 2"]);
    expect(found(fixed(source))).toEqual([]);
  });

  test("has no fix when it takes arguments", () =>
    expect(checkSource('println("{String.length}")').diagnostics).toMatchObject([
      { code: "inserted-function", fixes: [] },
    ]));
});
