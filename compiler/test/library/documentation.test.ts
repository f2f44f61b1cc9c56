import { expect, it } from "vitest";
import { loadLibrary } from "../support/index.ts";

const library = loadLibrary();

function publicSymbols(symbols) {
  return [...symbols]
    .filter(({ name, declaration }) => declaration.visibility === "public" && !name.startsWith("$"))
    .flatMap((symbol) => [symbol, ...publicSymbols(symbol.members?.values() ?? [])]);
}

function isDocumented(symbol) {
  return Boolean(symbol.declaration.doc?.trim()) || (symbol.aliasOf !== null && isDocumented(symbol.aliasOf));
}

it("gives every public value and module a doc comment", () => {
  const symbols = publicSymbols([...library.values.values()].flat());
  expect(symbols.map(({ fullName }) => fullName)).toContain("Map.To.key_list");
  expect(symbols.filter((symbol) => !isDocumented(symbol)).map(({ fullName }) => fullName)).toEqual([]);
});

it("gives every public type a doc comment", () => {
  const types = [...library.types.values()].filter(({ visibility }) => visibility !== "private");
  expect(types.map(({ name }) => name)).toContain("Date.date");
  expect(types.filter(({ doc }) => !doc?.trim()).map(({ name }) => name)).toEqual([]);
});
