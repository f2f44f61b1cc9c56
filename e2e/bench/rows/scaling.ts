import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { threadLimits } from "../../../apps/api/src/compiler/compiler-thread.ts";
import { MB } from "../../../sandbox/src/units.ts";
import type { Figure } from "../support/figure.ts";

/** In a thread like the service's, but without HTTP, whose fixed cost would flatter the ratios. */
export async function* measureScaling(): AsyncIterable<Figure> {
  const thread = new Worker(new URL("scaling-thread.ts", import.meta.url), { resourceLimits: threadLimits(1024 * MB) });
  for await (const [figure] of on(thread, "message", { close: ["exit"] })) yield figure as Figure;
}
