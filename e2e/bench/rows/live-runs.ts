import { quantity, type Figure } from "../support/figure.ts";
import { bareIsolateMb } from "../support/isolates.ts";
import { holdingsOf } from "../support/processes.ts";
import { edited, example } from "../support/projects.ts";
import { getText, openApp, type Service } from "../support/service.ts";
import { freshSeed } from "../support/timing.ts";

const RUNS = 200;
const EXAMPLES = ["counter", "chat", "wiki", "todo", "microblog"];

export async function* measureLiveRuns(service: Service): AsyncIterable<Figure> {
  const projects = EXAMPLES.map(example);
  const pages: string[] = [];
  const open = async (): Promise<void> => {
    const { run } = await openApp(service, edited(projects[pages.length % projects.length], freshSeed()));
    pages.push(run.previewUrl!);
  };
  await open();
  const before = holdingsOf(service);
  while (pages.length < RUNS) await open();
  // All of them must still answer.
  for (const page of pages) await getText(page);

  const { serviceMb, runnersMb, databaseMb } = holdingsOf(service);
  const parts = `service: ${quantity(serviceMb, "MB")}; runners: ${quantity(runnersMb, "MB")}`;
  yield { name: `${RUNS} live runs, in all`, value: serviceMb + runnersMb, unit: "MB", target: 1536, baseline: parts };
  if (databaseMb > 0) yield { name: "besides, the keeper and the mongod", value: databaseMb, unit: "MB" };
  const baseline = `a bare isolate: ${quantity(bareIsolateMb(RUNS), "MB")}`;
  yield { name: "each run, in its runner", value: (runnersMb - before.runnersMb) / (RUNS - 1), unit: "MB", baseline };
}
