import { expect, test } from "vitest";
import { checkSource, outputOf } from "../support/index.ts";

const files = { "a.opa": 'println("a")', "old.opa": "broken(" };
const warningsOf = (project) =>
  checkSource(project).diagnostics.map(({ severity, message }) => `${severity}: ${message}`);

test.each([
  ["app.conf", "app:\n  ./a.opa"],
  ["app.opack", "# sources\n--parser js-like a.opa -o app.js"],
])("a lone %s says what is compiled", async (path, text) => {
  const project = { files: { ...files, [path]: text, "nginx.conf": "server { listen 80; }" } };
  expect(await outputOf(project)).toBe("a\n");
  expect(warningsOf(project)).toEqual([`warning: ${path} says what is compiled, and leaves out old.opa.`]);
});

test("with two of them, or one that is out of date, every source is compiled", async () => {
  const sources = { "a.opa": 'println("a")', "b.opa": 'println("b")' };
  expect(await outputOf({ files: { ...sources, "x.conf": "x:\n a.opa", "y.conf": "y:\n b.opa" } })).toBe("a\nb\n");
  const stale = { files: { ...sources, "x.conf": "x:\n gone/long-ago.opa" } };
  expect(await outputOf(stale)).toBe("a\nb\n");
  expect(warningsOf(stale)).toEqual([expect.stringMatching(/^warning: x.conf .* not used.*no file gone/)]);
});

test("MAIN.OPA is source, and build output is not", async () => {
  const built = { "_build/a.opa": "(", "src/app.opx/b.opa": "(" };
  expect(await outputOf({ files: { "MAIN.OPA": 'println("a")', ...built } })).toBe("a\n");
});

test.each([
  ["é", "e\u0301"],
  ["e\u0301", "é"],
])("a composed and a decomposed accent are one name", async (inCode, inProject) => {
  const main = `println(@static_content("d${inCode}/caf${inCode}.txt")())
    println("{Map.To.key_list(@static_resource_directory("d${inCode}"))}")`;
  const project = { files: { "main.opa": main, [`d${inProject}/caf${inProject}.txt`]: "hi" } };
  expect(await outputOf(project)).toBe("hi\n[dé/café.txt]\n");
});

test("an import with another project's prefix is offered this project's package", () => {
  const conf = "app.view:\n  import birdy.model\n  a.opa\napp.model:\n  b.opa";
  expect(checkSource({ files: { "opa.conf": conf, "a.opa": "y = x", "b.opa": "x = 1" } }).diagnostics).toMatchObject([
    { code: "unknown-package", hints: ["Did you mean app.model?"] },
  ]);
});

test("a classic file that has only a typed definition to tell by gets its error at the mistake", () => {
  const { diagnostics } = checkSource("urls : list(string) =\n  [“/todos”]");
  expect(diagnostics).toMatchObject([{ code: "wrong-quotes", range: { start: { line: 2 } } }]);
});

test("a file that opa.conf forgets is named, beside the error that it causes", () => {
  const sources = { "page.opa": "x = Signup.id", "signup.opa": "module Signup { id = 1 }" };
  expect(warningsOf({ files: { ...sources, "opa.conf": "app:\n  page.opa" } }).sort()).toEqual([
    "error: There is no module called Signup.",
    "warning: opa.conf says what is compiled, and leaves out signup.opa.",
  ]);
  expect(warningsOf({ files: { ...sources, "opa.conf": "" } })).toEqual([
    "warning: opa.conf says what is compiled, and leaves out page.opa, signup.opa.",
  ]);
});
