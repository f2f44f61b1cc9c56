import { expect, test } from "vitest";
import { hello, usePlayground } from "./support/test-playground.ts";

const api = usePlayground({ MAX_COMPILE_SECONDS: "2", MAX_COMPILE_MB: "32" });
const misbehaving = (misbehave: string) => ({ files: { "main.opa": "", misbehave } });
const check = (project: object) => api.call("POST", "/api/check", project);
const limit = (words: string) => [{ code: "compile-limit", path: "main.opa", message: expect.stringContaining(words) }];

test("a task past the time limit gives a diagnostic, and others are answered meanwhile", async () => {
  await Promise.all([check(hello), check(hello)]);
  const order: string[] = [];
  const slowCheck = check(misbehaving("loop")).finally(() => order.push("slow"));
  const slowRun = api.call("POST", "/api/runs", misbehaving("loop")).finally(() => order.push("slow"));
  for (let i = 0; i < 3; i++) order.push(String((await check(hello)).json.ok));

  expect(await slowCheck).toMatchObject({ status: 200, json: { ok: false, diagnostics: limit("time limit of 2 s") } });
  expect(await slowRun).toMatchObject({ status: 422, json: { diagnostics: limit("time limit of 2 s") } });
  expect(order).toEqual(["true", "true", "true", "slow", "slow"]);
  expect((await check(hello)).json.ok).toBe(true);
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
