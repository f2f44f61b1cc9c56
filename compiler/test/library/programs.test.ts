// Each program in programs/ says what it prints in `//> line` comments.
// A `//! expression => words` comment is an expression that fails, after the program, with those words.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { outputOf, runProgram } from "../support/index.ts";

const folder = new URL("programs/", import.meta.url);
const SHOW = '\nfunction show(value) { println("{value}") }\n';
const sources = new Map(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), "utf8")]));

async function expectToPrint(source) {
  const expected = [...source.matchAll(/\/\/> (.*)$/gm)].map(([, line]) => line);
  expect(expected).not.toEqual([]);
  expect((await outputOf(source + SHOW)).split("\n")).toEqual([...expected, ""]);
}

describe.each([...sources])("%s", (_name, source) => {
  it("prints what its comments say", () => expectToPrint(source));

  it.each([...source.matchAll(/^\/\/! (.*) => (.*)$/gm)].map((found) => found.slice(1)))(
    "%s fails",
    async (expression, words) => {
      const { failure } = await runProgram(`${source}\nignore(${expression})${SHOW}`);
      expect(failure?.message).toContain(words);
    },
  );
});

describe.each([
  ["maps.opa", "Map"],
  ["sets.opa", "Set"],
])("the other kinds of %s", (file, module) => {
  const through = (other) =>
    sources
      .get(file)
      .replaceAll(`${module}.`, `${other}.`)
      .replace(/^\/\/!.*$/gm, "");

  it(`Int${module} does the same`, () => expectToPrint(through(`Int${module}`)));

  it(`${module}_make does the same`, () =>
    expectToPrint(`Made = ${module}_make(Order.make(Int.ordering))\n${through("Made")}`));
});
