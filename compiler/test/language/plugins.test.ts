// Plugins as the compiler sees them, and on the server. e2e/plugins.spec.ts has them in a browser.
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { ask } from "../ide/ask.ts";
import { serve } from "../server/serve.ts";
import { checkSource, compileSource, loadLibrary, outputOf, renderDiagnostics, runProgram } from "../support/index.ts";

const project = (main: string, plugin: string, path = "tricks.nodejs") => ({
  files: { "main.opa": main, [path]: plugin },
});
const problems = (...args) => renderDiagnostics(checkSource(project(...args)).diagnostics);
const SHOUT =
  "/** Makes it loud.\n * @register {string -> string} */\nfunction shout(text) { return text.toUpperCase(); }";

describe("registering", () => {
  test.each([
    ["a comment", SHOUT],
    ["a variable", "/** @register {string -> string} */\nconst shout = (text) => text.toUpperCase();"],
    ["a name of its own", "/** @register {string -> string} shout */\nfunction other(t) { return t.toUpperCase(); }"],
    ["code of its own", "/** @register {string -> string} shout (t) => t.toUpperCase() */"],
    ["##args", "##register shout : string -> \\\n  string\n##args(text)\n{ loud = text.toUpperCase(); return loud }"],
    ["##register with code", "function up(t) { return t.toUpperCase() }\n##register shout \\ `up` : string -> string"],
    [
      "##register before a function",
      "##register shout: string -> string\nfunction tricks_shout(t) { return t.toUpperCase() }",
    ],
  ])("%s", async (_, plugin) => {
    const main = `import-plugin tricks\nloud = %% tricks_SHOUT %%\nprintln(%%Tricks.shout%%("a") + loud("b"))`;
    expect(await outputOf(project(main, plugin))).toBe("AB\n");
  });

  test("modules, values, and a side by annotation", async () => {
    const plugin = `/** @side {server} */\n/** @module inner */\n/** @register {int} */\nvar n = 1;\n/** @endModule */\n/** @register {int} n 2 */`;
    expect(await outputOf(project(`println("{%%p.inner.n%%} {%%p.n%%}")`, plugin, "p.js"))).toBe("1 2\n");
  });

  test("a plugin in a folder of its own has the scripts beside it", async () => {
    const files = {
      "main.opa": `println(%%tag.make%%("a"))`,
      "plugins/tag/vendor.nodejs": "var wrap = (text) => `<${text}>`;",
      "plugins/tag/tag.nodejs": "/** @register {string -> string} */\nvar make = wrap;",
    };
    expect(await outputOf({ files })).toBe("<a>\n");
  });

  test("a script that nothing names is not read", () => {
    expect(problems("x = 1", "/** @register nonsense */ ((", "resources/site.js")).toBe("");
  });

  test("the pure primitives of the manual", async () => {
    expect(await outputOf(`println("{(%% BslPervasives.int_of_string %%)("12") + 1}")`)).toBe("13\n");
  });
});

