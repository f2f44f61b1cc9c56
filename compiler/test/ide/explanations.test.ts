import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { explanations } from "../../src/diagnostics/explanations.ts";
import { checkSource } from "../support/index.ts";

const catalogue = new URL("../../src/diagnostics/messages/", import.meta.url);
/** The service reports this one, when it ends a check. */
const otherCodes = ["compile-limit"];

test("the explanations are those of the codes in the catalogue", () => {
  const codes = readdirSync(catalogue)
    .flatMap(
      (name) =>
        readFileSync(new URL(name, catalogue), "utf8").match(/\bcode: (?:[^"\n]*"[a-z-]+"(?= :)|)[^"\n]*"[a-z-]+"/g) ??
        [],
    )
    .flatMap((line) => line.match(/(?<=")[a-z-]+(?=")/g));
  expect(Object.keys(explanations).sort()).toEqual([...new Set([...codes, ...otherCodes])].sort());
});

const pairs = Object.entries(explanations)
  .map(([code, text]) => [code, ...[...text.matchAll(/```opa\n([^]*?)\n```/g)].map((block) => block[1])])
  .filter((examples) => examples.length === 3);

test.each(pairs)("the examples of %s show the mistake and its cure", (code, wrong, right) => {
  expect(checkSource(wrong).diagnostics.map((one) => one.code)).toContain(code);
  expect(checkSource(right).diagnostics.filter((one) => one.severity === "error" || one.code === code)).toEqual([]);
});
