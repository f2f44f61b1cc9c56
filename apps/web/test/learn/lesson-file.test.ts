import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseLesson } from "../../src/learn/format/parse-lesson.ts";
import template from "../../src/learn/format/template.md?raw";
import { isExercise } from "../../src/learn/lesson-file.ts";

const fenced = (text: string, info = "") => `\`\`\`${info}\n${text}\n\`\`\``;
const HEAD = "---\nformat: 1\n---\n# Title\nText\n## Task\nDo it.\n";
/** Its first step is on line 10. */
const withSteps = (steps: string) => `${HEAD}## Check: It works\n${fenced(steps)}\n`;
const valid = withSteps('output is "a"');

function lessonOf(source: string) {
  const parsed = parseLesson(source);
  if (!parsed.lesson) throw new Error(JSON.stringify(parsed.problems));
  return parsed.lesson;
}

function problemsOf(source: Parameters<typeof parseLesson>[0]) {
  const parsed = parseLesson(source);
  return parsed.lesson ? [] : parsed.problems.map(({ line, message }) => `${line}: ${message}`);
}

describe("a lesson file", () => {
  test("makes a project an exercise", () => {
    expect(isExercise({ files: { "lesson.md": "" } })).toBe(true);
    expect(isExercise({ files: { "notes/lesson.md": "" } })).toBe(false);
  });

  test("is read into its parts", () => {
    const source = [
      '---\nformat: 1\nchapter: Basics\nsummary: "Short: very"\nstarter: broken\n---\n\n# Title\nIntro',
      `## Background\n${fenced("## Task")}`,
      "## Task\nDo it.\n## Hint 1\nFirst\n## hint\nSecond",
      `## Starter\n${fenced("x = 1", "opa")}`,
      `## Solution\n${fenced("x = 2", "opa")}\nWhy.\n${fenced("y = 3", "opa src/y.opa")}`,
      `## Check: x is two\n${fenced("// A comment\n\nvalue x is 2")}`,
    ].join("\n");
    expect(lessonOf(source)).toEqual({
      title: "Title",
      chapter: "Basics",
      summary: "Short: very",
      isBroken: true,
      text: `Intro\n\n### Background\n\n${fenced("## Task")}`,
      task: "Do it.",
      hints: ["First", "Second"],
      starter: { "main.opa": "x = 1\n" },
      solution: { files: { "main.opa": "x = 2\n", "src/y.opa": "y = 3\n" }, note: "Why." },
      checks: [{ title: "x is two", steps: [{ kind: "value", expression: "x", expected: "2" }] }],
    });
  });

  test("reads the same with a byte-order mark and CRLF", () => {
    expect(lessonOf(`\uFEFF${template.replace(/\r?\n/g, "\r\n")}`)).toEqual(lessonOf(template));
  });

  test.each([
    ['output has "a\\nb"', { kind: "output", comparison: { relation: "has", text: "a\nb" } }],
    ['value f("it is") is "so is this"', { expression: 'f("it is")', expected: '"so is this"' }],
    ["type M.f is 'a -> 'a", { kind: "type", name: "M.f", expected: "'a -> 'a" }],
    [`POST /a?b=1 '{"n": 1}'`, { kind: "request", method: "POST", path: "/a?b=1", body: '{"n": 1}' }],
    ['header Content-Type lacks "html"', { name: "content-type", comparison: { relation: "lacks" } }],
    ['text ul > li is "it has \\"x\\""', { selector: "ul > li", comparison: { text: 'it has "x"' } }],
    ['fill [name="a b"] with ""', { kind: "fill", selector: '[name="a b"]', text: "" }],
    ["element p.note is absent", { kind: "element", selector: "p.note", exists: false }],
  ])("has the step %s", (text, step) => {
    expect(lessonOf(withSteps(`GET /\nopen /\nstatus is 200\n${text}`)).checks[0].steps[3]).toMatchObject(step);
  });
});

describe("a mistake is reported once, with its line", () => {
  test.each([
    ["no header", "# Title", /^1: .*starts with "format: 1"/],
    ["no format", valid.replace("format: 1", "chapter: A"), /^1: .*needs the line "format: 1"/],
    ["a newer format", valid.replace("format: 1", "format: 2\nnovelty: 1"), /^1: .*in format 2/],
    ["an unknown setting", valid.replace("format: 1", "format: 1\nlevel: 3"), /^3: .*only these/],
    ["no title", valid.replace("# Title\n", ""), /^4: The title comes first/],
    ["no task", valid.replace("## Task\n", ""), /^4: .*"## Task"/],
    ["no check", HEAD, /^4: .*"## Check/],
    ["a misspelt heading", `${valid}## Hnit\nx`, /^12: "Hnit" is no part/],
    ["two tasks", `${valid}## Task\nx`, /^12: .*only one Task/],
    ["an empty hint", `${valid}## Hint\n`, /^12: There is nothing under/],
    ["a solution without code", `${valid}## Solution\nx`, /^12: .*needs a block of code/],
    ["a file given twice", `${valid}## Solution\n${fenced("a")}\n${fenced("b")}`, /^16: Two blocks are for main.opa/],
    ["a path outside the project", `${valid}## Solution\n${fenced("a", "opa ../a.opa")}`, /^13: .*called \.\./],
    ["a check without a title", valid.replace(": It works", ""), /^8: Say what the check shows/],
    ["a given step that comes late", withSteps('output is ""\ngiven a = 1'), /^11: A given step changes the program/],
    ["a page after a restart", withSteps("open /\nrestart\nelement p exists"), /^12: Visitor 1 has no page yet/],
    [
      "received before a visit",
      withSteps('open /\nvisitor 2\nreceived lacks "a"'),
      /^12: Visitor 2 has received nothing/,
    ],
    ["a long wait", withSteps("wait 5001"), /^10: This step is written like this: wait 500/],
    ["an unknown step", withSteps("open /\nclik #a"), /^11: There is no step called clik/],
    ["unquoted text", withSteps("output is a"), /^10: .*like this: output has "Hello"/],
    ["another site", withSteps('open https://example.com\ntext p is "a"'), /^10: .*open \/about/],
    ["a reply to nothing", withSteps("status is 200"), /^10: Send a request first/],
    ["a visitor without a page", withSteps("open /\nvisitor 2\nclick a"), /^12: Visitor 2 has no page/],
    ["a check that expects nothing", withSteps("open /\nclick a"), /^10: This check expects nothing/],
    ["too many steps", withSteps('output is "a"\n'.repeat(61)), /^10: .*at most 60 steps/],
    ["bytes", { base64: "AAAA" }, /^1: .*UTF-8/],
  ])("%s", (_name, source, problem) => {
    expect(problemsOf(source)).toEqual([expect.stringMatching(problem)]);
  });

  test("no edit makes the parser throw", () => {
    const source =
      template + withSteps('open /\nfill #a with "b\\n"\nPUT /a \'c\'\nreply has "\\u00e9"').slice(HEAD.length);
    const pieces = fc.constantFrom("", '"', "\\", "\n", "\t", "\u0001", "```", "## ", "---", "'", " is ");
    fc.assert(
      fc.property(fc.nat(source.length), fc.nat(12), pieces, (at, length, piece) => {
        const parsed = parseLesson(source.slice(0, at) + piece + source.slice(at + length));
        expect((parsed.lesson ? parsed.lesson.checks : parsed.problems).length).toBeGreaterThan(0);
      }),
      { seed: 5, numRuns: 1000 },
    );
  });
});
