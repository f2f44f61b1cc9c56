// The service with the real compiler and library.
import { describe, expect, test } from "vitest";
import { request } from "./support/http-client.ts";
import { usePlayground } from "./support/test-playground.ts";

const api = usePlayground({ MAX_HEAP_MB: "32" }, { realCompiler: true });
const project = (source: string, more = {}) => ({ files: { "main.opa": source, ...more } });
const check = async (source: string) => (await api.call("POST", "/api/check", project(source))).json;
const runToEnd = (source: string) => api.start(project(source));
const callingPlugin = (body: string) =>
  project(`println(%%tricks.f%%())`, {
    "tricks.nodejs": `/** @register {-> string} */\nfunction f() {\n  ${body}\n}`,
  });

describe("the compiler's routes", () => {
  test("check gives types and mistakes", async () => {
    expect(await check("function twice(int x) { x * 2 }")).toMatchObject({
      ok: true,
      bindings: [{ name: "twice", type: "int -> int" }],
    });
    expect(await check(`x = String.lenght("a")`)).toMatchObject({ ok: false, diagnostics: [{ path: "main.opa" }] });
  });

  test("a rerun with a mistake is refused, and leaves the run that it would replace", async () => {
    const { id } = await api.start(project(`println("hi")`));
    const reply = await api.call("POST", "/api/runs", { ...project(`x = 1 + "a"`), replaces: id });
    expect(reply).toMatchObject({ status: 422, json: { error: { code: "compile-failed" }, diagnostics: [{}] } });
    expect((await api.call("GET", `/api/runs/${id}`)).json.output).toBe("hi\n");
  });

  test("an editor query is answered", async () => {
    const query = { kind: "hover", path: "main.opa", position: { line: 1, column: 14 } };
    const { json } = await api.call("POST", "/api/editor", { ...project(`x = String.length("a")`), query });
    expect(json.answer.signature).toContain("string -> int");
  });

  test("the reference leads to the library's source, and to no other file", async () => {
    const { entries } = (await api.call("GET", "/api/library")).json;
    const { path } = entries.find(({ name }: { name: string }) => name === "List.map").location;
    const source = (name: string) => api.call("GET", `/api/library/source?path=${encodeURIComponent(name)}`);
    expect((await source(path)).json).toEqual({ path, text: expect.stringContaining("map") });
    expect((await source("stdlib:../../package.json")).status).toBe(404);
  });

  test("build gives a file to download", async () => {
    const reply = await api.call("POST", "/api/build", project(`println("built")`));
    expect(reply.headers["content-disposition"]).toMatch(/^attachment; filename="?app\.mjs/);
    expect(reply.text).toMatch(/^#!.*node\n[^]*built/);
  });

  test("source may nest almost to the limit, and deeper source gets a diagnostic", async () => {
    const nested = (depth: number) => `x = ${"(".repeat(depth)}1${")".repeat(depth)}\nprintln("{x}")`;
    expect((await runToEnd(nested(480))).output).toBe("1\n");
    expect((await check(nested(50_000))).diagnostics).toMatchObject([{ message: expect.stringContaining("500") }]);
  });

  test.each(["x = %%BslSys.exit%%", `x = @static_content("../package.json")`])("%s is refused", async (source) => {
    expect((await check(source)).ok).toBe(false);
  });
});

describe("a server plugin in the isolate", () => {
  const call = (body: string) => api.start(callingPlugin(body));

  test("has neither Node nor a way to change the built-ins", async () => {
    const run = await call(
      "Object.entries = null; return [typeof require, typeof process, typeof Object.entries].join()",
    );
    expect(run.output).toBe("undefined,undefined,function\n");
  });

  test("fails at its own line", async () => {
    expect((await call("return missing()")).error).toMatchObject({
      path: "tricks.nodejs",
      range: { start: { line: 3 } },
    });
  });
});

describe("the time limit", () => {
  const hurried = usePlayground({ MAX_CPU_SECONDS: "1" }, { realCompiler: true });

  test.each([
    ["a program", project(`function int spin(int n) { spin(1 - n) }\nprintln("{spin(0)}")`)],
    ["a server plugin", callingPlugin("for (;;);")],
  ])("stops %s that loops", async (_, looping) => {
    const { error } = await hurried.start(looping);
    expect(error).toMatchObject({ kind: "time", message: expect.stringContaining("time limit: 1 s") });
  });
});

describe("a program that fails", () => {
  test("names the Opa line of its error, also from inside the library", async () => {
    const run = await runToEnd(
      `println("before")\nfunction int boom(int _n) { error("no luck") }\n_ = List.map(boom, [1])`,
    );
    expect(run).toMatchObject({
      status: "failed",
      output: "before\n",
      error: {
        kind: "runtime",
        message: expect.stringContaining("no luck"),
        path: "main.opa",
        range: { start: { line: 2 } },
      },
    });
  });

  test.each([
    ["memory", /limit of 32 MB/, `function int grow(l) { grow([1 | l ++ l]) }\nprintln("{grow([1])}")`],
    ["output", /limit of 1 MB/, `function void say() { println("on and on"); say() }\nsay()`],
    ["runtime", /recursion is too deep/, `function int down(int n) { 1 + down(n + 1) }\nprintln("{down(0)}")`],
  ])("meets the %s limit", async (kind, words, source) => {
    expect((await runToEnd(source)).error).toMatchObject({ kind, message: expect.stringMatching(words) });
  });
});

test("a page has the bridge, its resources are served, and its data survives a rerun", async () => {
  const counter = (label: string) =>
    project(
      `database site { int /visits = 0 }
       function page() { /site/visits++; <p>${label} {/site/visits}</p> }
       Server.start(Server.http, [{resources: @static_resource_directory("resources")}, {title: "t", ~page}])`,
      { "resources/a.txt": "plain" },
    );
  const first = await api.start(counter("First"));
  expect((await request("GET", first.previewUrl)).text).toMatch(/\/_opa\/bridge\.js[^]*First 1/);
  expect((await request("GET", `${first.previewUrl}resources/a.txt`)).text).toBe("plain");
  const second = await api.start({ ...counter("Second"), replaces: first.id, keepData: true });
  expect(second.data).toEqual({ kept: ["/site/visits"], dropped: [] });
  expect((await request("GET", first.previewUrl)).text).toContain("Second 2");
});
