import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { pathRefusal } from "../src/project/files.ts";
import { readImport } from "../src/project/import-files.ts";

const importZip = (zip) => readImport([{ path: "a.zip", file: new File([zip], "a.zip") }]);
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, content]) => [path, Buffer.from(content)])));

/** A zip whose second name is these bytes, with nothing to say how they are encoded. */
function zipWithRawName(bytes, code = "x = 1") {
  const placeholder = "Q".repeat(bytes.length);
  const zip = Buffer.from(zipSync({ "main.opa": strToU8(code), [`${placeholder}.txt`]: strToU8("hi") }));
  return Buffer.from(zip.toString("latin1").replaceAll(placeholder, Buffer.from(bytes).toString("latin1")), "latin1");
}

describe("names in a zip", () => {
  test.each([
    ["UTF-8", Buffer.from("café"), "café"],
    ["decomposed UTF-8", Buffer.from("cafe\u0301"), "café"],
    ["Chinese in UTF-8", Buffer.from("图片"), "图片"],
    ["GBK", [0xcd, 0xbc, 0xc6, 0xac], "图片"],
    ["code page 437", [0x63, 0x61, 0x66, 0x82], "café"],
    ["code page 437, before a letter", [0x72, 0x82, 0x73, 0x75], "résu"],
  ])("%s", async (_, bytes, name) => {
    expect(Object.keys((await importZip(zipWithRawName(bytes))).project.files)).toEqual(["main.opa", `${name}.txt`]);
  });

  test("the code page is the one in which the code names the file", async () => {
    const zip = zipWithRawName([0x89, 0xe6, 0x91, 0x9c], '@static_resource("画像.txt")');
    expect(Object.keys((await importZip(zip)).project.files)).toContain("画像.txt");
  });

  test("two spellings of one name are one name", async () => {
    await expect(importZip(zipOf({ "é.opa": "", "e\u0301.opa": "" }))).rejects.toThrow("Two files have that name");
    expect(pathRefusal("e\u0301.opa", ["é.opa"])).toMatch("already has");
  });

  test("MAIN.OPA is source, and build output is left out", async () => {
    const zip = zipOf({ "p/MAIN.OPA": Buffer.from("é", "latin1"), "p/a.opx/b.opa": "", "p/src/_build/c.opa": "" });
    expect((await importZip(zip)).project).toEqual({ files: { "MAIN.OPA": "é" } });
  });
});

describe("playground.json", () => {
  const text = '{"version": 1, "env": {"A": "é"}, "args": ["-x"]}';

  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("is read with %s", async (_, bytes) => {
    const { project } = await importZip(zipOf({ "a.opa": "", "playground.json": bytes }));
    expect(project).toEqual({ files: { "a.opa": "" }, env: { A: "é" }, args: ["-x"] });
  });

  test.each([
    ['{"env": {"A": "1",}}', "not valid JSON"],
    ['{"env": {"A": 1}}', '"A" in "env" should be in quotes'],
    ['{"args": "-x"}', '"args" should be a list'],
    ['{"evn": {}}', 'a field "evn"'],
    ['{"version": 2}', "its version is 2"],
    ["[]", "should be an object"],
  ])("%s gets a message, and is kept", async (json, reason) => {
    const files = { "a.opa": "", "playground.json": json };
    expect(await importZip(zipOf(files))).toMatchObject({
      project: { files },
      problem: expect.stringContaining(reason),
    });
  });
});
