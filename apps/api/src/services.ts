import type { Logger } from "pino";
import type { ChosenEngine } from "../../../sandbox/src/database/engine.ts";
import type { Sandbox } from "../../../sandbox/src/sandbox.ts";
import type { School } from "./classes/school.ts";
import type { CompilerPool } from "./compiler/compiler-pool.ts";
import type { Metrics } from "./metrics.ts";
import type { RunRegistry } from "./runs/run-registry.ts";
import type { Settings } from "./settings.ts";
import type { SnippetStore } from "./snippets/index.ts";

/** What the routes work with. */
export interface Services {
  settings: Settings;
  log: Logger;
  metrics: Metrics;
  compiler: CompilerPool;
  engine: ChosenEngine;
  sandbox: Sandbox;
  runs: RunRegistry;
  snippets: SnippetStore;
  school: School;
}
