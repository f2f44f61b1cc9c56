// `npm run build [STEP…]`: brings dist/ up to date.
import { allSteps, buildStale, type StepName } from "./build/steps.ts";

const names = process.argv.slice(2) as StepName[];
const unknown = names.find((name) => !allSteps.includes(name));
if (unknown) console.error(`There is no build step ${unknown}. The steps are ${allSteps.join(", ")}.`);
process.exit(!unknown && (await buildStale(names.length > 0 ? names : allSteps)) ? 0 : 1);
