// Feeds damaged input to the parsers: node scripts/fuzz.ts [--seconds 60] [--seed 1] [TARGET...]
import { parseArgs } from "node:util";
import { remoteCallTarget } from "../compiler/test/server/remote-call-target.ts";
import { checkConf, checkParse, readSamples } from "../compiler/test/syntax/invariants.ts";
import { mutate, noise, seededRandom } from "../compiler/test/syntax/mutations.ts";

interface Target {
  samples: string[];
  /** Throws when the input shows a fault. */
  check: (input: string) => void;
}

const targets: Record<string, () => Target | Promise<Target>> = {
  "js-like": () => ({ samples: readSamples(".opa"), check: (input) => checkParse(input, "js-like") }),
  classic: () => ({ samples: readSamples(".opa"), check: (input) => checkParse(input, "classic") }),
  "opa-conf": () => ({ samples: readSamples(".conf"), check: checkConf }),
  "remote-call": remoteCallTarget,
};

const slowMilliseconds = 1000;
const maxFaults = 5;

/** The number of faults found. */
function fuzz(name: string, { samples, check }: Target, seconds: number, seed: number): number {
  const random = seededRandom(seed);
  const deadline = performance.now() + seconds * 1000;
  let inputs = 0;
  let faults = 0;
  for (; performance.now() < deadline && faults < maxFaults; inputs++) {
    const input = random(4) === 0 ? noise(random) : mutate(samples[random(samples.length)], random);
    const started = performance.now();
    try {
      check(input);
      if (performance.now() - started > slowMilliseconds) throw new Error(`It took over ${slowMilliseconds} ms.`);
    } catch (error) {
      faults++;
      console.error(`${name}: a fault on the input ${JSON.stringify(shrink(input, check))}\n`, error);
    }
  }
  console.log(`${name}: ${inputs} inputs, ${faults} faults (seed ${seed})`);
  return faults;
}

/** Drops ever smaller pieces of the input for as long as it still fails. */
function shrink(input: string, check: Target["check"]): string {
  let smallest = input;
  for (let size = input.length >> 1; size > 0; size >>= 1) {
    for (let at = 0; at < smallest.length;) {
      const candidate = smallest.slice(0, at) + smallest.slice(at + size);
      try {
        check(candidate);
        at += size;
      } catch {
        smallest = candidate;
      }
    }
  }
  return smallest;
}

const { values, positionals } = parseArgs({
  options: { seconds: { type: "string", default: "60" }, seed: { type: "string", default: String(Date.now() % 1e9) } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : Object.keys(targets);
const seconds = Number(values.seconds);
if (!(seconds > 0) || !names.every((name) => Object.hasOwn(targets, name))) {
  console.error(`Usage: fuzz.ts [--seconds 60] [--seed 1] [${Object.keys(targets).join(" | ")}]...`);
  process.exit(2);
}
for (const name of names) {
  if (fuzz(name, await targets[name](), seconds, Number(values.seed)) > 0) process.exitCode = 1;
}
