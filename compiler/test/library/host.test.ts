// The parts of the library that depend on what the host gives or takes: arguments and the log.
import { describe, expect, it } from "vitest";
import { outputOf, runProgram } from "../support/index.ts";

describe("CommandLine", () => {
  const main = `
    function note(value, seen) { seen ++ ["{value}"] }
    function more(seen) { parser { case n=Rule.natural: {opt_params: note(n, seen)} } }
    function word(seen) { parser { case w=Rule.ident: note("<{w}>", seen) } }
    seen = CommandLine.filter({
      title: "Options",
      init: [],
      anonymous: [{filter: "word", description: "A word", parse: word}],
      parsers: [
        CommandLine.switch(["-v", "--verbose"], "Says more")(note("verbose", _)),
        CommandLine.int(["--port"], "The port", "N")(note),
        CommandLine.float(["--ratio"], "", "")(note),
        CommandLine.bool(["--fast"], "", "")(note),
        CommandLine.string(["--name"], "", "")(note),
        CommandLine.text(["--text"], "", "")(note),
        CommandLine.case(["--size"], [("s", 1), ("l", 3)], "", "")(note),
        {CommandLine.default_parser with names: ["--many"], on_param: more},
        {CommandLine.default_parser with names: ["--one"], on_param: CommandLine.singleton(word)},
        {CommandLine.default_parser with names: ["--never"], on_param: CommandLine.no_params}
      ]
    })
    println("{seen} of {List.length(CommandLine.args())}")`;
  const project = (line) => ({ files: { "main.opa": main }, args: line ? line.split(" ") : [] });

  it.each([
    ["", "[] of 0"],
    ["--port 80 -v --unknown", "[80, verbose] of 4"],
    ["--port=-1 --name=a=b --text \\-x", "[-1, a=b, -x] of 4"],
    ["--ratio 2 --fast true --size l", "[2.0, true, 3] of 6"],
    ["--many 1 2 last --one x", "[1, 2, <last>, <x>] of 6"],
  ])("reads %j", async (line, expected) => {
    expect(await outputOf(project(line))).toBe(`${expected}\n`);
  });

  it.each(["--port", "--port eighty", "--port -v", "--never 1"])("names the option in %j", async (line) => {
    const { failure } = await runProgram(project(line));
    expect(failure.message).toContain(`The option ${line.split(" ")[0]} is not followed`);
  });

  it("prints its options for --help", async () => {
    expect(await outputOf(project("--help"))).toContain("Options:\n  -v, --verbose  Says more\n  --port N  The port\n");
  });
});

it("logs at each level, apart from the output", async () => {
  const { logs, output } = await runProgram(`
    Log.fatal("t", 1); Log.error("t", 2.); Log.warning("t", "w"); Log.notice("t", "n"); Log.info("t", [1])
    Log.debug("t", "d"); Logger.warning("w"); Logger.debug("d"); warning("w"); prerr("e"); jlog("j")
    Debug.jlog_if(false, function() { "hidden" }); Debug.jlog_if(true, function() { "shown" })`);
  expect(output).toBe("");
  expect(logs.map(({ level, text }) => `${level}: ${text}`)).toEqual([
    ...["error: t 1", "error: t 2.0", "warning: t w", "info: t n", "info: t [1]", "debug: t d"],
    ...["warning: w", "debug: d", "warning: w", "error: e", "info: j", "info: shown"],
  ]);
});
