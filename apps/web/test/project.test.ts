import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { zipProject } from "../src/project/archive.ts";
import { withSourcesDecoded } from "../src/project/bytes.ts";
import { fileNameOf } from "../src/project/download.ts";
import { fileTree } from "../src/project/file-tree.ts";
import { mainPath, pathRefusal, withEntryRenamed, withoutEntry, withoutResources } from "../src/project/files.ts";
import { droppedFiles, readImport } from "../src/project/import-files.ts";
import { argsOfText, envOfText, envToText } from "../src/project/settings-text.ts";

const picked = (files) => Object.entries(files).map(([path, content]) => ({ path, file: new File([content], path) }));

describe("files", () => {
  const project = {
    files: { "src/a.opa": "a", "src2/b.opa": "Server.start", "opa.conf": "c", "logo.png": { base64: "AA==" } },
  };

  test("a check gets only the names of resources", () => {
    expect(withoutResources(project).files).toEqual({ ...project.files, "logo.png": "" });
  });

  test("the file that starts the server opens first", () => expect(mainPath(project)).toBe("src2/b.opa"));

  test("renaming or deleting a folder leaves one with a longer name alone", () => {
    expect(Object.keys(withEntryRenamed(project, "src", "lib/x").files).slice(0, 2)).toEqual([
      "lib/x/a.opa",
      "src2/b.opa",
    ]);
    expect(Object.keys(withoutEntry(project, "src").files)).toEqual(["src2/b.opa", "opa.conf", "logo.png"]);
  });

  test.each([
    "",
    "/a",
    "a//b",
    "../a",
    "a\\b",
    "__proto__",
    "stdlib:a",
    "src",
    "src/a.opa",
    "opa.conf/x",
    "a".repeat(256),
  ])("the new path %j is refused", (path) =>
    expect(pathRefusal(path, Object.keys(project.files))).toEqual(expect.any(String)),
  );

  test("any other path is accepted", () =>
    expect(pathRefusal("src/é b.opa", Object.keys(project.files))).toBeUndefined());

  test("the tree lists folders first, empty ones too, in natural order", () => {
    const flat = (nodes) => nodes.flatMap(({ path, children }) => [path, ...flat(children ?? [])]);
    expect(flat(fileTree(["a10", "a9", "z/y/x"], ["m"]))).toEqual(["m", "z", "z/y", "z/y/x", "a9", "a10"]);
  });

  test("a title makes a file name", () =>
    expect(["To-do / Café!", "…"].map(fileNameOf)).toEqual(["to-do-café", "project"]));
});

describe("import and export", () => {
  test("a zip brings back text, bytes, env and args", async () => {
    const project = {
      files: { "main.opa": "é = 1", "r/a.png": { base64: "iQD/" }, "r/a.css": "\uFEFFp {}" },
      env: { A: "1" },
      args: ["-x"],
    };
    expect((await readImport(picked({ "a.zip": zipProject(project) }))).project).toEqual(project);
  });

  test("a zip loses its wrapping folder and clutter", async () => {
    const zip = zipSync({
      "app-main/src/a.opa": strToU8("a"),
      "app-main/.git/HEAD": strToU8("b"),
      "__MACOSX/x": strToU8("c"),
    });
    expect(await readImport(picked({ "App.zip": zip }))).toEqual({
      kind: "project",
      title: "App",
      project: { files: { "src/a.opa": "a" } },
    });
  });

  test("a folder that the code names stays", async () => {
    const files = { "web/a.opa": '@static_resource("web/a.css")', "web/a.css": "" };
    expect((await readImport(picked(files))).project).toEqual({ files });
  });

  test("loose files, and a folder without code, join the open project", async () => {
    expect(await readImport(picked({ "a.opa": "a" }))).toEqual({ kind: "files", files: { "a.opa": "a" } });
    expect(await readImport(picked({ "img/a.svg": "a" }))).toEqual({ kind: "files", files: { "img/a.svg": "a" } });
  });

  test("the contents of a project's folder, dropped together, are a project", async () => {
    const files = { "src/a.opa": "a", "opa.conf": "" };
    expect(await readImport(picked(files))).toEqual({ kind: "project", title: "Imported project", project: { files } });
  });

  test("UTF-16 and Latin-1 sources are decoded", async () => {
    const { files } = await readImport(
      picked({ "a.opa": Buffer.from("\uFEFFé", "utf16le"), "b.opa": Buffer.from("é", "latin1") }),
    );
    expect(files).toEqual({ "a.opa": "é", "b.opa": "é" });
    expect(withSourcesDecoded({ files: { "a.opa": { base64: "6Q==" } } }).files).toEqual({ "a.opa": "é" });
  });

  test("a dropped folder is read to its end, batch by batch", async () => {
    const file = (fullPath) => ({ fullPath, file: (give) => give(new File([""], fullPath)) });
    const folder = (fullPath, ...batches) => ({
      fullPath,
      isDirectory: true,
      createReader: () => ({ readEntries: (give) => give(batches.shift() ?? []) }),
    });
    const root = folder(
      "/app",
      [file("/app/a.opa"), folder("/app/.git", [file("/app/.git/x")])],
      [folder("/app/r", [file("/app/r/b")])],
    );
    const dropped = await droppedFiles({ items: [{ webkitGetAsEntry: () => root }] });
    expect(dropped.map(({ path }) => path)).toEqual(["app/a.opa", "app/r/b"]);
  });

  test.each([
    ["damaged", strToU8("no zip"), /a\.zip is not a zip file/],
    ["too big", zipSync({ a: new Uint8Array(17 * 2 ** 20) }, { level: 1 }), /at most 16 MB/],
    [
      "too crowded",
      zipSync(Object.fromEntries(Array.from({ length: 501 }, (_, n) => [`f${n}`, strToU8("")]))),
      /at most 500 files/,
    ],
    ["escaping", zipSync({ "../a.opa": strToU8("") }), /\.\.\/a\.opa cannot be imported/],
    ["empty", zipSync({}), /no files/],
  ])("a zip that is %s is refused with the reason", async (_, zip, reason) => {
    await expect(readImport(picked({ "a.zip": zip }))).rejects.toThrow(reason);
  });
});

test("settings are read from lines of text", () => {
  expect(envOfText("A=x=y\n\n FLAG \nB =")).toEqual({ A: "x=y", FLAG: "1", B: "" });
  expect(envToText({ A: "1", B: "" })).toBe("A=1\nB=");
  expect(() => envOfText("A=1\ntwo words")).toThrow("Line 2");
  expect(argsOfText("--name\nAda L.\n")).toEqual(["--name", "Ada L."]);
});
