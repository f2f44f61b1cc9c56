// Each folder in cases/ has a file as someone might write it, and what Format and Convert make of it.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formatText } from "../../src/formatter.ts";

const cases = join(import.meta.dirname, "cases");
const format = (text, to?) => formatText("main.opa", text, to);

describe.each(readdirSync(cases))("%s", (name) => {
  const written = readFileSync(join(cases, name, "written.opa"), "utf8");
  test.each(["js-like", "classic"])("in the %s syntax", async (syntax) => {
    const { text, diagnostics } = format(written, syntax);
    expect(diagnostics).toEqual([]);
    await expect(text).toMatchFileSnapshot(join(cases, name, `${syntax}.opa`));
    expect(format(text).text).toBe(text);
  });
});

test.each([
  ["literals", "x = [0xFF, 1_000, 1.50, 1e3, 'a', \"\\u00e9\\{\", #00F, 2inch]\n"],
  ["spaces in strings", 'x = "a  \n     b\t"\n'],
  ["spaces in XHTML", "x =\n  <p>a   b <i> c </i>  \n    &amp; \\{ // d\n  </p>\n"],
  ["the gaps between elements", "x = <a/><b/>  <c/>\n"],
  ["the margin of elements side by side", "function f() {\n     <a/>\n\n     <p>\n       b\n     </p>\n}\n"],
  ["parentheses that end a hole", "x = (f(_))(1)\n"],
  ["parentheses that run an action", "x = [(#a = 1), #b = 2]\n"],
  ["a semicolon between elements", "function f() {\n  a = <a/>;\n  <b/>\n}\n"],
  ["an inactive block that is not Opa", "#<Ifstatic:OLD>\nnot   Opa at ( all\n#<End>\nx = 1\n"],
  ["a statement that a conditional cuts", "x = [1,   2 #<Ifstatic:MORE>, 3#<End>]\ny = 2\n"],
  [
    "a match that a conditional continues",
    "f(a) =\n  b = match a with\n    | 1 -> 2\n    #<Ifstatic:MORE>\n    | 3 -> 4\n    #<End>\n  b\n",
  ],
  ["a short file that both syntaxes accept", "x = [#a +<- b]\n"],
  ["Windows line ends and a byte-order mark", "\uFEFFx = 1\r\ny = 2\r\n"],
  ["an empty file", ""],
])("formatting keeps %s", (_, text) => {
  expect(format(text)).toMatchObject({ ok: true, text });
});

test("a file with a syntax error is given back with the error", () => {
  const text = "x   = 1\r\ny = (2";
  expect(format(text)).toMatchObject({ ok: false, text, diagnostics: [{ code: "unclosed-bracket" }] });
});

test.each([
  ["f = function int (x) { x }", "f = x -> x : int"],
  ["function f(d) { *d }", "f(d) = Dom.get_content(d)"],
  ['function f(d) { *d = "a" }', 'f(d) = {d} -> value <- "a"'],
  ["function f(end, then) { end + then }", "f(`end`, `then`) = `end` + `then`"],
  ["x = f(a, function(b) { b })", "x = f(a, (b -> b))"],
])("the classic syntax says %j in its own way", (text, expected) => {
  expect(format(text, "classic").text).toBe(`${expected}\n`);
});

test.each([
  ["f(d) = {d} +<- <p/>", "function f(d) { Dom.transform([{jq: d, verb: {append}, subject: {content: <p/>}}]) }"],
  ["f(default) = {default : int}", "function f(`default`) { {default: int {}} }"],
  ["database ./file\ndb /n : int", "// database ./file\ndatabase int /n"],
])("the JS-like syntax says %j in its own way", (text, expected) => {
  expect(format(text, "js-like").text).toBe(`${expected}\n`);
});

test("what a syntax cannot say is refused, at its line", () => {
  const text = 'x = 1\nf = function("a", b) { b }\n';
  const refusal = { code: "cannot-format", range: { start: { line: 2 } } };
  expect(format(text, "classic")).toMatchObject({ ok: false, text, diagnostics: [refusal] });
});

test("an inactive block that cannot be read is not converted, with a warning", () => {
  expect(format("#<Ifstatic:OLD>\nf( = \n#<End>\nprintln(1)\n", "classic")).toMatchObject({
    ok: true,
    text: "#<Ifstatic:OLD>\nf( = \n#<End>\ndo println(1)\n",
    diagnostics: [{ severity: "warning", code: "cannot-format" }],
  });
});

test("an argument that starts with conditional statements gets its braces in either case", () => {
  const { text } = format("x() = f(\n#<Ifstatic:LOG>\ndo log(1)\n#<End>\ng(2))\n", "js-like");
  expect(text.replace(/\s+/g, " ")).toContain("f( { #<Ifstatic:LOG> log(1) #<End> g(2) } )");
});
