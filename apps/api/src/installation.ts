// Where the playground's own files are, both when it runs from source and from its bundle in dist/server.
import { join } from "node:path";

const isSource = import.meta.filename.endsWith(".ts");
const root = join(import.meta.dirname, isSource ? "../../.." : "../..");
const entry = (source: string, bundle: string): string => join(root, isSource ? source : `dist/server/${bundle}`);

export const installation = {
  manifest: join(root, "package.json"),
  runner: entry("sandbox/src/runner/main.ts", "runner.js"),
  keeper: entry("sandbox/src/database/keeper/main.ts", "keeper.js"),
  compilerWorker: entry("apps/api/src/compiler/worker.ts", "compiler-worker.js"),
  mappingWorker: entry("apps/api/src/preview/path/mapping/worker.ts", "mapping-worker.js"),
  classWriter: entry("apps/api/src/classes/sqlite/writer.ts", "class-writer.js"),
  library: join(root, "dist/library.bin"),
  checkingLibrary: join(root, "dist/library-for-checking.bin"),
  warmUpSamples: join(root, "dist/warm-up.json"),
  themeAssets: join(root, "dist/theme-assets"),
  bridge: join(root, "dist/bridge.js"),
  shim: join(root, "dist/shim.js"),
  standaloneHost: join(root, "dist/standalone-host.js"),
  manual: join(root, "dist/manual"),
  web: join(root, "dist/web"),
};
