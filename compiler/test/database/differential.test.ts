// Random programs must print the same on mingo and on MongoDB. For a long run: PROPERTY_RUNS=1000 PROPERTY_SEED=7.
import fc from "fast-check";
import { expect, test } from "vitest";
import { availableEngines } from "../../../sandbox/test/database/engines.ts";
import { outputOf } from "../support/index.ts";
import { RandomProgram } from "./random-program.ts";

const STATEMENTS = 40;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 15);
const seed = Number(process.env.PROPERTY_SEED ?? 2013);
// A built app sends the same commands as a run, but for their `_id`.
const [mingo, server] = await availableEngines();

const programs = fc.noBias(fc.infiniteStream(fc.nat())).map((numbers) => new RandomProgram(numbers).write(STATEMENTS));

/** Fails at the first line that differs, and shows its statement with the schema. */
function expectSameLines(source: string, what: string, lines: string[], expected: string[]) {
  const index = expected.findIndex((line, position) => line !== lines[position]);
  if (index < 0) return expect(lines).toHaveLength(expected.length);
  const mark = `println("§${Number.parseInt(expected[index])} `;
  const shown = source.split("\n").filter((line) => /^(type|database) /.test(line) || line.includes(mark));
  expect(lines[index], `${what}\n${shown.join("\n")}\n`).toBe(expected[index]);
}

test("the engines agree with each other, and with the runtime's own evaluation", { timeout: numRuns * 20_000 }, () => {
  const property = fc.asyncProperty(programs, async (source) => {
    const linesOn = async ({ open }: typeof mingo) =>
      (await outputOf(source, { database: open() })).split("§").slice(1);
    const lines = await linesOn(mingo);
    const ofStatements = [...Map.groupBy(lines, (line) => Number.parseInt(line)).values()];
    const [asked, evaluated] = [0, -1].map((which) => ofStatements.map((printed) => printed.at(which)!));
    expectSameLines(source, "mingo against the runtime", asked, evaluated);
    if (server) expectSameLines(source, `${server.name} against mingo`, await linesOn(server), lines);
  });
  return fc.assert(property, { seed, numRuns, endOnFailure: true });
});
