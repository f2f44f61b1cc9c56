import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ESLint } from "eslint";
import typescript from "typescript";
import { expect, test } from "vitest";
import { dependencyOrder } from "../../compiler/src/model/dependency-order.ts";

const root = join(import.meta.dirname, "../..");

test("no files of the runtime import each other in a circle, even for a type", () => {
  const files = globSync("compiler/runtime/**/*.ts", { cwd: root });
  const importsOf = (file) =>
    typescript
      .preProcessFile(readFileSync(join(root, file), "utf8"))
      .importedFiles.map(({ fileName }) => join(dirname(file), fileName));
  expect(files.flatMap(importsOf)).toContain(join("compiler/runtime/server/host.ts"));
  expect(dependencyOrder(files, importsOf).filter((group) => group.length > 1)).toEqual([]);
});

const eslint = new ESLint({ cwd: root });

test.each([
  ["slice/a.ts", 'export * from "../model/core.ts";', []],
  ["types/database/a.ts", 'export * from "../checker.ts";', []],
  ["index.ts", 'export * from "./ide/index.ts";', []],
  ["model/a.ts", 'export type { Checker } from "../types/checker.ts";', ["backwards"]],
  ["types/check/a.ts", 'import "../../slice/index.ts";', ["backwards"]],
  ["resolve/a.ts", 'export type A = import("../analysis.ts").Analysis;', ["backwards"]],
  ["ide/a.ts", 'import "../index.ts";', ["backwards"]],
  ["optimize/a.ts", "export {};", ["unlisted"]],
])("the linter holds the compiler's order in %s: %s", async (path, code, expected) => {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, "compiler/src", path) });
  expect(messages.map(({ messageId }) => messageId)).toEqual(expected);
});