describe("values", () => {
  test.each([
    ["option(int) -> option(int)", "(n) => n === null ? 0 : null", `"{f(none)} {f(some(1))}"`, "{some: 0} {none}"],
    ["opa[option(int)] -> opa[option(int)]", "(o) => js_some(option2js(o) + 1)", `"{f(some(1)) ? 0}"`, "2"],
    ["opa[list(int)] -> opa[list(int)]", "(l) => js2list(list2js(l).reverse())", `"{f([1, 2])}"`, "[2, 1]"],
    ["int -> list(int)", "(n) => Array(n).fill(1)", `"{List.length(f(100000))}"`, "100000"],
    ["bool -> opa[bool]", "(b) => !b", `"{f(true)}"`, "false"],
    [
      "{b: int a: string} -> {b: int a: string}",
      "(r) => ({b: r.b + 1, a: r.a, more: 0})",
      `"{f({a: "x", b: 1}) == {a: "x", b: 2}}"`,
      "true",
    ],
    ["'a -> 'a", "(x) => x", `"{f({a: [1], g: String.length}).g("ab")} {Xhtml.to_string(f(<b/>))}"`, "2 <b></b>"],
    ["(int -> int), int -> int", "(g, n) => g(g(n))", `"{f(_ * 2, 3)}"`, "12"],
    ["int -> (int -> int)", "(a) => (b) => a + b", `"{f(1)(2)}"`, "3"],
    ["binary -> int", "(bytes) => bytes[0]", `"{f(Binary.of_string("A"))}"`, "65"],
  ])("%s", async (type, code, shown, expected) => {
    const output = await outputOf(
      project(`f = %%tricks.f%%\nprintln(${shown})`, `/** @register {${type}} */\nvar f = ${code};`),
    );
    expect(output.replace(/ = /g, ": ").replace("{none: {}}", "{none}")).toBe(`${expected}\n`);
  });

  test("an external type holds any JavaScript value, and is a type of its own", async () => {
    const plugin = `/** @externType Bag.t */
      /** @register {-> Bag.t} */ function make() { return {items: []}; }
      /** @register {Bag.t, string -> int} */ function put(bag, item) { return bag.items.push(item); }`;
    const main = `Bag.t bag = %%tricks.make%%()\n_ = %%tricks.put%%(bag, "a")\nprintln("{%%tricks.put%%(bag, "b")}")`;
    expect(await outputOf(project(main, plugin))).toBe("2\n");
    expect(await outputOf(project(`type Bag.t = external\n${main}`, plugin))).toBe("2\n");
    expect(problems(`x = %%tricks.put%%({items: []}, "a")`, plugin)).toMatch(/^error.*main.opa:1:20/);
  });

  test("a result of another type fails, and says whose it is", async () => {
    const { failure } = await runProgram(
      project("x = %%tricks.f%%()", "/** @register {-> int} */ function f() { return '1'; }"),
    );
    expect(failure?.message).toBe(`The plugin's tricks.f gave "1", where its type says int.`);
  });

  test("a callback may wait, and a function may give its result later", async () => {
    const plugin = `/** @register {(int -> void) -> void} */ function later(done) { setTimeout(done, 5, 7); }
      /** @register {int, continuation(int) -> void}
       * @cpsBypass */
      function slow(n, k) { setTimeout(() => return_(k, n + 1), 1); console.log("asked", {n}); }`;
    const main = `database int /n = 0
      println("{%%tricks.slow%%(1)}")
      %%tricks.later%%(function(n) { /n <- n; println("{/n}") })`;
    expect(await outputOf(project(main, plugin))).toBe(`asked {"n":1}\n2\n7\n`);
  });
});

describe("mistakes", () => {
  test.each([
    [
      `x = %%Tricks.shuot%%("a")`,
      SHOUT,
      /main.opa:1:5\n.*does not register Tricks.shuot.\n.*Did you mean Tricks.shout\?/,
    ],
    [
      `x = %%Trics.shout%%("a")`,
      SHOUT,
      /No plugin of this project registers Trics.shout.\n.*Did you mean tricks.shout\?/,
    ],
    [`x = %%Tricks.shout%%(1)`, SHOUT, /main.opa:1:22\n.*Tricks.shout/],
    [`x = %%stringLength%%("a")`, SHOUT, /No plugin of this project registers stringLength/],
    [
      `x = %%Tricks.shout%%("a")`,
      `${SHOUT}\nlet = = 1`,
      /^error\[bad-plugin\] tricks.nodejs:4:7\n.*not valid JavaScript[^\n]*$/,
    ],
    [
      `x = %%Tricks.f%%("a")`,
      "\n/** @register {strng -> void} */\nfunction f(a) {}",
      /tricks.nodejs:2:16\n[^]*Did you mean string/,
    ],
    [
      `x = %%Tricks.f%%("a")`,
      "/** @register {string -> } */\nfunction f(a) {}",
      /^error\[bad-plugin\] tricks.nodejs:1:16/,
    ],
    [
      `x = %%Tricks.f%%("a")`,
      "##register f : string -> void\n##args(a, b) {}",
      /nodejs:1:16\n.*has 2 parameters, but its type gives it 1/,
    ],
    [`x = %%Tricks.f%%()`, "/** @register {-> int} f 1)}]); (2 */", /is not a JavaScript expression/],
    [`x = %%Tricks.shout%%("a")`, `${SHOUT}\nrequire("fs")`, /^warning.*nodejs:4:1\n.*has no require/],
    [`client function f() { %%Tricks.shout%%("a") }`, SHOUT, /protected-in-browser[^]*is in a server plugin/],
    ["import-plugin unix\nx = 1", SHOUT, /^warning\[unavailable-package\] main.opa:1:15/],
  ])("%s (%#)", (main, plugin, expected) => expect(problems(main, plugin)).toMatch(expected));

  test("a setting turns server plugins off, and leaves the browser's", () => {
    const errors = (path) =>
      check(project(`f = %%tricks.shout%%`, SHOUT, path), loadLibrary(), { serverPlugins: false }).diagnostics;
    expect(errors("tricks.nodejs")).toMatchObject([
      { severity: "error", message: expect.stringContaining("turned off") },
    ]);
    expect(errors("tricks.js")).toEqual([]);
  });
});

