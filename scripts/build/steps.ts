import { existsSync } from "node:fs";
import { join } from "node:path";
import { fingerprint, isStamped, stamp } from "./freshness.ts";
import { gatherThemeAssets } from "./theme-assets.ts";
import { root, runNode } from "./tools.ts";

interface Step {
  inputs: string[];
  outputs: string[];
  /** A step whose output this one reads. */
  needs?: "library";
  run(): Promise<unknown>;
}

const compiler = ["compiler/src", "compiler/runtime"];
/** The service imports parts of the web app too, such as the lesson parser. */
const sharedWithWeb = ["classes", "learn", "project", "share"].map((folder) => `apps/web/src/${folder}`);
const service = ["apps/api/src", ...sharedWithWeb, "sandbox/src", "scripts/build/bundles.ts", ...compiler];
// Loaded only when something is stale, which keeps a second start short.
const bundles = (): Promise<typeof import("./bundles.ts")> => import("./bundles.ts");

/** Its output goes to standard error, since `npm pack` keeps standard output for the tarball's name. */
async function runTool(...args: string[]): Promise<void> {
  if (!(await runNode(args, {}, 2))) throw new Error(`${args[0]} failed.`);
}

const steps = {
  library: {
    inputs: [...compiler, "compiler/stdlib", "scripts/build-library.ts", "scripts/library"],
    outputs: ["dist/library.bin", "dist/library-for-checking.bin"],
    run: () => runTool("scripts/build-library.ts"),
  },
  themes: {
    inputs: ["compiler/stdlib/assets", "compiler/stdlib/assets.json"],
    outputs: ["dist/theme-assets"],
    run: gatherThemeAssets,
  },
  samples: {
    inputs: ["apps/web/examples", "scripts/build/warm-up-samples.ts"],
    outputs: ["dist/warm-up.json"],
    run: () => import("./warm-up-samples.ts").then(({ gatherWarmUpSamples }) => gatherWarmUpSamples()),
  },
  hosts: {
    inputs: service,
    outputs: ["dist/bridge.js", "dist/shim.js", "dist/standalone-host.js"],
    run: () => bundles().then((all) => Promise.all([all.bundleBridge(), all.bundleStandaloneHost()])),
  },
  server: {
    inputs: service,
    outputs: ["dist/server/cli.js"],
    run: () => bundles().then((all) => all.bundleServer()),
  },
  web: {
    inputs: ["apps/web", "vite.config.ts", "apps/api/src", "compiler/src"],
    outputs: ["dist/web/index.html"],
    run: () => runTool("node_modules/vite/bin/vite.js", "build", "--logLevel", "warn"),
  },
  manual: {
    inputs: [
      "apps/manual",
      "compiler/src",
      "docs",
      "dist/library.bin",
      ...["embed/script", "highlight", "styles", "ui"].map((folder) => `apps/web/src/${folder}`),
    ],
    outputs: ["dist/manual/index.html"],
    needs: "library",
    run: () => runTool("apps/manual/build/main.ts"),
  },
} satisfies Record<string, Step>;

export type StepName = keyof typeof steps;
export const allSteps = Object.keys(steps) as StepName[];

/** Runs those of the steps whose inputs have changed, side by side, and says whether all succeeded. */
export async function buildStale(names: StepName[] = allSteps): Promise<boolean> {
  const started = new Map<StepName, Promise<boolean>>();
  const start = (name: StepName): Promise<boolean> => {
    const { needs }: Step = steps[name];
    if (!started.has(name)) {
      started.set(name, needs ? start(needs).then((isBuilt) => isBuilt && buildIfStale(name)) : buildIfStale(name));
    }
    return started.get(name)!;
  };
  return (await Promise.all(names.map(start))).every(Boolean);
}

async function buildIfStale(name: StepName): Promise<boolean> {
  const { inputs, outputs, run } = steps[name];
  const print = fingerprint([...inputs, "package-lock.json"]);
  if (isStamped(name, print) && outputs.every((path) => existsSync(join(root, path)))) return true;

  console.error(`Building ${name}…`);
  stamp(name, "unfinished");
  try {
    await run();
  } catch (error) {
    console.error(`Could not build ${name}: ${(error as Error).message}`);
    return false;
  }
  stamp(name, print);
  return true;
}
