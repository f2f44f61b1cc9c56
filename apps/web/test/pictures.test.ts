import { readdirSync } from "node:fs";
import { expect, test } from "vitest";

const list = (folder) => readdirSync(new URL(`../${folder}`, import.meta.url)).sort();

test("each example has a light and a dark picture, from scripts/example-pictures.ts", () => {
  const expected = list("examples").flatMap((name) => [`${name}-dark.webp`, `${name}-light.webp`]);
  expect(list("pictures")).toEqual(expected.sort());
});
