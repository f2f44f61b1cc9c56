// The judge and the course, on the real service. Steps that need a browser are in e2e/learn.spec.ts.
import { beforeAll, describe, expect, test, vi } from "vitest";
import { startTestPlayground } from "../../../api/test/support/test-playground.ts";
import { checkProject } from "../../src/api/client.ts";
import { judge } from "../../src/learn/checks/judge.ts";
import { course } from "../../src/learn/course.ts";
import { parseSteps } from "../../src/learn/format/parse-steps.ts";

const { signal } = new AbortController();

beforeAll(async () => {
  const api = await startTestPlayground({ MAX_CPU_SECONDS: "1", MAX_COMPILE_SECONDS: "30" }, { realCompiler: true });
  const { fetch } = globalThis;
  vi.stubGlobal("fetch", (path: string, options: RequestInit) => fetch(new URL(path, api.url), options));
  return api.stop;
});

async function failureOf(source: string, steps: string) {
  const check = { title: "", steps: parseSteps(steps, 1, (_line, message) => expect.fail(message)) };
  return (await judge({ files: { "main.opa": source } }, [check], signal)).failure;
}

const SERVER = `Server.start(Server.http, {dispatch: function(_) { Resource.raw_text("got {HttpRequest.get_body() ? ""}") }})`;

describe("a check", () => {
  test.each([
    ["a type, whatever its spacing and variables", "function f(x, _y) { x }", "type f is 'p,'q->'p"],
    ["a record, whatever its order", `r = {b: [1], a: "x"}`, `value r is {a: "x", b: [1]}`],
    ["a value in the classic syntax", "f(x) = match x with | 0 -> 1 | _ -> 2 end // last", "value f(0) is 1"],
    ["a value of a program that prints", `function f() { print("[") ; "a\\nb" }`, `value f() is "a\\nb"`],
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
    ["function int f(int n) { f(n) }", "value f(0) is 0", {}, { says: "The program stopped with an error" }],
    [`x = 1 + "a"`, "value x is 1", { says: "The code compiles" }, { says: "An error in main.opa, line 1" }],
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

  test("gives no verdict when the service cannot be reached", async () => {
    vi.spyOn(globalThis, "fetch").mockRejectedValueOnce(new TypeError("offline"));
    await expect(failureOf("x = 1", "value x is 1")).rejects.toThrow("cannot be reached");
  });
});

test("the course has at least 20 lessons, each with its own address", () => {
  expect(course.length).toBeGreaterThanOrEqual(20);
  expect(new Set(course.map(({ slug }) => slug)).size).toBe(course.length);
});

describe.each(course)("the lesson $slug", ({ starter, solution, checks, isBroken, hints, chapter, summary }) => {
  const solved = { files: { ...starter, ...solution?.files } };

  test("is complete, and its starter is broken only if it says so", async () => {
    expect([chapter, summary, solution, hints[0]]).not.toContain(undefined);
    expect((await checkProject(solved)).diagnostics).toEqual([]);
    expect((await checkProject({ files: starter })).ok).toBe(!isBroken);
    expect(Object.values(starter).join().includes("Broken on purpose")).toBe(isBroken);
  });

  if (checks.some(({ steps }) => steps.some(({ kind }) => kind === "open"))) return;
  test("is passed by its solution, and not by its starter", async () => {
    expect((await judge(solved, checks, signal)).failure).toBeNull();
    expect((await judge({ files: starter }, checks, signal)).failure).not.toBeNull();
  });
});
