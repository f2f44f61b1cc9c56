import { expect } from "vitest";
import { errorsOf, projectOf } from "../support/index.ts";
import { withFix } from "./apply.ts";

/** «…» marks where the one error must be. `mended` is a part of the program after its fix, which must compile. */
export function expectSlip(marked, words, mended) {
  const source = marked.replace(/[«»]/g, "");
  const errors = errorsOf(source);
  expect(errors.map(({ message, hints }) => [message, ...hints].join(" "))).toEqual([expect.stringContaining(words)]);
  const [{ range, fixes }] = errors;
  const lines = source.split("\n");
  for (const [mark, { line, column }] of [
    ["»", range.end],
    ["«", range.start],
  ] as const)
    lines[line - 1] = lines[line - 1].slice(0, column - 1) + mark + lines[line - 1].slice(column - 1);
  expect(lines.join("\n")).toBe(marked);
  if (mended === undefined) return expect(fixes).toEqual([]);
  const project = withFix(projectOf(source), fixes[0]);
  expect(project.files["main.opa"]).toContain(mended);
  expect(errorsOf(project)).toEqual([]);
}
