// A small sample of the slips that the benchmark makes.
import { expect, test } from "vitest";
import { judgeSlips } from "../../../e2e/bench/slips/make-slips.ts";
import { correctPrograms } from "../../../e2e/bench/slips/programs.ts";
import { analyze } from "../../src/analysis.ts";
import { loadLibrary } from "../support/index.ts";
import { withFix } from "./apply.ts";

const library = loadLibrary();
const verdicts = [...judgeSlips(correctPrograms(library), library, 5, 7)];
const errorCount = (project) => analyze(project, library).diagnostics.filter((one) => one.severity === "error").length;

test("nine slips in ten get one error, on their line", () => {
  expect(verdicts.length).toBeGreaterThan(150);
  expect(verdicts.filter(({ isRight }) => isRight).length / verdicts.length).toBeGreaterThan(0.9);
});

test("every fix that is offered leaves fewer errors", () => {
  const offered = verdicts.flatMap(({ slip, errors }) =>
    errors.flatMap(({ fixes }) => fixes.map((fix) => ({ slip, fix }))),
  );
  expect(offered.length).toBeGreaterThan(100);
  const useless = offered.filter(({ slip, fix }) => errorCount(withFix(slip.project, fix)) >= errorCount(slip.project));
  expect(useless.map(({ slip, fix }) => `${slip.program}, ${slip.kind}: ${fix.title}`)).toEqual([]);
});
