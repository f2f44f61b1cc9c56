// The judge, on the real service. Steps that need a browser are in e2e/course/lessons.spec.ts.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { startTestPlayground, type TestPlayground } from "../../../api/test/support/test-playground.ts";
import { judge } from "../../src/learn/checks/judge.ts";
import { parseLesson } from "../../src/learn/format/parse-lesson.ts";
import { parseSteps } from "../../src/learn/format/parse-steps.ts";

const { signal } = new AbortController();

let service: TestPlayground;

beforeAll(async () => {
  const api = (service = await startTestPlayground({}, { realCompiler: true }));
  const { fetch } = globalThis;
  vi.stubGlobal("fetch", (path: string, options: RequestInit) => fetch(new URL(path, service.url), options));
  vi.stubGlobal("location", new URL(api.url));
  return api.stop;
});

async function failureOf(source: string, steps: string) {
  const check = { title: "", steps: parseSteps(steps, 1, (_line, message) => expect.fail(message)) };
  return (await judge({ files: { "main.opa": source } }, [check], signal)).failure;
}

const SERVER = `Server.start(Server.http, {dispatch: function(_) { Resource.raw_text("got {HttpRequest.get_body() ? ""}") }})`;

const counter = (declaration: string, add: string, read: string) => `${declaration}
Server.start(Server.http, {dispatch: function(_) { ${add}; Resource.raw_text("{${read}}") }})`;
const STORED = counter("database d { int /n }", "/d/n++", "/d/n");
const IN_MEMORY = counter("n = Mutable.make(0)", "n.set(n.get() + 1)", "n.get()");
const RESTARTING = 'GET /\nrestart\nGET /\nreply is "2"';
const NOTES = 'database d { string /a; stringmap(string) /b }\n/d/a <- "tea"\n/d/b["key"] <- "say \\"jam\\""';
const riddle = (mark: string) => `${mark} function f(_) { #a = Dom.get_value(#b) == "xylophone" }
Server.start(Server.http, {title: "", page: function() { <p onclick={f}>{"R&D"}</p> }})`;

