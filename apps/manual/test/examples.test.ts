import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { compile } from "../../../compiler/src/index.ts";
import { loadLibrary, outputOf, renderDiagnostics } from "../../../compiler/test/support/index.ts";
import { readSite } from "../build/site.ts";

const library = loadLibrary();
const { pages } = readSite(join(import.meta.dirname, "../../../docs"), library);

describe.each(pages.filter(({ examples }) => examples.length > 0))("$address", ({ address, examples }) => {
  test.each(examples.map((example, index) => [index + 1, example]))("example %i", async (_number, example) => {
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
