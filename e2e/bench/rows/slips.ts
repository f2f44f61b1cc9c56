import assert from "node:assert/strict";
import type { CheckResult } from "../../../compiler/src/api.ts";
import { judgeSlips } from "../slips/make-slips.ts";
import { correctPrograms } from "../slips/programs.ts";
import { quantity, type Figure } from "../support/figure.ts";
import { loadLibrary } from "../support/library.ts";
import { singleFile } from "../support/projects.ts";
import { checkCorrect, post, type Service } from "../support/service.ts";
import { shopInOpa } from "../support/shop-program.ts";
import { median, medianOf, timed } from "../support/timing.ts";

const SLIPS_A_KIND = 30;

export function* measureSlips(): Iterable<Figure> {
  const library = loadLibrary();
  const seed = Number(process.env.BENCH_SEED ?? 1);
  const verdicts = [...judgeSlips(correctPrograms(library), library, SLIPS_A_KIND, seed)];
  const kinds = Map.groupBy(verdicts, ({ slip }) => slip.kind);
  const missesOf = (some: typeof verdicts): number => some.filter(({ isRight }) => !isRight).length;
  yield {
    name: "Slips without just one error, on their line",
    value: (100 * missesOf(verdicts)) / verdicts.length,
    unit: "%",
    target: 5,
    baseline: `${verdicts.length} slips of ${kinds.size} kinds`,
  };
  for (const [kind, some] of kinds) {
    if (missesOf(some) > 0) yield { name: `  ${kind}`, value: missesOf(some), unit: "", baseline: `of ${some.length}` };
  }
}

/** Each is made in the middle of the program. The last has no repair, so its search finds nothing. */
const SLIPS: [kind: string, right: string, wrong: string][] = [
  ["misspelt name", "tagged)", "taged)"],
  ["misspelt field in a type", "int price,", "int prise,"],
  ["float for int", "(100 - percent)", "(100. - percent)"],
  ["swapped arguments", "price5(item, {percent: 5})", "price5({percent: 5}, item)"],
  ["missing )", "item.tags) }, items)", "item.tags) }, items"],
  ["wrong type", "item.price - amount", "item.name - amount"],
];

function withSlip(seed: number, right: string, wrong: string): string {
  const source = shopInOpa(200, seed);
  const at = source.indexOf(right, source.indexOf("type item5"));
  return source.slice(0, at) + wrong + source.slice(at + right.length);
}

export async function* measureRepairs(service: Service): AsyncIterable<Figure> {
  const plain = await medianOf(30, (seed) => timed(() => checkCorrect(service, singleFile(shopInOpa(200, seed)))));
  const times: number[] = [];
  for (const [kind, right, wrong] of SLIPS) {
    const value = await medianOf(15, (seed) => {
      const project = singleFile(withSlip(seed, right, wrong));
      return timed(async () => assert.equal((await post<CheckResult>(service, "/api/check", project)).ok, false));
    });
    times.push(value);
    yield { name: `200 lines: ${kind}`, value, unit: "ms", target: 30 };
  }
  const baseline = `without a slip: ${quantity(plain, "ms")}`;
  yield { name: "/api/check, 200 lines with a slip", value: median(times), unit: "ms", target: 30, baseline };
}
