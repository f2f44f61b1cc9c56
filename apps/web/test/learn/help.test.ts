import { expect, test } from "vitest";
import { difference } from "../../src/learn/difference.ts";
import { partsOf } from "../../src/learn/format/snippets.ts";

const block = (info: string, code: string) => `\`\`\`${info}\n${code}\n\`\`\``;

test("a text is cut at the examples that run, and loses nothing", () => {
  const pieces = [
    `Before\n${block("opa", "fragment")}\n${block("css file=a.css", "p {}")}`,
    block("opa run", "a = 1"),
    block("opa continue page", "b = a"),
    block("opa run", "c = 1"),
    "After",
  ];
  const parts = partsOf(pieces.join("\n"));
  expect(parts.map(({ markdown }) => markdown)).toEqual(pieces);
  expect(parts.map(({ files }) => files)).toEqual([
    undefined,
    { "a.css": "p {}\n", "main.opa": "a = 1\n" },
    { "a.css": "p {}\n", "main.opa": expect.stringMatching(/^import .*\na = 1\nb = a\n\nServer\.start/) },
    { "a.css": "p {}\n", "main.opa": "c = 1\n" },
    undefined,
  ]);
});

test("a difference names the lines to add and to take out, whatever their indentation", () => {
  const shown = (own: string, solution: string) =>
    difference(own, solution).map(({ change, index }) => `${change} ${index}`);
  expect(shown("a\r\n    b\r\nc\r\n\r\n", "x\na\n  b\nd\n")).toEqual([
    "added 0",
    "same 1",
    "same 2",
    "removed 2",
    "added 3",
  ]);
  expect(shown("", "a\n")).toEqual(["added 0"]);
});
