import { expect, test } from "vitest";
import { answerQuery } from "../../src/ide/index.ts";
import { checkSource, errorsOf, loadLibrary, projectOf } from "../support/index.ts";

const source = "function double(n) { n + n }\nx = double(1)";
const where = "where 'a is int, float or string";
const ask = (kind, column) =>
  answerQuery(projectOf(source), loadLibrary(), { kind, path: "main.opa", position: { line: 2, column } });

test("a binding keeps its plain type, and shows the constraint beside it", () => {
  expect(checkSource(source).bindings[0]).toMatchObject({
    type: "'a -> 'a",
    constraints: where,
    unwrittenType: `'a -> 'a ${where}`,
  });
});

test("hover, signature help and completion show it", () => {
  expect(ask("hover", 6).signature).toBe(`double : 'a -> 'a ${where}`);
  expect(ask("signature", 12).label).toBe(`double('a n) -> 'a ${where}`);
  expect(JSON.stringify(ask("completion", 8))).toContain(`'a -> 'a ${where}`);
});

test("each variable has its own", () => {
  const [{ unwrittenType }] = checkSource("function f(a, b, c) { (a * a, b, c + c) }").bindings;
  expect(unwrittenType).toBe("'a, 'b, 'c -> ('a, 'b, 'c) where 'a is int or float, and 'c is int, float or string");
});

test("an error that prints such a type says it too", () => {
  const [{ hints }] = errorsOf("function double(l) { List.map(function(n) { n + n }, l) }\nx = double(true)");
  expect(hints).toContain("Here 'a is int, float or string.");
});
