import { describe, expect, test } from "vitest";
import { checkSource } from "../support/index.ts";

const SHOP = `type book = {int id, string title, list(string) tags, stringmap(int) stars, list(list(int)) grid}
database shop {
  int /stock
  stringmap(string) /notes
  book /books[{id}]
}
`;

/** The source marks the one expected diagnostic's range with « and ». */
function diagnosticIn(marked) {
  const source = marked.replace(/[«»]/g, "");
  const diagnostics = checkSource(source).diagnostics.filter(({ code }) => !code.startsWith("unused"));
  expect(diagnostics.map(({ message }) => message)).toHaveLength(1);
  const [diagnostic] = diagnostics;
  const lines = source.split("\n");
  const offsetOf = ({ line, column }) => lines.slice(0, line - 1).join("\n").length + (line > 1 ? 1 : 0) + column - 1;
  const [start, end] = [diagnostic.range.start, diagnostic.range.end].map(offsetOf);
  expect(`${source.slice(0, start)}«${source.slice(start, end)}»${source.slice(end)}`).toBe(marked);
  const edit = diagnostic.fixes[0]?.edits[0];
  return {
    ...diagnostic,
    text: [diagnostic.message, ...diagnostic.hints].join(" "),
    fixed: edit && source.slice(0, offsetOf(edit.range.start)) + edit.text + source.slice(offsetOf(edit.range.end)),
  };
}

describe("a mistake in a path gives one error", () => {
  test.each([
    ["x = /shop/«zzz» + 1", "The paths in /shop are /stock, /notes, /books."],
    ["/shop/«zzz»[a == 1]/b <- {c++, d: 1}", "The database has no path /shop/zzz."],
    ['/shop/stock <- «"none"»', "This has type string, but /shop/stock holds int."],
    ["x = /shop/notes[«1»]", "the key of /shop/notes is string."],
    ["x = /shop/books[«1»]", "the key of /shop/books is {int id}."],
    ["x = /shop/stock«[1]»", "Only a map or a set takes a key"],
    ["x = /shop«[1]»", "/shop only groups other paths"],
    ["x = /shop/books[title == «1»]", "compared with /shop/books[_]/title, which is string"],
    ["x = /shop/books[id in «1»]", "can only be looked up in list(int)"],
    ['x = /shop/books[title«[_]» == "a"]', "[_] stands for an item of a list"],
    ["x = /shop/books[stars «== Map.empty»]", "cannot compare maps"],
    ["x = /shop/books[order «tags»]", "cannot put lists in order"],
    ["x = /shop/books[«grid[_][_] == 1»]", "a list that is itself an item"],
    ['x = /shop/books[limit «"5"»]', "a query's limit is a number"],
    ["x = /shop/books[order id=«1»]", "the direction of an order"],
    ['x = /shop/books[{id: 1}]/stars«[> "a"]»', "inside another value"],
    ["x = /shop/books.{«tags[_]»}", "cannot go through [_]"],
    ["x = /shop/books.{id, «id»}", "chosen twice"],
    ["x = «@/shop/books[id > 1]/title»", "@ cannot refer"],
    ["x = /shop/notes«[?]»", "can only end a path that is written to"],
    ['/shop/notes«[?]» <- "a"', "one map with int keys"],
    ['/shop/notes["a"]«++»', "work on an int or a float"],
    ["/shop/stock «<+ 1»", "works on a list, but /shop/stock holds int"],
    ["/shop/books[{id: 1}]/tags <+ «1»", "each item of /shop/books[_]/tags is string."],
    ['/shop/books[{id: 1}]/tags <++ «"a"»', "as list(string)"],
    ["/shop/books[{id: 1}] <- {title: «1»}", "/shop/books[_]/title holds string."],
    ['«/shop/books <- {title: "a"}»', "write /shop/books[{id: …}]"],
    ["/shop/books[{id: 1}]/id«++»", "part of the key"],
    ['/shop/books[id > 1] <- {tags«[_]»: "a"}', "does not look at the items of /shop/books[_]/tags"],
  ])("%s", (line, words) => {
    expect(diagnosticIn(SHOP + line).text).toContain(words);
  });
});

describe("a mistake in a declaration gives one error, and none where the path is used", () => {
  test.each([
    ["database d { («int -> int») /p }\nx = /d/p", "int -> int is a function"],
    ["database d { «{xhtml body}» /p }\nx = /d/p/body", "xhtml only exists while a program runs"],
    ["database d { int /p«[{id}]» }\nx = /d/p[{id: 1}]", "a set holds records"],
    ['database d { int /p = «"a"» }\nx = /d/p', "int"],
    ["database d { int /p\n string /«p» }\nx = /d/p", "declared here as string, but it is already declared as int"],
    ["database d { {int a} /p\n int /p/«a» }\nx = /d/p", "inside /d/p"],
    ["database d { int /p/a\n int /«p» }\nx = /d/p", "paths are declared inside it"],
    ["database d { int /p = 1\n /p = «2» }\nx = /d/p", "already has another default"],
    ["database d { int /p\n /p«[_]» = 2 }\nx = /d/p", "is none of these"],
    ["database d { int /p = «/d/p» + 1 }\nx = /d/p", "before its own default is known"],
  ])("%s", (source, words) => {
    expect(diagnosticIn(source).text).toContain(words);
  });
});

describe("the fix makes the program valid", () => {
  test.each([
    `${SHOP}x = /shop/«stok»`,
    `${SHOP}x = /«stock»`,
    `${SHOP}x = /shop/books[{id: 1}]/«titel»`,
    `${SHOP}x = /shop/books[«titel» == "a"; order id]`,
    `${SHOP}/shop/books[{id: 1}] <- {«titel»: "a"}`,
    "database d { {int code} /p[{«cdoe»}] }",
    "database d { {int id, int n} /p[{id}]\n /p/«n» = 1 }",
  ])("%s", (source) => {
    expect(checkSource(diagnosticIn(source).fixed).ok).toBe(true);
  });
});

test("a wrong type points at the declaration", () => {
  const { related } = diagnosticIn(`${SHOP}/shop/stock <- «"none"»`);
  expect(related).toMatchObject([{ message: "/shop/stock is declared here.", range: { start: { line: 3 } } }]);
});

test("a partial write to a full path is a warning", () => {
  const source = "database d { {int id, int n} /p[{id}]\n /p[_] full }\n/d/p[{id: 1}]/n«++»";
  expect(diagnosticIn(source)).toMatchObject({ severity: "warning", code: "partial-write" });
});

test("two files may declare the same database", () => {
  const block = "database d { {int id, int n} /p[{id}]\n /p[_]/n = 1 }\n";
  expect(checkSource({ files: { "a.opa": block, "b.opa": `${block}/d/p[{id: 1}]/n++` } }).diagnostics).toEqual([]);
});

test("a path does not open another package's abstract type", () => {
  const files = {
    "a.opa": "package a\nabstract type secret = {int code}",
    "b.opa": "package b\nimport a\ndatabase d { secret /s }\nx = /d/s/code",
  };
  expect(checkSource({ files }).diagnostics).toMatchObject([{ code: "unknown-path", path: "b.opa" }]);
});
