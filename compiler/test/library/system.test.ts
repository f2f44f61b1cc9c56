import { expect, it } from "vitest";
import { compileSource, errorsOf, outputOf, runProgram } from "../support/index.ts";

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

const withFiles = (source) => ({
  files: {
    "main.opa": `import stdlib.io.file\n${source}`,
    "data/é.txt": "café",
    "data/deep/b.bin": { base64: "/wA=" },
  },
});

it("reads and writes a copy of the project's files", async () => {
  const output = await outputOf(
    withFiles(`
      println(File.read("./data/../../data/é.txt") + " " + Binary.to_hex(File.read("/data/deep/b.bin")))
      println("{File.mkdir("out")} {File.mkdir("out")} {File.mkdir("a/b")} {File.exists("/etc/passwd")}")
      bytes = Binary.of_string("one")
      File.write("out/x", bytes)
      Binary.add_string(bytes, "more")
      Binary.add_string(File.read("out/x"), "more")
      println(File.read("out/x"))
      println(String.concat(" ", LowLevelArray.to_list(Outcome.get(File.readdir(".")))))
      println(File.fold_dir_rec(function(all, _, path) { all + path + ";" }, "", "data"))
      println("{File.basename("a/b.css")} {File.dirname("/a/b")} {File.dirname("b")} {File.mimetype("b.css") ? ""}")`),
  );
  expect(output.trimEnd().split("\n")).toEqual([
    "café ff00",
    "true false false false",
    "one",
    "data main.opa out",
    "data/deep/b.bin;data/é.txt;",
    "b.css /a . text/css",
  ]);
});

it.each([
  ['println(File.read("nope"))', "There is no file nope"],
  ['File.write("no/x", "")', "there is no folder no"],
  ['File.write("data", "")', "is a folder"],
  ['inrange(1, 17, function(n) { File.write("f{n}", String.repeat(1048576, "x")) })', "f17 cannot be written"],
  ['inrange(0, 5000, function(n) { File.write("f{n}", "") })', "at most 5000 files"],
])("%s fails", async (source, words) => {
  expect((await runProgram(withFiles(source))).failure?.message).toContain(words);
});

it("keeps files out of the script of a program that does not use them, and out of the browser's reach", () => {
  expect(compileSource(withFiles('println(File.basename("a/b"))')).server.code).not.toContain("café");
  expect(errorsOf(withFiles("client function string f(path) { File.read(path) }"))).toHaveLength(1);
});
