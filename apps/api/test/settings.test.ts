import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readSettings } from "../src/settings.ts";

test("the defaults are loopback, port 8080 and the documented limits; an empty value is no value", () => {
  expect(readSettings({ PORT: "", MONGODB_URI: "" })).toMatchObject({
    host: "127.0.0.1",
    port: 8080,
    mongodbUri: undefined,
    run: { cpuMilliseconds: 5000, heapBytes: 128 * 2 ** 20, outputBytes: 2 ** 20, mails: 100 },
    life: { liveRuns: 200, idleMilliseconds: 600_000, lifeMilliseconds: 7_200_000 },
  });
});

test.each([
  ["PORT", "eighty"],
  ["PORT", "70000"],
  ["MAX_CPU_SECONDS", "0"],
  ["MAX_HEAP_MB", "1"],
  ["MAX_MAILS", "1.5"],
  ["NODE_NAME", "node-1"],
  ["PUBLIC_URL", "example.com"],
  ["PUBLIC_URL", "https://example.com/play"],
  ["PREVIEW_DOMAIN", "https://example.com"],
  ["LOG_LEVEL", "loud"],
])("%s=%s is refused in one line that names both", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must be .*, but it is "${value}"\\.$`));
});

test("a bad MONGODB_URI is not repeated, since it may hold a password", () => {
  expect(() => readSettings({ MONGODB_URI: "mongo://me:secret@db" })).toThrow(/^MONGODB_URI must be (?!.*secret)/);
});

test("every setting is in the manual", () => {
  const names: string[] = [];
  readSettings(new Proxy({}, { get: (_, name) => void names.push(String(name)) }));
  const manual = readFileSync(new URL("../../../docs/operations.md", import.meta.url), "utf8");
  expect(names.length).toBeGreaterThan(30);
  expect(names.filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
