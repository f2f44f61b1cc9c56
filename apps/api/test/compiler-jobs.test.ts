import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CompilerPool } from "../src/compiler/compiler-pool.ts";
import { readSettings } from "../src/settings.ts";

function openPool(settings = {}, workerFile = join(import.meta.dirname, "support/stand-in-compiler.ts")) {
  const { compiler } = readSettings({ COMPILER_THREADS: "1", MAX_COMPILE_SECONDS: "60", ...settings });
  const pool = new CompilerPool({ ...compiler, workerFile });
  onTestFinished(() => pool.close());
  return pool;
}

const compile = (pool, files, signal?) => pool.compile({ files: { "main.opa": "", ...files } }, signal);

/** More than a thread is sent at once. Each must get its own answer. */
async function expectAllAnswered(pool) {
  const marks = Array.from({ length: 30 }, (_, index) => [index]);
  const results = await Promise.all(marks.map((mark) => compile(pool, { "paths.json": JSON.stringify(mark) })));
  expect(results.map(({ program }) => program.paths)).toEqual(marks);
}

test("the jobs behind an endless one go to another thread, and closing ends it", async () => {
  const pool = openPool();
  const endless = [1, 2].map(() => compile(pool, { misbehave: "loop" }).catch((error) => error.message));
  await expectAllAnswered(pool);
  await pool.close();
  expect(await Promise.all(endless)).toEqual(["The compiler has been closed.", "The compiler has been closed."]);
});

test("only the job that fills a thread's heap, or that throws, fails", async () => {
  const pool = openPool({ MAX_COMPILE_MB: "32" });
  const crash = compile(pool, { misbehave: "crash" }).catch((error) => error.message);
  const hoard = compile(pool, { misbehave: "hoard" });
  await expectAllAnswered(pool);
  expect(await crash).toBe("a secret of the compiler");
  expect((await hoard).diagnostics).toMatchObject([{ code: "compile-limit" }]);
});

test("a job that nobody waits for is not begun", async () => {
  const reason = new Error("Gone");
  await expect(compile(openPool(), { misbehave: "loop" }, AbortSignal.abort(reason))).rejects.toBe(reason);
});

test("a thread that cannot load fails each job with the cause", async () => {
  const pool = openPool({}, join(import.meta.dirname, "no-such-worker.ts"));
  for (let i = 0; i < 3; i++) await expect(compile(pool, {})).rejects.toThrow("no-such-worker");
});
