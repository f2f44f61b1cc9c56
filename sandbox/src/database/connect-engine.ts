import { createDriverEngine } from "./driver-engine.ts";
import type { Engine, EngineConfig } from "./engine.ts";
import { createMemoryEngine } from "./memory-engine.ts";

/** Nothing is contacted, and the driver is not loaded, before the first command. */
export function connectEngine(config: EngineConfig): Engine {
  return config.name === "mingo" ? createMemoryEngine() : createDriverEngine(config.uri);
}
