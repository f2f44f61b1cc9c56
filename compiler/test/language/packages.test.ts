import { expect, test } from "vitest";
import { checkSource, errorsOf, outputOf } from "../support/index.ts";

const money = `package shop.money
abstract type Money.t = int
private type Money.rate = int
private secret = 3
module Money {
  function Money.t of_int(int n) { n + secret - 3 }
  function int to_int(Money.t m) { m }
  @package function inner() { 1 }
}`;
const withMoney = (main) => ({ files: { "main.opa": main, "money.opa": money } });

test.each(["shop.money", "shop.{money}", "shop.*"])("import %s shows a package's names", async (pattern) => {
  expect(await outputOf(withMoney(`import ${pattern}\nprint("{Money.to_int(Money.of_int(2))}")`))).toBe("2");
});

test.each([
  ["an abstract type's content", "x = Money.of_int(1) + 1", "type-mismatch"],
  ["a value made without its module", "x = Money.to_int(1)", "type-mismatch"],
  ["a private value", "x = secret", "private-name"],
  ["a private type", "function f(Money.rate r) { r }", "private-name"],
  ["a member that is kept to its package", "x = Money.inner()", "private-name"],
])("another package cannot use %s", (_, line, code) => {
  expect(errorsOf(withMoney(`import shop.money\n${line}`)).map((error) => error.code)).toEqual([code]);
});

test("opa.conf says what is compiled, in which package, and syntaxes mix", async () => {
  const files = {
    "opa.conf": "app:\n  import lib\n  src/main.opa\nlib:\n  ./src/lib.opa\n",
    "src/main.opa": 'println("main {Lib.n}")',
    "src/lib.opa": 'Lib = {{ n = 1 }}\ndo println("lib")',
    "notes/broken.opa": "this is not compiled (",
  };
  expect(await outputOf({ files })).toBe("lib\nmain 1\n");
});

test("a missing file in opa.conf is one error, with the file meant", () => {
  const errors = errorsOf({
    files: { "opa.conf": "app:\n  mian.opa\n  other.opa", "main.opa": "x = 1", "other.opa": "y = x" },
  });
  expect(errors).toMatchObject([{ code: "missing-file", path: "opa.conf", hints: ["Did you mean main.opa?"] }]);
});

test("importing an outside service is a warning, and using it is the error", () => {
  expect(checkSource("import stdlib.apis.twitter").diagnostics).toMatchObject([{ severity: "warning" }]);
  expect(errorsOf("import stdlib.apis.twitter\nfunction f(t) { Twitter.post(t) }")).toMatchObject([
    { range: { start: { line: 2 } }, hints: [expect.stringContaining("stdlib.apis.twitter, that is not available")] },
  ]);
});

test("an import of a package that only the original has is a warning", () => {
  expect(checkSource("import stdlib.widgets.tagcloud\nx = 1")).toMatchObject({
    ok: true,
    diagnostics: [{ severity: "warning" }],
  });
});

test("#<Ifstatic> reads the project's env", async () => {
  const files = { "main.opa": '#<Ifstatic:LOUD>\nprint("A")\n#<Else>\nprint("a")\n#<End>' };
  expect([await outputOf({ files, env: { LOUD: "1" } }), await outputOf({ files })]).toEqual(["A", "a"]);
});

test("static content comes from the project, and only from there", async () => {
  const main =
    'print(@static_content("./d/a.txt")())\nMap.iter(function(path, read) { print(" {path}={read()}") }, @static_content_directory("d/"))';
  expect(await outputOf({ files: { "main.opa": main, "d/a.txt": "A", "d/e/b.txt": "B" } })).toBe(
    "A d/a.txt=A d/e/b.txt=B",
  );
  for (const path of ["../package.json", "/etc/hostname", "constructor"]) {
    expect(errorsOf(`x = @static_content("${path}")`).map(({ code }) => code)).toEqual(["missing-file"]);
  }
});
