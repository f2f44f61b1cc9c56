import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../../compiler/src/index.ts";
import { loadLibrary, outputOf, renderDiagnostics } from "../../../compiler/test/support/index.ts";
import { readSite } from "../build/site.ts";

const library = loadLibrary();
const { pages } = readSite(join(import.meta.dirname, "../../../docs"), library);

describe.each(pages.filter(({ examples }) => examples.length > 0))("$address", ({ address, examples }) => {
  const versions = examples.flatMap((example, index) => {
    const { project, path, translation } = example;
    const translated = translation && {
      ...example,
      project: { files: { ...project.files, [path]: translation.code } },
    };
    return [[`${index + 1}`, example], ...(translated ? [[`${index + 1}, in ${translation.syntax}`, translated]] : [])];
  });

  test.each(versions)("example %s", async (_number, example) => {
    const { project, path, options, missing, output } = example;
    const { diagnostics } = compile(project, library);
    expect(missing).toEqual([]);
    if (options.has("error")) return expect(diagnostics.map(({ code }) => code)).toContain(options.get("error"));
    // What a newcomer copies from the guide gives no warning either.
    const isGuide = address.includes("/guide/");
    const faults = diagnostics.filter(({ severity }) => severity === "error" || isGuide);
    expect(renderDiagnostics(faults), project.files[path]).toBe("");
    if (output !== undefined) expect((await outputOf(project)).trimEnd()).toBe(output);
  });
});

test("every example of the guide that has a function is there in both syntaxes", () => {
  const lacking = pages
    .filter(({ address }) => address.includes("/guide/"))
    .flatMap(({ examples }) => examples.filter(({ translation }) => !translation))
    .map(({ project, path }) => project.files[path]);
  expect(lacking.filter((code) => /function|Server/.test(code))).toEqual([]);
});