test("hover shows the type, the comment and the side, and the definition is in the plugin", () => {
  const files = { "main.opa": `function f() { %%Tricks.sh‸out%%("a") }`, "tricks.js": SHOUT };
  expect(ask("hover", files)).toMatchObject({
    signature: "tricks.shout : string -> string",
    doc: "Makes it loud.",
    side: "client",
  });
  expect(ask("definition", files)).toMatchObject({ path: "tricks.js", range: { start: { line: 3, column: 10 } } });
});

describe("a server plugin", () => {
  const result = (body: string, type = "-> string", args = "") =>
    outputOf(project(`println(%%tricks.f%%(${args}))`, `/** @register {${type}} f */\nfunction f(given) { ${body} }`));

  test("can name nothing of the runtime's", async () => {
    const names = ["$send", "$plugins", "$main", "$startServer", "host", "require", "process"];
    expect(await result(`return [${names.map((name) => `typeof ${name}`)}, f.caller].join()`)).toBe(
      `${"undefined,".repeat(names.length)}\n`,
    );
  });

  test("cannot change the built-ins that the runtime uses, and can still give its own objects their methods", async () => {
    const body = `Object.entries = JSON.stringify = Array.prototype.push = Map.prototype.set = Error.prepareStackTrace = null;
      Object.getPrototypeOf(function* () {}).prototype.next = Object.getPrototypeOf([].values()).next = null;
      Object = null;
      const own = {};
      own.toString = () => "own";
      return [Object.entries, JSON.stringify, [].push, new Map().set, [].values().next].every(Boolean) + " " + own + " " + Reflect.defineProperty(Object.prototype, "x", {})`;
    expect(await result(body)).toBe("true own false\n");
  });

  test("gets an empty token for an object of the runtime's", async () => {
    expect(
      await result(
        "return Reflect.ownKeys(given).length + ' ' + Object.getPrototypeOf(given)",
        "xhtml -> string",
        "<b/>",
      ),
    ).toBe("0 null\n");
  });

  test.each(["tricks.nodejs", "both"])("keeps its code and its results from the browser: %s", (kind) => {
    const key = (value) => `/** @register {-> string} */\nfunction key() { return "${value}"; }`;
    const files = {
      "main.opa": `function page() { key = %%tricks.key%%(); <a onclick={function(_) { #out = String.length(key) }}/> }
        Server.start(Server.http, [{resources: @static_resource_directory("public")}, {title: "t", ~page}])`,
      "public/tricks.nodejs": key("S3CR3T"),
      "public/site.css": "",
      ...(kind === "both" && { "tricks.js": key("public") }),
    };
    const server = serve({ files });
    expect(server.request("/").body).toContain("<a");
    server.request("/public/tricks.nodejs");
    expect(JSON.stringify([server.messages, compileSource({ files }).client])).not.toMatch(/S3CR3T|tricks\.nodejs/);
  });
});

test.each([
  ["<p/>", "", false],
  [`<script type="application/ld+json">1</script>`, "", false],
  ["<script>1</script>", "", true],
  ["<p/>", `Resource.register_external_js("/a.js")`, true],
  ["<p/>", "import-plugin tricks", true],
])("whether a page gets jQuery: %s %s", (body, top, expected) => {
  const main = `${top}\nServer.start(Server.http, {title: "t", page: function() { ${body} }})`;
  expect(String(serve(project(main, SHOUT, "tricks.js")).request().body).includes("jquery.min.js")).toBe(expected);
});
