import { rm } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./tools.ts";

const common = { absWorkingDir: root, bundle: true, logLevel: "warning" } as const;

/** Node does not strip types under node_modules, so an installed playground runs from this bundle. */
export async function bundleServer(): Promise<void> {
  await rm(join(root, "dist/server"), { recursive: true, force: true });
  await build({
    ...common,
    entryPoints: {
      cli: "apps/api/src/cli/main.ts",
      runner: "sandbox/src/runner/main.ts",
      keeper: "sandbox/src/database/keeper/main.ts",
      "compiler-worker": "apps/api/src/compiler/worker.ts",
      "class-writer": "apps/api/src/classes/sqlite/writer.ts",
      "mapping-worker": "apps/api/src/preview/path/mapping/worker.ts",
    },
    outdir: "dist/server",
    platform: "node",
    format: "esm",
    target: "node24",
    splitting: true,
    packages: "external",
  });
}

/** The scripts that the gateway adds to previews' pages. */
export async function bundleBridge(): Promise<void> {
  const entryPoints = { bridge: "apps/api/src/preview/bridge.ts", shim: "apps/api/src/preview/path/shim/main.ts" };
  await build({ ...common, entryPoints, outdir: "dist", format: "iife", target: "es2022", minify: true });
}

/** The host of a built app, with its dependencies inside. It defines `opaHost`. */
export async function bundleStandaloneHost(): Promise<void> {
  await build({
    ...common,
    entryPoints: ["apps/api/src/standalone/host.ts"],
    outfile: "dist/standalone-host.js",
    platform: "node",
    format: "iife",
    globalName: "opaHost",
    target: "node20",
    minify: true,
    // The MongoDB driver tells errors apart by their class names.
    keepNames: true,
    banner: { js: 'import { createRequire } from "node:module";\nconst require = createRequire(import.meta.url);' },
  });
}
