import { expect, test } from "vitest";
import { checkConf, checkParse, readSamples } from "./invariants.ts";
import { mutate, noise, seededRandom } from "./mutations.ts";

test.each(["type t = {~{", "x = {~{", "f({~{", "do /a <- {x++; ~{", '"{"{/*"}"', "/x = /*"])(
  "%j, which fuzzing found, is read in both syntaxes",
  (text) => {
    expect(() => checkParse(text, "js-like")).not.toThrow();
    expect(() => checkParse(text, "classic")).not.toThrow();
  },
);

test.each([
  ["the JS-like syntax", ".opa", (text) => checkParse(text, "js-like")],
  ["the classic syntax", ".opa", (text) => checkParse(text, "classic")],
  ["syntax detection", ".opa", (text) => checkParse(text)],
  ["opa.conf", ".conf", checkConf],
])("damaged input never breaks %s", (_, suffix, check) => {
  const random = seededRandom(2013);
  const samples = readSamples(suffix);
  for (let round = 0; round < 500; round++) {
    const text = round % 3 === 0 ? noise(random) : mutate(samples[random(samples.length)], random);
    expect(() => check(text), JSON.stringify(text)).not.toThrow();
  }
});
