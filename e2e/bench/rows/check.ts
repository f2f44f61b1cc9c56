import { quantity, type Figure } from "../support/figure.ts";
import { singleFile } from "../support/projects.ts";
import { checkCorrect, type Service } from "../support/service.ts";
import { shopInOpa, shopInTypeScript } from "../support/shop-program.ts";
import { medianOf, timed } from "../support/timing.ts";
import { checkTypeScript, timeNativeTypeScript, TYPESCRIPT } from "../support/typescript.ts";

async function compare(service: Service, lines: number, samples: number): Promise<{ ours: number; theirs: number }> {
  const ours = await medianOf(samples, (seed) => {
    const project = singleFile(shopInOpa(lines, seed));
    return timed(() => checkCorrect(service, project));
  });
  const theirs = await medianOf(samples, (seed) => {
    const source = shopInTypeScript(lines, seed);
    return timed(() => checkTypeScript(source));
  });
  return { ours, theirs };
}

export async function* measureChecks(service: Service): AsyncIterable<Figure> {
  const baseline = (milliseconds: number): string => `${TYPESCRIPT}: ${quantity(milliseconds, "ms")}`;
  const small = await compare(service, 200, 50);
  yield { name: "/api/check, 200 lines", value: small.ours, unit: "ms", target: 10, baseline: baseline(small.theirs) };
  const { ours, theirs } = await compare(service, 5000, 15);
  yield { name: "/api/check, 5,000 lines", value: ours, unit: "ms", target: 100, baseline: baseline(theirs) };
  yield { name: `the same, against ${TYPESCRIPT}`, value: ours / theirs, unit: "×", target: 1 };
  const native = await medianOf(7, (seed) => timeNativeTypeScript(shopInTypeScript(5000, seed)));
  const name = "the same, against TypeScript 7's tsc";
  yield { name, value: ours / native, unit: "×", target: 0.5, baseline: `a whole process: ${quantity(native, "ms")}` };
}
