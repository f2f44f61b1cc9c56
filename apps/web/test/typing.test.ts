import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { closersTypedOver, pairToClose, scanOpa, scanScript } from "../src/editor/closers.ts";
import { course } from "../src/learn/course.ts";

/** Types into an empty file. Enter in an empty pair moves its closer a line down, as in the editor. */
function type(keys, scan = scanOpa) {
  let [before, after] = ["", ""];
  /** Counted from the end of the text, which typing does not move. */
  let added = [];
  for (const key of keys) {
    if (key === "\n" && /[([{>]$/.test(before) && /^([)\]}]|<\/)/.test(after)) after = `\n${after}`;
    before += key;
    const { length } = before + after;
    const located = added.map((pair) => ({
      ...pair,
      start: length - pair.fromEnd,
      end: length - pair.fromEnd + pair.closer.length,
    }));
    const typedOver = closersTypedOver(before + after, before.length, located, scan);
    const pair = typedOver.length === 0 && pairToClose(before, after, scan);
    if (typedOver.length > 0) after = after.slice(typedOver.at(-1).end - before.length);
    added = added.slice(typedOver.length);
    if (!pair) continue;
    after = pair.closer + after;
    added.unshift({ ...pair, inside: before.length, fromEnd: after.length });
  }
  return before + after;
}

test.each([
  'println("Oh :(")',
  'println("Oh :) {f("a]")} \\" \\{")',
  'function f() {\n  <ul>\n    <li>it\'s "(1"</li>\n  </ul>\n}',
  "x = if (a <b && c> d) 1 else 2",
  "x = a <b\ny = c> d",
  "x = List.filter(function(n) { f(n) <limit }, xs) |> g",
  "f(x) = if x <y then _ -> 1 else _ -> 2",
  "x = <div><b>1</></>",
  "x = f('(', '\"', ')')",
  'p = parser { case [^"(]* [a-z"] [(] [\\"]: 1 }',
  'x = { // :( "\n  /* [ */ 1\n}',
  "x = <a title='(' href=\"http://a/{b}\">1<br/></a>",
  "x = <form>\n<input id=#a>\n</form>\ny = f(1)",
  "function f() {\n<p>a<br>b</p>\n}",
  "x = f(<p><input></input><hr></p>, <img src={a}>)",
  "x = <div><!-- <b> {\n <i> --></div>",
  "x = <!-- <b> --><p>a</ p>",
])("%j comes out as typed", (text) => expect(type(text)).toBe(text));

test.each(['a {\n  background: url(http://a/b);\n  content: "{";\n}', "f(':(', \"{\", `[`) // (\ng([\n])"])(
  "the script %j comes out as typed",
  (text) => expect(type(text, scanScript)).toBe(text),
);

test.each([
  ['f([{a: "b', 'f([{a: "b"}])'],
  ['"a {f(', '"a {f()}"'],
  ["{\n// a }", "{\n// a }\n}"],
  ['f(":)', 'f(":)")'],
  ["if (a) <p><b>", "if (a) <p><b></b></p>"],
])("%j is closed as %j", (keys, text) => expect(type(keys)).toBe(text));

test("a closer for a bracket that was not closed by the editor takes no other's place", () => {
  const added = [{ opener: "{", inside: 1, start: 9, end: 10 }];
  expect(closersTypedOver("{\n{a: 1}\n}", 8, added, scanOpa)).toEqual([]);
});

const sources = [
  ...globSync("apps/web/{examples,templates}/**/*.{opa,css}").map((path) => [path, readFileSync(path, "utf8")]),
  ...course.flatMap(({ slug, solution }) =>
    Object.entries(solution.files).map(([path, text]) => [`${slug}/${path}`, text]),
  ),
].filter(([path]) => /\.(opa|css|js)$/.test(path));

test.each(sources)("%s comes out as typed", (path, text) => {
  expect(type(text, path.endsWith(".opa") ? scanOpa : scanScript)).toBe(text);
});

test.each([
  ["x = <div>|", "</div>"],
  ["x = <>|", "</>"],
  ['{ <a href="/" onclick={f}>| }', "</a>"],
  ["{ <div>\n<p>|\n</div> }", "</p>"],
  ["{ <div>|text</div> }", null],
  ["x = <br>|", null],
  ["x = <p/>|", null],
  ["x = <p>a</p>|", null],
  ["x = <p>a >|", null],
  ["x = <p onclick={_ ->|", null],
  ["x = a >|", null],
  ['x = "<b>|', null],
  ["// <b>|", null],
])("the closing tag at %j is %s", (text, tag) => {
  const [before, after] = text.split("|");
  expect(pairToClose(before, after, scanOpa)?.closer ?? null).toBe(tag);
});
