import { expect, test } from "vitest";
import { fingerprint } from "../../src/format/fingerprint.ts";
import { formatFile } from "../../src/format/format-file.ts";
import { lowerFile } from "../../src/lower/index.ts";
import { createSourceFile } from "../../src/source/source-file.ts";
import { parseSurface } from "../../src/syntax/parse.ts";
import { readSamples } from "../syntax/invariants.ts";
import { mutate, seededRandom } from "../syntax/mutations.ts";
import { show } from "../syntax/show.ts";
import { randomProgram } from "./programs.ts";

const read = (text, options = {}) => parseSurface(createSourceFile("main.opa", text), options);
const parses = (file) => file.diagnostics.every(({ severity }) => severity !== "error");
const commentsOf = ({ source, comments }) =>
  comments.map(({ start, end }) => source.text.slice(start, end).replace(/\s+/g, " ").trim()).sort();
/** By other means than the formatter's own check. A database's name moves into its paths in the classic syntax. */
const treeOf = (file) => lowerFile(file).declarations.flatMap((one) => (one.kind === "database" ? [] : show(one)));

function expectKept(file, syntax) {
  const { ok, text } = formatFile(file, syntax);
  const context = `${file.source.text}\n--- as ${syntax}:\n${text}`;
  const result = read(text);
  expect(ok, context).toBe(true);
  expect(treeOf(result), context).toEqual(treeOf(file));
  expect(fingerprint(result), context).toBe(fingerprint(file));
  expect(commentsOf(result), context).toEqual(commentsOf(file));
  expect(formatFile(result).text, context).toBe(text);
}

test.each(["js-like", "classic"])(
  "a random %s program keeps its tree and comments, and formats only once",
  (syntax) => {
    const random = seededRandom(2011);
    const files = Array.from({ length: 300 }, () =>
      read(randomProgram(random, syntax === "classic"), { syntax }),
    ).filter(parses);
    expect(files.length).toBeGreaterThan(250);
    expect(files.flatMap(commentsOf).length).toBeGreaterThan(200);
    for (const file of files) for (const target of ["js-like", "classic"]) expectKept(file, target);
  },
);

test("a damaged file is either formatted like any other, or given back as it was with its error", () => {
  const random = seededRandom(2012);
  const samples = readSamples(".opa");
  for (let round = 0; round < 150; round++) {
    const file = read(mutate(samples[random(samples.length)], random));
    if (parses(file)) expectKept(file, file.syntax);
    else
      expect(formatFile(file)).toMatchObject({
        ok: false,
        text: file.source.text,
        diagnostics: expect.toSatisfy((all) => all.length > 0),
      });
  }
});

test.each([
  ["calls of functions", "f(function(x) {\n", "})"],
  ["records in lists", "[{a: ", "}]"],
  ["conditions", "if (a) b else f(", ")"],
  ["inserts", "<p>{", "}</p>"],
])("%s that nest deep are laid out once each", (_, open, close) => {
  const { ok, text } = formatFile(read(`x = ${open.repeat(100)}1${close.repeat(100)}`), "classic");
  expect(ok).toBe(true);
  expect(formatFile(read(text, { syntax: "classic" }), "js-like").ok).toBe(true);
});
