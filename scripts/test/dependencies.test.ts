import { globSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import typescript from "typescript";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "../..");
const read = (path) => readFileSync(join(root, path), "utf8");

test("the built service imports nothing that an install without devDependencies lacks", () => {
  const imported = globSync("dist/server/*.js", { cwd: root })
    .flatMap((path) => typescript.preProcessFile(read(path)).importedFiles)
    .filter(({ fileName }) => !fileName.startsWith(".") && !isBuiltin(fileName))
    .map(({ fileName }) => fileName.match(/^(@[^/]+\/)?[^/]+/)[0]);
  const { dependencies } = JSON.parse(read("package.json"));
  expect(imported).toContain("express");
  expect(imported.filter((name) => !Object.hasOwn(dependencies, name))).toEqual([]);
});
