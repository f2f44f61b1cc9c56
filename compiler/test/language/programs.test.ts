import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { errorsOf, outputOf } from "../support/index.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const programsIn = (folder) => readdirSync(new URL(folder, import.meta.url)).filter((name) => name.endsWith(".opa"));

test.each(programsIn("output"))("%s prints its .out file", async (name) => {
  expect(await outputOf(read(`output/${name}`))).toBe(
    read(`output/${name.replace(".opa", ".out")}`).replaceAll("\r\n", "\n"),
  );
});

// A line `//! error 3-4 word…` stands for one error on those lines, whose message or hints have the words.
test.each(programsIn("errors"))("%s has the errors that it lists", (name) => {
  const source = read(`errors/${name}`);
  const expected = [...source.matchAll(/^\/\/! error (\d+)(?:-(\d+))?(.*)$/gm)];
  const errors = errorsOf(source);
  expect(errors).toHaveLength(expected.length);
  expected.forEach(([, from, to = from, words], index) => {
    const { range, message, hints } = errors[index];
    expect(range.start.line).toBeGreaterThanOrEqual(Number(from));
    expect(range.start.line).toBeLessThanOrEqual(Number(to));
    for (const word of words.split(" ").filter(Boolean)) expect([message, ...hints].join("\n")).toContain(word);
  });
});

describe("a file as people save it", () => {
  const source = 'name = "żółw 🐢"\nfunction show() {\n\tprintln("{name}\n!")\n}\nshow()\n';
  const utf16 = (text) => ({ base64: Buffer.from(`\uFEFF${text}`, "utf16le").toString("base64") });
  const forms = {
    "with a byte-order mark": (text) => `\uFEFF${text}`,
    "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
    "without a final newline": (text) => text.trimEnd(),
    "in UTF-16": utf16,
  };

  test.each(Object.entries(forms))("%s gives the same output and positions", async (_, save) => {
    expect(await outputOf({ files: { "main.opa": save(source) } })).toBe("żółw 🐢\n!\n");
    const [error] = errorsOf({ files: { "main.opa": save(`x = ("🐢", nmae)\n${source}`) } });
    expect(error.range).toEqual({ start: { line: 1, column: 12 }, end: { line: 1, column: 16 } });
  });
});
