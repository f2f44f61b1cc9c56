// Checks the standard library, bundles the runtime, and writes both to dist/library.bin.
import { globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { serialize } from "node:v8";
import { compileLibrary } from "../compiler/src/compile-library.ts";
import { bundleRuntime } from "./library/bundle-runtime.ts";

const root = join(import.meta.dirname, "..");
const sources = join(root, "compiler/stdlib");
const output = join(root, "dist/library.bin");

const paths = globSync("**/*.opa", { cwd: sources }).map((path) => path.replaceAll("\\", "/"));
const files = Object.fromEntries(paths.map((path) => [path, readFileSync(join(sources, path), "utf8")]));
const { library, diagnostics } = compileLibrary(files, await bundleRuntime(join(root, "compiler/runtime")));

for (const { severity, path, range, message, hints } of diagnostics) {
  console.error(`${severity} ${path}:${range.start.line}:${range.start.column} ${[message, ...hints].join(" ")}`);
}
if (diagnostics.some(({ severity }) => severity === "error")) process.exit(1);

// Renamed into place, so that a server that starts meanwhile never reads half a file.
mkdirSync(dirname(output), { recursive: true });
writeFileSync(`${output}.${process.pid}`, serialize(library));
renameSync(`${output}.${process.pid}`, output);
