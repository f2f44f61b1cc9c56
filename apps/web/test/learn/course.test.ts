// The course as a text. e2e/course/lessons.spec.ts tries each lesson's checks on right and wrong answers.
import { existsSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { startTestPlayground } from "../../../api/test/support/test-playground.ts";
import { checkProject, endRun } from "../../src/api/client.ts";
import { settledRun } from "../../src/learn/checks/settled-run.ts";
import { course, slugs } from "../../src/learn/course.ts";
import { partsOf } from "../../src/learn/format/snippets.ts";

const RELEASED =
  `hello values functions inference errors records sums patterns options lists recursion maps modules xhtml
  templates events input slicing secrets database queries routes parsers rest chat visitors accounts`.split(/\s+/);

/** What a lesson has to introduce: the library's names, events, directives, keywords and the less usual operators. */
const TERM = new RegExp(
  [
    /\b[A-Z]\w+(?:\.[A-Z]\w+)*\.[a-z_]\w*/,
    /\bon[a-z]+(?==\{)|@[a-z_]+|%%|\|>|=\+|<-|\+\+|~/,
    /\b(?:function|if|match|default|type|module|private|package|import|client|server|protected|exposed)\b(?![=:])/,
    /\b(?:database|parser|css|void|some|none|outcome|stringmap|recursive)\b/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "g",
);

beforeAll(async () => {
  const api = await startTestPlayground({}, { realCompiler: true });
  const { fetch } = globalThis;
  vi.stubGlobal("fetch", (path: string, options: RequestInit) => fetch(new URL(path, api.url), options));
  return api.stop;
});

test("each lesson has its own address, and the released ones are all there", () => {
  expect(new Set(slugs).size).toBe(course.length);
  expect(slugs).toEqual(expect.arrayContaining(RELEASED));
});

test("a button works by the third lesson", () => {
  const steps = course.slice(0, 3).flatMap(({ checks }) => checks.flatMap((check) => check.steps));
  expect(steps.map(({ kind }) => kind)).toContain("click");
});

describe.each(course)("the lesson $slug", (lesson) => {
  const { starter, solution, isBroken, hints, chapter, summary, text, number } = lesson;
  const solved = { files: { ...starter, ...solution?.files } };

  test("is complete, and its starter is broken only if it says so", async () => {
    expect([chapter, summary, solution, hints[0]]).not.toContain(undefined);
    expect((await checkProject(solved)).diagnostics).toEqual([]);
    const errors = (await checkProject({ files: starter })).diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.length > 0, errors[0]?.message).toBe(isBroken);
    expect(Object.values(starter).join().includes("Broken on purpose")).toBe(isBroken);
  });

  test("uses nothing that the course has yet to introduce", () => {
    const taught = course
      .slice(0, number)
      .flatMap((earlier) => [earlier.text, earlier.task])
      .join("\n");
    const sources = [isBroken ? {} : starter, solved.files]
      .flatMap(Object.entries)
      .filter(([path]) => path.endsWith(".opa"));
    const code = sources.map(([, source]) => source.replace(/\/\/.*|"[^"{\n]*"/g, "")).join("\n");
    const isOwn = (term: string) => new RegExp(`module ${term.split(".")[0]}\\b|%%${term}`).test(code);
    expect([...new Set(code.match(TERM))].filter((term) => !taught.includes(term) && !isOwn(term))).toEqual([]);
  });

  test("has examples that all run, and links that lead somewhere", async () => {
    const snippets = partsOf(text).flatMap(({ files }) => files ?? []);
    expect(snippets).toHaveLength(text.match(/^```opa(?! file=)/gm)!.length);
    for (const files of snippets) {
      expect((await checkProject({ files })).diagnostics).toEqual([]);
      const run = await settledRun({ files }, new AbortController().signal);
      endRun(run.id);
      expect(run.error).toBeUndefined();
    }
    for (const [, page] of text.matchAll(/\(\/docs\/(guide\/[\w-]+)/g))
      expect(existsSync(`docs/${page}.md`), page).toBe(true);
  });
});
