import { setTimeout as sleep } from "node:timers/promises";
import { quantity, type Figure } from "../support/figure.ts";
import { bareIsolateMilliseconds } from "../support/isolates.ts";
import { edited, example } from "../support/projects.ts";
import { endRun, openApp, type Service } from "../support/service.ts";
import { medianOf } from "../support/timing.ts";

/** Shorter than anyone's pause between two runs, and long enough for a runner to make a spare isolate. */
const PAUSE_MILLISECONDS = 100;

export async function* measureFirstPages(service: Service): AsyncIterable<Figure> {
  const baseline = `a bare isolate: ${quantity(await bareIsolateMilliseconds(), "ms")}`;
  for (const [name, target] of Object.entries({ counter: 60, microblog: 250 })) {
    const project = example(name);
    const value = await medianOf(15, async (seed) => {
      await sleep(PAUSE_MILLISECONDS);
      const start = performance.now();
      const { run } = await openApp(service, edited(project, seed));
      const milliseconds = performance.now() - start;
      await endRun(service, run);
      return milliseconds;
    });
    yield { name: `POST /api/runs to the ${name}'s page`, value, unit: "ms", target, baseline };
  }
}