describe("a check", () => {
  test.each([
    ["a type, whatever its spacing and variables", "function f(x, _y) { x }", "type f is 'p,'q->'p"],
    ["a record, whatever its order", `r = {b: [1], a: "x"}`, `value r is {a: "x", b: [1]}`],
    ["a value in the classic syntax", "f(x) = match x with | 0 -> 1 | _ -> 2 end // last", "value f(0) is 1"],
    ["a value of a program that prints", `function f() { print("[") ; "a\\nb" }`, `value f() is "a\\nb"`],
    ["a value that a server is slow to reach", `${SERVER}\nScheduler.wait(2500)\nx = 1`, "value x is 1"],
    ["another input", "int a = 1 +\n  2\nb = a * 2", "given a = 5\nvalue b is 10"],
    [
      "another input, in the classic syntax",
      "a : int = 1\nf(x) = x + a",
      "given a = 5\ngiven f = x -> x * a\nvalue f(2) is 10",
    ],
    [
      "another function",
      "protected function int f(int n) { n }\nb = f(2)",
      "given f = function(n) { n * 9 }\nvalue b is 18",
    ],
    ["another file", "x = 1", 'given file b.opa is "y = x + 1"\ngiven file main.opa is "x = 2\\nz = y"\nvalue z is 3'],
    ["data that outlives a restart", STORED, RESTARTING],
    ["what is stored", NOTES, `stored has 'say "jam"'\nstored /d/b has "key"\nstored /d/a lacks "jam"`],
    ["what a set stores", "database d { {int id} /s[{id}] }\n/d/s[{id: 71}] <- {id: 71}", 'stored /d/s has "71"'],
    ["a log", 'jlog("noted")', 'wait 1\nlog has "noted"\nlog lacks "other"'],
    ["a secret that stays on the server", riddle("server"), 'GET /\nreceived lacks "xylophone"\nreceived has "R&D"'],
    ["what each visitor received", SERVER, 'POST / "mine"\nvisitor 2\nGET /\nreceived lacks "mine"'],
    ["a reply", SERVER, 'POST /é "it"\nstatus is 200\nreply is "got it"\nheader content-type has "text/plain"'],
  ])("accepts %s", async (_name, source, steps) => {
    expect(await failureOf(source, steps)).toBeNull();
  });

  test.each([
    [`println("Hi")`, 'output is "Hello"', { code: "Hello" }, { code: "Hi" }],
    [`// println("Hello")`, 'output has "Hello"', { code: "Hello" }, { says: "It is empty" }],
    [`println("a secret")`, 'output lacks "secret"', { says: "The output does not contain" }, { code: "a secret" }],
    ["function f(_x, y) { y }", "type f is 'a, 'b -> 'a", { code: "'a, 'b -> 'a" }, { code: "'a, 'b -> 'b" }],
    ["x = 1", "type y is int", { says: "y has the type" }, { says: "Nothing is called y" }],
    ["function f() { 1 }", "side f is server", { says: "f is on the server only" }, { says: "It is on both sides" }],
    [`x = "4"`, "value x is 4", { says: "x is", code: "4" }, { code: '"4"' }],
    [`x = ([some(1), none], {a: true})`, "value x is 4", {}, { code: "([{some: 1}, {none}], {a: true})" }],
    ["x = 1", "value twice(x) is 2", {}, { code: expect.stringContaining("twice") }],
    ["function f(int n) { 1 / n }", "value f(0) is 0", {}, { code: expect.stringContaining("zero") }],
    [`x = 1 + "a"`, "value x is 1", { says: "The code compiles" }, { says: "An error in main.opa, line 1" }],
    ["a = 1\nb = 2", "given a = 5\nvalue b is 10", { code: "10" }, { code: "2" }],
    ["a = 1", "given c = 5\nvalue a is 1", { code: "c" }, { says: "Nothing there is called c" }],
    ['a = 1\nprintln("{a + 1}")', 'given a = "x"\noutput is ""', { says: "The code still compiles" }, {}],
    [IN_MEMORY, RESTARTING, { code: "2" }, { code: "1" }],
    [
      NOTES,
      'stored lacks "jam"',
      { says: "What is stored does not contain" },
      { code: expect.stringContaining("jam") },
    ],
    [NOTES, 'stored /d/c lacks "jam"', { code: "/d/c" }, { says: "It has no such path" }],
    ['prerrln("KO")', 'log lacks "KO"', { says: "The log does not contain" }, { code: "KO" }],
    [riddle("client"), 'GET /\nreceived lacks "xylophone"', {}, { code: expect.stringContaining("xylophone") }],
    ["x = 1", "GET /\nstatus is 200", { says: "The program starts a server" }, { says: "It starts none" }],
  ])("of `%s` by `%s` says what it expected and what it saw", async (source, steps, expected, saw) => {
    expect(await failureOf(source, steps)).toMatchObject({ expected, saw });
  });

  test("says what it did before it failed", async () => {
    expect(await failureOf(SERVER, 'PUT /a "b"\nstatus is 404')).toEqual({
      actions: ["Sent PUT /a with “b”"],
      expected: { says: "The status is", code: "404" },
      saw: { says: "It is", code: "200" },
    });
  });

  test.each(["learn/format/template.md", "classes/teacher/new-exercise.md"])(
    "of %s takes any way to double",
    async (path) => {
      const { checks } = parseLesson(readFileSync(new URL(`../../src/${path}`, import.meta.url), "utf8")).lesson!;
      const passes = async (body: string) =>
        !(await judge({ files: { "main.opa": `function double(n) { ${body} }` } }, checks, signal)).failure;
      expect([await passes("n + n"), await passes("2 * n"), await passes("42")]).toEqual([true, true, false]);
    },
  );

  test("does not pass what is too long to look through", async () => {
    const source =
      'Server.start(Server.http, {dispatch: function(_) { Resource.raw_text(String.repeat(1100000, "a")) }})';
    expect(await failureOf(source, 'GET /\nGET /\nreceived lacks "b"')).toMatchObject({
      saw: { says: "It sends more" },
    });
  });

  test("gives no verdict when the service cannot be reached", async () => {
    vi.spyOn(globalThis, "fetch").mockRejectedValueOnce(new TypeError("offline"));
    await expect(failureOf("x = 1", "value x is 1")).rejects.toThrow("cannot be reached");
  });
});

test("a value that loops is reported as the program's error", async () => {
  const [usual, hurried] = [service, await startTestPlayground({ MAX_CPU_SECONDS: "1" }, { realCompiler: true })];
  service = hurried;
  onTestFinished(() => ((service = usual), hurried.stop()));
  expect(await failureOf("function int f(int n) { f(n) }", "value f(0) is 0")).toMatchObject({
    saw: { says: "The program stopped with an error", code: expect.stringContaining("time limit") },
  });
});
