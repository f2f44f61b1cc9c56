// Isolates like a runner's, made in this process.
import ivm from "isolated-vm";
import { MB } from "../../../sandbox/src/units.ts";
import { medianOf, timed } from "./timing.ts";

export function createIsolate(): { isolate: ivm.Isolate; context: ivm.Context } {
  const isolate = new ivm.Isolate({ memoryLimit: 128 });
  return { isolate, context: isolate.createContextSync() };
}

export function bareIsolateMilliseconds(): Promise<number> {
  return medianOf(20, async (seed) => {
    let made: ivm.Isolate | undefined;
    const milliseconds = await timed(() => {
      const { isolate, context } = createIsolate();
      made = isolate;
      context.evalSync(`${seed} + 1`);
    });
    made?.dispose();
    return milliseconds;
  });
}

export function bareIsolateMb(count: number): number {
  const before = process.memoryUsage.rss();
  const isolates = Array.from({ length: count }, createIsolate);
  const grown = process.memoryUsage.rss() - before;
  for (const { isolate } of isolates) isolate.dispose();
  return grown / count / MB;
}
