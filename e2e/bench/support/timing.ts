export function percentile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(sorted.length * share), sorted.length - 1)];
}

export const median = (values: number[]): number => percentile(values, 0.5);

export async function timed(action: () => unknown): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

let lastSeed = 1000;

/** A number that no input has held yet, so that nothing remembered can answer. */
export const freshSeed = (): number => ++lastSeed;

/** Takes `count` samples, each with a fresh seed, after as many that only warm up. */
export async function medianOf(count: number, sample: (seed: number) => Promise<number>): Promise<number> {
  const samples: number[] = [];
  while (samples.length < 2 * count) samples.push(await sample(freshSeed()));
  return median(samples.slice(count));
}
