import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { quantity, type Figure } from "../support/figure.ts";
import { shopInOpa } from "../support/shop-program.ts";
import { medianOf, timed } from "../support/timing.ts";

const command = join(import.meta.dirname, "../../../bin/opa-playground.js");
const SAMPLES = 3;

export async function* measureCommand(): AsyncIterable<Figure> {
  const folder = mkdtempSync(join(tmpdir(), "opa-bench-"));
  const file = join(folder, "main.opa");
  const checkOf = (source: (seed: number) => string): Promise<number> =>
    medianOf(SAMPLES, (seed) => {
      writeFileSync(file, source(seed));
      return timed(() => execFileSync(process.execPath, [command, "check", file]));
    });
  try {
    const bare = await medianOf(SAMPLES, () => timed(() => execFileSync(process.execPath, ["-e", ""])));
    const baseline = `Node alone: ${quantity(bare, "ms")}`;
    yield {
      name: "opa-playground check, one line",
      value: await checkOf((seed) => `x = ${seed}`),
      unit: "ms",
      target: 400,
      baseline,
    };
    yield {
      name: "opa-playground check, 5,000 lines",
      value: await checkOf((seed) => shopInOpa(5000, seed)),
      unit: "ms",
      target: 800,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
