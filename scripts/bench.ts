// `npm run bench [ROW…]`: builds what is stale, then measures.
import { buildStale } from "./build/steps.ts";
import { runNode } from "./build/tools.ts";

const benchmark = ["--no-node-snapshot", "--expose-gc", "e2e/bench/main.ts", ...process.argv.slice(2)];
process.exit((await buildStale()) && (await runNode(benchmark)) ? 0 : 1);
