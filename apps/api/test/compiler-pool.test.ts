import { expect, onTestFinished, test } from "vitest";
import { hello, startTestPlayground, usePlayground } from "./support/test-playground.ts";

const api = usePlayground({ MAX_COMPILE_MB: "32" });
const misbehaving = (misbehave: string) => ({ files: { "main.opa": "", misbehave } });
const check = (project: object, service = api) => service.call("POST", "/api/check", project);
const limit = (words: string) => [{ code: "compile-limit", path: "main.opa", message: expect.stringContaining(words) }];

/** Starts a check and a run that never end by themselves. */
const loopIn = (service: typeof api) => [
  check(misbehaving("loop"), service),
  service.call("POST", "/api/runs", misbehaving("loop")),
];

test("a task past the time limit gives a diagnostic", async () => {
  const hurried = await startTestPlayground({ MAX_COMPILE_SECONDS: "2" });
  onTestFinished(() => hurried.stop());
  expect(await Promise.all(loopIn(hurried))).toMatchObject([
    { status: 200, json: { ok: false, diagnostics: limit("time limit of 2 s") } },
    { status: 422, json: { diagnostics: limit("time limit of 2 s") } },
  ]);
  expect((await check(hello, hurried)).json.ok).toBe(true);
});

test("while tasks are slow, others are answered", async () => {
  const service = await startTestPlayground();
  onTestFinished(() => service.stop());
  const slow = Promise.race(loopIn(service)).catch(() => "cut off");
  for (let i = 0; i < 3; i++) {
    expect(await Promise.race([slow, check(hello, service)])).toMatchObject({ json: { ok: true } });
  }
});

test("a task past the memory limit gives a diagnostic", async () => {
  expect((await check(misbehaving("hoard"))).json.diagnostics).toMatchObject(limit("memory limit of 32 MB"));
  expect((await check(hello)).json.ok).toBe(true);
});

test("a crash of the compiler is the service's fault, and its details stay in the log", async () => {
  const reply = await check(misbehaving("crash"));
  expect(reply).toMatchObject({ status: 500, json: { error: { code: "internal" } } });
  expect(reply.text).not.toMatch(/secret|diagnostics/);
});
