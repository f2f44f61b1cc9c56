import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { usePlayground } from "./support/test-playground.ts";

describe("the routes", () => {
  const api = usePlayground({}, { realCompiler: true });
  const post = (route, body) => api.call("POST", route, body);

  test("each source is formatted, and one with a syntax error comes back as it was", async () => {
    const files = { "a.opa": "x=[1,2]", "b.opa": 'println ("b")', "site.css": "p{}" };
    const { status, json } = await post("/api/format", { files });
    expect(status).toBe(200);
    expect(json.files).toEqual({ "a.opa": "x = [1, 2]\n", "b.opa": files["b.opa"] });
    expect(json).toMatchObject({ ok: false, diagnostics: [{ path: "b.opa", code: "unexpected-text" }] });
  });

  test("a conversion takes the files that are named, with the types of the others", async () => {
    const files = { "a.opa": "x=mood {calm}", "b.opa": "type mood={calm}" };
    const { json } = await post("/api/convert", { files, paths: ["a.opa"], to: "classic" });
    expect(json).toEqual({ ok: true, files: { "a.opa": "x = {calm} : mood\n" }, diagnostics: [] });
  });

  test.each([
    ["/api/format", { paths: ["other.opa"] }, /no \.opa file "other\.opa"/],
    ["/api/convert", {}, /^to/],
    ["/api/convert", { to: "python" }, /^to/],
  ])("%s refuses %j", async (route, more, message) => {
    const { status, json } = await post(route, { files: { "a.opa": "" }, ...more });
    expect(status).toBe(400);
    expect(json.error.message).toMatch(message);
  });
});

describe("the commands", () => {
  function folderWith(files) {
    const cwd = mkdtempSync(join(tmpdir(), "opa-format-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    mkdirSync(join(cwd, "src"));
    for (const [path, text] of Object.entries(files)) writeFileSync(join(cwd, path), text);
    const command = join(import.meta.dirname, "../../../bin/opa-playground.js");
    return {
      cli: (...args) => spawnSync(process.execPath, [command, ...args], { cwd, encoding: "utf8" }),
      read: (path, encoding = "utf8") => readFileSync(join(cwd, path), encoding),
    };
  }

  test("--check tells, format rewrites, and convert changes the syntax", () => {
    const { cli, read } = folderWith({ "src/a.opa": "function f(x){x}\r\n" });
    expect(cli("format", "--check", "src")).toMatchObject({ status: 1, stdout: "src/a.opa is not formatted.\n" });
    expect(read("src/a.opa")).toBe("function f(x){x}\r\n");
    expect(cli("format", "src")).toMatchObject({ status: 0, stdout: "Formatted src/a.opa\n" });
    expect(read("src/a.opa")).toBe("function f(x) { x }\r\n");
    expect(cli("format", "--check", "src")).toMatchObject({ status: 0, stdout: "" });
    expect(cli("convert", "--to", "classic", "src/a.opa").status).toBe(0);
    expect(read("src/a.opa")).toBe("f(x) = x\r\n");
  });

  test("convert tells a case in a branch's braces from a variable of the file beside it", () => {
    const { cli, read } = folderWith({
      "src/a.opa": "function f(c) { if (c) {yes} else {no} }\r\nfunction g(c) { if (c) {high} else {low} }\r\n",
      "src/b.opa": "high = 9\nlow = 1",
    });
    expect(cli("convert", "--to", "classic", "src/a.opa").status).toBe(0);
    expect(read("src/a.opa")).toBe("f(c) = if c then {yes} else {no}\r\ng(c) = if c then high else low\r\n");
  });

  test("a file keeps its encoding, also one that can only be guessed", () => {
    const saved = (code) => ({
      "utf8.opa": Buffer.from(`${code} // é 日本 😀\n`),
      "marked.opa": Buffer.from(`\uFEFF${code} // é\n`),
      "little.opa": Buffer.from(`\uFEFF${code} // 😀\n`, "utf16le"),
      "big.opa": Buffer.from(`${code} // é\n`, "utf16le").swap16(),
      "windows.opa": Buffer.from(`${code} // \x80 caf\xe9\n`, "latin1"),
      "gbk.opa": Buffer.from(`${code} // \xd6\xd0\xce\xc4\n`, "latin1"),
    });
    const { cli, read } = folderWith(saved("x=1"));
    expect(cli("format", ".").status).toBe(0);
    for (const [path, bytes] of Object.entries(saved("x = 1")))
      expect(read(path, "hex"), path).toBe(bytes.toString("hex"));
  });

  test("a file with a syntax error is left, and the others are done", () => {
    const { cli, read } = folderWith({ "a.opa": "x  = (1", "b.opa": "y=2" });
    expect(cli("format", ".")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("error[unclosed-bracket] a.opa:1:6"),
    });
    expect([read("a.opa"), read("b.opa")]).toEqual(["x  = (1", "y = 2\n"]);
  });

  test("a wrong command changes nothing", () => {
    const { cli, read } = folderWith({ "a.opa": "x=1", "notes.txt": "x=1" });
    expect(cli("format", "a.opa", "notes.txt")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("notes.txt is not an .opa file"),
    });
    expect(cli("convert", "a.opa")).toMatchObject({ status: 2, stderr: expect.stringContaining("--to") });
    expect(read("a.opa")).toBe("x=1");
  });
});
