import { expect, test } from "vitest";
import { conflicts, deservesKeeping, isDraft, withEarlierVersion } from "../src/drafts/draft.ts";

const stored = {
  version: 1,
  id: "d",
  title: "",
  path: "a",
  savedAt: 0,
  revision: 3,
  writer: "tab 1",
  project: { files: { a: "x".repeat(300) } },
};
const next = (change) => ({ ...stored, revision: 4, ...change });

test("only records of this version are drafts", () => {
  expect([stored, { ...stored, version: 2 }, { version: 1, id: "d" }, null].map(isDraft)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("a tab may write only on top of what it has seen", () => {
  expect(conflicts(stored, next({ writer: "tab 2" }))).toBe(false);
  expect(conflicts(stored, next({ writer: "tab 2", revision: 3 }))).toBe(true);
  expect(conflicts(stored, next({ revision: 3 }))).toBe(false);
});

test.each([
  ["a keystroke", { project: { files: { a: "x".repeat(299) } } }, false],
  ["a new session", { writer: "tab 2" }, true],
  ["five minutes", { savedAt: 300_000 }, true],
  ["a big deletion", { project: { files: { a: "" } } }, true],
  ["a deleted file", { project: { files: {} } }, true],
])("after %s, keeping the earlier version is %s", (_, change, expected) => {
  expect(deservesKeeping(stored, next(change))).toBe(expected);
});

test("earlier versions are bounded in number and size, and the newest stay", () => {
  const newest = next({});
  expect(withEarlierVersion(Array(20).fill(stored), newest)).toEqual([newest, ...Array(19).fill(stored)]);
  const big = next({ project: { files: { a: "x".repeat(15 * 2 ** 20) } } });
  expect(withEarlierVersion([big, big], big)).toHaveLength(2);
});
