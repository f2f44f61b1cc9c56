import { beforeEach, expect, test, vi } from "vitest";

const KEY = "opa-playground:lesson:sums";
let stored: Map<string, string>;

/** A new tab of the same browser. */
function openTab() {
  vi.resetModules();
  return import("../../src/learn/progress.ts");
}

beforeEach(() => {
  stored = new Map();
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => stored.get(key) ?? null,
    setItem: (key: string, value: string) => stored.set(key, value),
  });
});

test("two tabs keep each other's changes", async () => {
  const [first, second] = [await openTab(), await openTab()];
  second.readProgress("sums");
  first.updateProgress("sums", { files: { "main.opa": "x = 1" } });
  second.updateProgress("sums", { isDone: true });
  expect(JSON.parse(stored.get(KEY)!)).toEqual({ version: 1, isDone: true, hints: 0, files: { "main.opa": "x = 1" } });
  expect(first.readProgress("sums").isDone).toBe(true);
});

test.each(["{", "null", '{"version":1,"files":{"a":1},"hints":"x"}'])("%s reads as untouched", async (text) => {
  stored.set(KEY, text);
  expect((await openTab()).readProgress("sums")).toMatchObject({ isDone: false, hints: 0, files: null });
});

test("what a newer version stored is not overwritten", async () => {
  stored.set(KEY, '{"version":2}');
  const tab = await openTab();
  tab.updateProgress("sums", { hints: 1 });
  expect(stored.get(KEY)).toBe('{"version":2}');
  expect(tab.readProgress("sums")).toMatchObject({ hints: 1, isStored: false });
});

test("edits stay in the tab when storage is full", async () => {
  vi.spyOn(localStorage, "setItem").mockImplementation(() => {
    throw new Error("full");
  });
  const tab = await openTab();
  tab.updateProgress("sums", { files: { "main.opa": "x = 1" } });
  expect(tab.readProgress("sums")).toMatchObject({ files: { "main.opa": "x = 1" }, isStored: false });
});
