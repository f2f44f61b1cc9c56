import { describe, expect, test } from "vitest";
import { decodeSource } from "../../src/source/decode.ts";
import { createSourceFile } from "../../src/source/source-file.ts";
import { parseOpaConf } from "../../src/syntax/opa-conf.ts";
import { readSamples } from "./invariants.ts";
import { parse, showFile } from "./show.ts";

describe("the syntax of a file", () => {
  test.each([
    ["x = 1", "js-like"],
    ["x = {a: b}", "js-like"],
    ["x = {a = 1}", "classic"],
    ["x : int = 1", "classic"],
    ["// function f() { case }\nf(x) = x", "classic"],
    ['do println("function (x) case a:")', "classic"],
    ["function f(x) { x + }", "js-like"],
    ["f(x) = x +", "classic"],
    ["import-plugin p\nx : int = 1", "classic"],
  ])("of %j is %s", (text, syntax) => {
    expect(parse(text).syntax).toBe(syntax);
  });

  test("whole programs have no mistakes", () => {
    expect(readSamples(".opa").map((text) => parse(text).diagnostics)).toEqual([[], []]);
  });
});

test("a byte-order mark, CRLF and tabs move no position", () => {
  expect(showFile('\uFEFFa = "é"\r\nb =\t[1 2]')).toBe('a = "é"\nb = [1, 2]\n! missing-comma 2:6');
});

test("doc comments belong to the declaration that follows", () => {
  const { declarations } = parse(`
    /** The package. */ package p
    /**
     * A type.
     *
     *     indented
     */
    abstract type t = int
    /* Not a doc comment. */ a = 1
    /** A module. */ module M { /** A member. */ private function f() { 1 } }`);
  expect(declarations.map(({ doc }) => doc)).toEqual([
    "The package.",
    "A type.\n\n    indented",
    undefined,
    "A module.",
  ]);
  expect(declarations[3].value.bindings[0].doc).toBe("A member.");
});

test("an unfinished call keeps its arguments and says that it is cut short", () => {
  const [{ value }] = parse("x = String.sub(1, ").declarations;
  expect(value).toMatchObject({ kind: "call", args: [{ value: 1 }], damaged: true });
});

test("an integer that cannot be exact gets a warning", () => {
  expect(parse("x = 9007199254740993").diagnostics).toMatchObject([{ code: "inexact-integer", severity: "warning" }]);
});

describe("#<Ifstatic>", () => {
  const text = "#<Ifstatic:A>\na = 1\n#<Ifstatic:B 1|2>\nb = 2\n#<End>\n#<Else>\nc = 3\n#<End>\nd = [1 2]";
  const end = "d = [1, 2]\n! missing-comma 9:6";
  test.each([
    [{}, `c = 3\n${end}`],
    [{ A: "" }, `a = 1\n${end}`],
    [{ A: "1", B: "2" }, `a = 1\nb = 2\n${end}`],
    [{ A: "1", B: "3" }, `a = 1\n${end}`],
    [{ B: "1" }, `c = 3\n${end}`],
  ])("with %j keeps its branch and every position", (env, outcome) => {
    expect(showFile(text, { env })).toBe(outcome);
  });

  test("a name of Object.prototype is not set", () => {
    expect(showFile("#<Ifstatic:constructor>a = 1#<End>")).toBe("");
  });

  test.each(["#<End>", "#<Else>", "#<Ifstatic:A (>#<End>"])("%s is a mistake", (broken) => {
    expect(showFile(broken)).toBe("! bad-conditional 1:1");
  });
});

describe("opa.conf", () => {
  const read = (text) => parseOpaConf(createSourceFile("opa.conf", text));

  test("lists packages with their imports and files", () => {
    const [text] = readSamples(".conf");
    const { packages, diagnostics } = read(text);
    expect(diagnostics).toEqual([]);
    expect(packages.map(({ name, imports, files }) => [name, ...imports, ...files].map((one) => one.text))).toEqual([
      ["shop.view", "shop.model", "shop.text", "stdlib.themes.*", "src/view.opa", "src/parts/row.opa"],
      ["shop.model", "src/model.opa"],
    ]);
    const [file] = packages[0].files;
    expect(text.slice(file.start, file.end)).toBe("src/view.opa");
  });

  test.each([
    ["a.opa\nb.opa", "bad-configuration", 1],
    ["my app:\n  a.opa", "bad-configuration", 1],
    ["app:\n  import a.{b", "bad-configuration", 2],
  ])("reports %j once", (text, code, line) => {
    expect(read(text).diagnostics).toMatchObject([{ code, range: { start: { line } } }]);
  });
});

describe("decoding", () => {
  const text = 'x = "café € 😀"\n';
  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("reads %s", (_, bytes) => {
    expect(decodeSource(bytes)).toBe(text);
  });

  test("reads what is not UTF-8 as Windows-1252", () => {
    expect(decodeSource(Uint8Array.of(0x63, 0xe9, 0x20, 0x80, 0x93, 0xc0, 0x80, 0xe9))).toBe("cé €“À€é");
  });

  test("reads an empty file and a long one", () => {
    expect(decodeSource(new Uint8Array())).toBe("");
    expect(decodeSource(Buffer.from("é".repeat(300_000)))).toBe("é".repeat(300_000));
  });
});
