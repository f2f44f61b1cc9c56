import { expect, it } from "vitest";
import { runProgram } from "../support/index.ts";

const exiting = (code) => `import stdlib.system
  Scheduler.sleep(10, function() { println("timer") })
  println("before")
  void _ = System.exit(${code})
  println("after")`;

it("ends a program at System.exit(0), timers included", async () => {
  expect(await runProgram(exiting(0))).toMatchObject({ output: "before\n", failure: undefined });
});

it("reports any other exit code", async () => {
  const { output, failure } = await runProgram(exiting(3));
  expect([output, failure?.message]).toEqual(["before\n", "The program ended itself with System.exit(3)."]);
});

it("logs each check of a test suite, in order", async () => {
  const { logs } = await runProgram(`import stdlib.tests
    TestSuite.empty
      |> TestSuite.add(_, function() { OK.check_equal("sum", 1 + 1, 2) })
      |> TestSuite.add(_, function() { OK.check_equal("list", [1], [2]) })
      |> TestSuite.run`);
  expect(logs).toMatchObject([
    { level: "info", text: "OK: sum" },
    { level: "error", text: "KO: list: the result is [1] instead of [2]" },
  ]);
});
