import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { defaultEmbedOptions, embedQuery, linesOf, readEmbedOptions } from "../src/share/embed-options.ts";
import { fragmentOf, projectOfFragment } from "../src/share/fragment-link.ts";

const packed = (text) => `#project=1.${gzipSync(text).toString("base64url")}`;
const project = {
  files: { "src/a.opa": '\uFEFFx = "żółw 🐢"\r\n', "b.png": { base64: "iVBORw0KGgo=" } },
  env: { FLAG: "1" },
  args: ["-v"],
};

describe("a self-contained link", () => {
  test("holds the whole project, also when another program made it or added a full stop", async () => {
    expect(await projectOfFragment(await fragmentOf(project))).toEqual(project);
    expect(await projectOfFragment(`${packed(JSON.stringify(project))}.`)).toEqual(project);
  });

  test("says that it was cut short, wherever that was", async () => {
    const link = await fragmentOf(project);
    for (let end = "#project=".length; end < link.length; end += 7) {
      await expect(projectOfFragment(link.slice(0, end))).rejects.toThrow("cut short");
    }
  });

  test("is not unpacked past the limit", async () => {
    await expect(projectOfFragment(packed(Buffer.alloc(40 * 2 ** 20, " ")))).rejects.toThrow("limit of 8 MB");
  });

  test("is not made when it could not be opened", async () => {
    const noise = { base64: randomBytes(900_000).toString("base64") };
    await expect(fragmentOf({ files: { noise } })).rejects.toThrow("too large");
    await expect(fragmentOf({ files: { blank: " ".repeat(9 * 2 ** 20) } })).rejects.toThrow("too large");
  });

  test("of a later version says so", async () => {
    await expect(projectOfFragment("#project=2.abc")).rejects.toThrow("newer version");
  });

  test.each([
    "null",
    '{"files": []}',
    '{"files": {"a": 1}}',
    '{"files": {"../a": ""}}',
    '{"files": {"__proto__": ""}}',
    '{"files": {"a": {"base64": "?"}}}',
    '{"files": {}, "env": {"A": 1}}',
    '{"files": {}, "args": "x"}',
  ])("that holds %s is refused", async (json) => {
    await expect(projectOfFragment(packed(json))).rejects.toThrow("not hold a valid project");
  });
});

describe("embed options", () => {
  test("survive their address, and defaults take no room in it", () => {
    const options = {
      file: "a b&c.opa",
      panes: ["code", "console"],
      theme: "dark",
      readOnly: true,
      lines: "2,5-7",
      autorun: true,
      visitors: 2,
      hide: ["a.opa", "b/c.css"],
    };
    expect(readEmbedOptions(new URLSearchParams(embedQuery(options)))).toEqual(options);
    expect(embedQuery(defaultEmbedOptions)).toBe("");
  });

  test("that mean nothing are left at their default", () => {
    const query = new URLSearchParams("panes=x&theme=pink&readonly=0&lines=1-&autorun=no");
    expect(readEmbedOptions(query)).toEqual(defaultEmbedOptions);
  });

  test("name a bounded number of lines", () => {
    expect(linesOf("2,5-7,6")).toEqual([2, 5, 6, 7]);
    expect(linesOf("1-999999")).toHaveLength(2000);
  });
});
