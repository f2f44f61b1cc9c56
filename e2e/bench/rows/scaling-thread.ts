// Compiles each kind of program at two sizes, and posts the ratios.
import assert from "node:assert/strict";
import { getHeapStatistics } from "node:v8";
import { parentPort } from "node:worker_threads";
import { analyze } from "../../../compiler/src/analysis.ts";
import { emitProgram } from "../../../compiler/src/emit/index.ts";
import { formatProject } from "../../../compiler/src/formatter.ts";
import { compile, type Project } from "../../../compiler/src/index.ts";
import { MB } from "../../../sandbox/src/units.ts";
import { quantity, type Figure, type Unit } from "../support/figure.ts";
import { loadLibrary } from "../support/library.ts";
import { repeat, singleFile } from "../support/projects.ts";
import { LINES_A_PART, opaPart, shopInOpa } from "../support/shop-program.ts";
import { freshSeed, median, timed } from "../support/timing.ts";

interface Shape {
  name: string;
  small: number;
  make(size: number, seed: number): Project;
}

const SAMPLES = 15;
const WARM_UP_SAMPLES = 3;
const COPIES = 10;
const library = loadLibrary();

function packageFile(i: number, seed: number): [string, string] {
  const imports = i === 0 ? "" : `import part${i - 1}`;
  return [`part${i}.opa`, `package part${i}\n${imports}\n${opaPart(i, seed)}\nshown${i} = label${i}(none)`];
}

const shapes: Shape[] = [
  {
    name: "lines",
    small: 500,
    make: (size, seed) => singleFile(`${shopInOpa(size, seed)}\nshown = label${size / LINES_A_PART - 1}(none)`),
  },
  {
    name: "files",
    small: 25,
    make: (size, seed) => ({ files: Object.fromEntries(Array.from({ length: size }, (_, i) => packageFile(i, seed))) }),
  },
  {
    name: "XHTML nodes",
    small: 500,
    make: (size, seed) => singleFile(`page = <div>${repeat(size, (i) => `<p id="p${i}">{${i + seed}}</p>`)}</div>`),
  },
  {
    name: "match cases",
    small: 500,
    make: (size, seed) =>
      singleFile(`function pick(x) { match (x) {\n${repeat(size, (i) => `case {c${i}: n}: n + ${seed}`)}\n} }
        picked = pick({c1: 1})`),
  },
  {
    name: "record fields",
    small: 500,
    make: (size, seed) =>
      singleFile(`function all(r) { [${repeat(size, (i) => `r.field${i}`, ",\n")}] }
        values = all({${repeat(size, (i) => `field${i}: ${i + seed}`, ",\n")}})`),
  },
];

/** A sample is as much work at both sizes. One small task would mostly escape the collection that it leads to. */
function timeOf(task: (project: Project) => void): (shape: Shape, size: number) => Promise<number> {
  return async (shape, size) => {
    const projects = Array.from({ length: (10 * shape.small) / size }, () => shape.make(size, freshSeed()));
    return (await timed(() => projects.forEach(task))) / projects.length;
  };
}

const timings = {
  time: timeOf((project) => assert.ok(compile(project, library).program)),
  Format: timeOf((project) => assert.deepEqual(formatProject(project, {}, library, {}).diagnostics, [])),
};

function liveBytes(): number {
  gc?.();
  return getHeapStatistics().used_heap_size;
}

function everythingMadeFor(project: Project): unknown[] {
  const analysis = analyze(project, library);
  return [analysis, emitProgram(analysis, library)];
}

/** What the trees, the types and the scripts hold together. V8 may keep the last copy, so there are several. */
function megabytes(shape: Shape, size: number): number {
  const project = shape.make(size, freshSeed());
  const held = Array.from({ length: COPIES }, () => everythingMadeFor(project));
  const whileHeld = liveBytes();
  held.length = 0;
  return (whileHeld - liveBytes()) / COPIES / MB;
}

async function report(
  shape: Shape,
  what: string,
  unit: Unit,
  count: number,
  of: (shape: Shape, size: number) => number | Promise<number>,
): Promise<void> {
  // The sizes take turns, so that both meet the same state of the machine and of V8's optimiser.
  const samples: [number[], number[]] = [[], []];
  for (let turn = 0; turn < 2 * count; turn++) {
    samples[turn % 2].push(await of(shape, shape.small * (turn % 2 ? 10 : 1)));
  }
  const [small, large] = samples.map(median);
  const baseline = `${shape.small}: ${quantity(small, unit)}; ${shape.small * 10}: ${quantity(large, unit)}`;
  const figure: Figure = {
    name: `ten times the ${shape.name}, ${what}`,
    value: large / small,
    unit: "×",
    target: 12,
    baseline,
  };
  parentPort?.postMessage(figure);
}

for (const shape of shapes) {
  for (const [what, milliseconds] of Object.entries(timings)) {
    for (let round = 0; round < WARM_UP_SAMPLES; round++) await milliseconds(shape, shape.small);
    await report(shape, what, "ms", SAMPLES, milliseconds);
  }
  await report(shape, "memory", "MB", 1, megabytes);
}
