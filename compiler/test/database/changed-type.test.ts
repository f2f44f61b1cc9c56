// A built app keeps its data when its program changes.
import { expect, test } from "vitest";
import { createMemoryEngine } from "../../../sandbox/src/database/memory-engine.ts";
import { runProgram } from "../support/index.ts";

async function readAs(oldType: string, value: string, newType: string) {
  const database = createMemoryEngine().open("app", { maxBytes: Infinity });
  await runProgram(`database d { ${oldType} /x }\n/d/x <- ${value}`, { database });
  return runProgram(`database d { ${newType} /x }\nprintln("{/d/x}")`, { database });
}

test.each([
  ["int", "2", "string"],
  ["string", '"2"', "int"],
  ["float", "1.5", "int"],
  ["int", "2", "bool"],
  ["bool", "true", "option(int)"],
  ["int", "2", "list(int)"],
  ["int", "2", "{int a}"],
  ["{int a}", "{a: 1}", "{string a}"],
  ["list({int a})", "[{a: 1}]", "list({int a, int b})"],
])("a stored %s, %s, is not read as a %s", async (oldType, value, newType) => {
  const { failure } = await readAs(oldType, value, newType);
  expect(failure?.message).toMatch(/does not have its path's type/);
});

test("a record's new field reads as its default", async () => {
  expect((await readAs("{int a}", "{a: 1}", "{int a, int b}")).output).toBe("{a = 1; b = 0}\n");
});
