// `npm run bench [ROW…]`. docs/performance.md explains the rows.
import { availableParallelism, cpus, loadavg } from "node:os";
import { measureChecks } from "./rows/check.ts";
import { measureClass } from "./rows/class.ts";
import { measureClassData } from "./rows/class-data.ts";
import { measureCommand } from "./rows/command.ts";
import { measureEditorQueries } from "./rows/editor.ts";
import { measureEmbeds } from "./rows/embeds.ts";
import { measureEmittedCode } from "./rows/emitted.ts";
import { measureFirstPages } from "./rows/first-page.ts";
import { measureFirstVisit } from "./rows/first-visit.ts";
import { measureKeystroke } from "./rows/keystroke.ts";
import { measureLiveRuns } from "./rows/live-runs.ts";
import { measureScaling } from "./rows/scaling.ts";
import { measureScripts } from "./rows/scripts.ts";
import { measureRepairs, measureSlips } from "./rows/slips.ts";
import { measureSoak } from "./rows/soak.ts";
import { formatFigure, HEADING, isMissed, type Figures } from "./support/figure.ts";
import { watchStolenShare } from "./support/processes.ts";
import { startService, type BenchEngine, type Service } from "./support/service.ts";

type Row = () => Figures;

/** Each row has a service of its own, so that its figures do not depend on the rows before it. */
function withService(measure: (service: Service) => Figures, engine?: BenchEngine): Row {
  return async function* () {
    const service = await startService(engine);
    try {
      yield* measure(service);
    } finally {
      await service.stop();
    }
  };
}

const engines = (["mingo", "mongod"] as const).filter((engine) => (process.env.BENCH_ENGINE || engine) === engine);
if (engines.length === 0) {
  console.error("BENCH_ENGINE must be mingo or mongod.");
  process.exit(2);
}

function onEachEngine(measure: (service: Service) => Figures): Row {
  return async function* () {
    for (const engine of engines) {
      console.log(` on ${engine}`);
      yield* withService(measure, engine)();
    }
  };
}

const rows: Record<string, Row> = {
  check: withService(measureChecks),
  repair: withService(measureRepairs),
  slips: measureSlips,
  command: measureCommand,
  scaling: measureScaling,
  editor: withService(measureEditorQueries),
  "first-page": onEachEngine(measureFirstPages),
  keystroke: withService(measureKeystroke),
  emitted: measureEmittedCode,
  scripts: withService(measureScripts),
  "first-visit": withService(measureFirstVisit),
  embeds: withService(measureEmbeds),
  class: onEachEngine(measureClass),
  "class-data": onEachEngine(measureClassData),
  "live-runs": onEachEngine(measureLiveRuns),
  soak: onEachEngine(measureSoak),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(rows);
const unknown = chosen.find((name) => !Object.hasOwn(rows, name));
if (unknown) {
  console.error(`There is no row ${unknown}. The rows are ${Object.keys(rows).join(", ")}.`);
  process.exit(2);
}

const machine = `${availableParallelism()} cores of ${cpus()[0].model}`;
console.log(`${machine}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}\n\n${HEADING}`);
let missed = 0;
for (const name of chosen) {
  console.log(`\n${name}`);
  const stolenShare = watchStolenShare();
  for await (const figure of rows[name]()) {
    console.log(formatFigure(figure));
    if (isMissed(figure)) missed++;
  }
  const stolen = Math.round(stolenShare() * 100);
  if (stolen >= 2) console.log(`  This machine's host took ${stolen}% of its time, so these times are too long.`);
}
console.log(`\n${missed === 0 ? "Every target is met." : `Targets missed: ${missed}.`}`);
process.exitCode = missed === 0 ? 0 : 1;
