import { expect, test } from "vitest";
import { parse, show } from "./show.ts";

function height(root) {
  let tallest = 0;
  for (const pending = [[root, 0]]; pending.length > 0;) {
    const [node, depth] = pending.pop();
    tallest = Math.max(tallest, depth);
    for (const child of Object.values(node)) {
      if (typeof child === "object" && child !== null) pending.push([child, depth + (child.kind ? 1 : 0)]);
    }
  }
  return tallest;
}

const many = (piece) => piece.repeat(5000);

test.each([
  ...["(", "[", "{a: ", "f(", "<b>", '"{', "- ", "function(a) {", "if (a) "].map((piece) => [
    `x = ${many(piece)}`,
    "js-like",
  ]),
  ...["(", "{a = ", "a -> ", "{{ a = "].map((piece) => [`x = ${many(piece)}`, "classic"]),
  ...[".a", "()", " ? a"].map((piece) => [`x = a${many(piece)}`, "js-like"]),
  [`type t = ${many("list(")}`, "js-like"],
  [`function f(${many("[")}`, "js-like"],
  [`x = /a[${many("not ")}a == 1]`, "js-like"],
  [`x = parser {${many("(")}`, "js-like"],
  [many("module M {"), "js-like"],
])("deep nesting %# is one error, and the next declaration is still read", (text, syntax) => {
  const { diagnostics, declarations } = parse(`${text}\ny = 1`, { syntax });
  expect(diagnostics.map(({ message }) => message)).toEqual(["This code nests too deep: the limit is 500 levels."]);
  expect(show(declarations.at(-1))).toBe("y = 1");
});

test("the limit is a setting", () => {
  expect(parse("x = [[[1]]]", { maxNesting: 4 }).diagnostics).toEqual([]);
  expect(parse("x = [[[[1]]]]", { maxNesting: 4 }).diagnostics).toMatchObject([{ code: "too-deep" }]);
});

test("a limit beyond the stack still gives a diagnostic", () => {
  const { diagnostics } = parse(`x = ${"[".repeat(100_000)}`, { maxNesting: 1e6, syntax: "js-like" });
  expect(diagnostics).toMatchObject([{ code: "too-deep" }]);
});

test.each([
  ...[" + 1", " <+> <b/>", " |> f", " && a"].map((piece) => `x = a${many(piece)}`),
  `x = ${many("if (a) 1 else ")}2`,
  `x = ${many("if a then 1 else ")}2`,
  `x = [${many("a, ")}]`,
  `function f() {\n${many("a = 1\n")}a }`,
  `f() =\n${many(" a = 1\n")} a`,
  `x = ${many("<b/>")}`,
])("a long flat run %# gives a low tree", (text) => {
  const { diagnostics, declarations } = parse(text);
  expect(diagnostics).toEqual([]);
  expect(height(declarations)).toBeLessThan(120);
});

test("a long run of operators keeps its order", () => {
  const [{ value }] = parse(
    `x = 0${Array.from({ length: 101 }, (_, index) => ` - ${index + 1}`).join("")}`,
  ).declarations;
  expect(show(value)).toMatch(/^block\(\$part0 = \(+0 - 1\) - 2\).* - 100\); \(\$part0 - 101\)\)$/);
});

test("a file that is not Opa gives a bounded number of errors", () => {
  expect(parse("x = (\n".repeat(2000)).diagnostics).toHaveLength(100);
});
