// Checks the standard library, bundles the runtime, and writes both to dist/library.bin.
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serialize } from "node:v8";
import { compileLibrary } from "../compiler/src/compile-library.ts";
import { bundleRuntime } from "./library/bundle-runtime.ts";
import { forChecking } from "./library/for-checking.ts";
import { readLibrarySources } from "./library/library-sources.ts";

const root = join(import.meta.dirname, "..");

const files = readLibrarySources(join(root, "compiler/stdlib"));
const { library, diagnostics } = compileLibrary(files, await bundleRuntime(join(root, "compiler/runtime")));

for (const { severity, path, range, message, hints } of diagnostics) {
  console.error(`${severity} ${path}:${range.start.line}:${range.start.column} ${[message, ...hints].join(" ")}`);
}
if (diagnostics.some(({ severity }) => severity === "error")) process.exit(1);

// Renamed into place, so that a server that starts meanwhile never reads half a file.
mkdirSync(join(root, "dist"), { recursive: true });
for (const [name, contents] of Object.entries({ library, "library-for-checking": forChecking(library) })) {
  const output = join(root, `dist/${name}.bin`);
  writeFileSync(`${output}.${process.pid}`, serialize(contents));
  renameSync(`${output}.${process.pid}`, output);
}
