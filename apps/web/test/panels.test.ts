import { expect, test } from "vitest";
import { codeFrame } from "../src/panels/code-frame.ts";
import { consoleLines } from "../src/panels/console-lines.ts";
import { printCommand } from "../src/panels/mongo-shell.ts";
import { searchLibrary } from "../src/panels/search-library.ts";
import { pathInApp, urlOf } from "../src/preview/address.ts";

const range = (line, column, endLine, endColumn) => ({
  start: { line, column },
  end: { line: endLine, column: endColumn },
});

test("a code frame marks the first line of a range", () => {
  expect(codeFrame("a\r\n  f(x) + 1\r\nb", range(2, 5, 2, 6))).toEqual({ before: "f(", marked: "x", after: ") + 1" });
  expect(codeFrame("\uFEFFab\ncd", range(1, 2, 2, 2))).toEqual({ before: "a", marked: "b", after: "" });
  expect(codeFrame("ab", range(1, 3, 1, 3)).marked).toBe(" ");
  expect(codeFrame("ab", range(9, 1, 9, 1))).toBeNull();
});

test("the console joins pieces of a line, and tells of a fatal error once", () => {
  const error = { kind: "runtime", message: "boom" };
  const events = [
    { kind: "output", text: "a" },
    { kind: "output", text: "b\n" },
    { kind: "output", text: "c\n" },
    { kind: "log", side: "client", level: "warning", text: "d" },
  ];
  const summary = (lines) => lines.map(({ side, level, text }) => `${side} ${level} ${text}`);
  const expected = ["server info ab", "server info c", "client warning d", "server error boom"];
  expect(summary(consoleLines(events, error))).toEqual(expected);
  expect(summary(consoleLines([...events, { kind: "error", side: "server", error }], error))).toEqual(expected);
});

test.each([
  [
    { operation: "find", filter: { "a.b": NaN }, sort: [["n", -1]], limit: 2 },
    'db.c.find({ "a.b": NaN }).sort({ n: -1 }).limit(2)',
  ],
  [
    { operation: "updateOne", filter: {}, update: { $inc: { n: 1 } }, upsert: true },
    "db.c.updateOne({}, { $inc: { n: 1 } }, { upsert: true })",
  ],
  [
    { operation: "deleteMany", collection: "a.b", filter: { _id: ["x"] } },
    'db.getCollection("a.b").deleteMany({ _id: ["x"] })',
  ],
])("a command reads as in the MongoDB shell", (command, text) => {
  expect(printCommand({ collection: "c", ...command })).toBe(text);
});

test("the library search puts names before docs, and needs every word", () => {
  const entry = (name, doc = "", kind = "function") => ({ name, doc, kind, signature: "" });
  const entries = [entry("List.iter", "Like map."), entry("List.mapi"), entry("List.map"), entry("Map", "", "module")];
  const names = (query) => searchLibrary(entries, query).map(({ name }) => name);
  expect(names("MAP")).toEqual(["Map", "List.map", "List.mapi", "List.iter"]);
  expect(names("list like")).toEqual(["List.iter"]);
  expect(names(" ")).toEqual(["Map"]);
});

test.each([
  ["about?x=1#top", "/about?x=1#top"],
  ["http://localhost:8080/activate/a", "/activate/a"],
  ["localhost:8080/a", "/a"],
  ["http://token.localhost:9000/a b", "/a%20b"],
  ["https://example.org/a", null],
  ["//example.org/a", null],
  ["javascript:alert(1)", null],
])("the address %s is %s in the app", (address, path) => {
  expect(pathInApp(address, ["http://token.localhost:9000/"])).toBe(path);
});

test.each(["//example.org", "@example.org", ".example.org"])("the path %s stays on the visitor's host", (path) => {
  expect(new URL(urlOf("http://token.localhost/", path)).host).toBe("token.localhost");
});
