// `npm run quick -- [VITEST ARGUMENT…]`: checks the files that differ from the last commit, and runs some unit tests.
import { spawnSync } from "node:child_process";
import { allSteps, buildStale } from "./build/steps.ts";
import { root, runNode } from "./build/tools.ts";

/** They take longest, and only the tests of pages need them. */
const SLOW_STEPS: string[] = ["web", "manual"];

function gitFiles(command: string, ...options: string[]): string[] {
  const { status, stdout } = spawnSync("git", [command, "-z", ...options], { cwd: root, encoding: "utf8" });
  if (status === 0) return stdout.split("\0").filter(Boolean);
  console.error("npm run quick asks git what has changed, so it needs a git checkout.");
  process.exit(2);
}

async function runOnFiles(tool: string[], files: string[]): Promise<boolean> {
  return files.length === 0 || runNode([...tool, ...files]);
}

const changed = [
  ...gitFiles("diff", "--name-only", "--diff-filter=d", "HEAD"),
  ...gitFiles("ls-files", "--others", "--exclude-standard"),
];
const code = changed.filter((path) => /\.(tsx?|js)$/.test(path));
const tests = process.argv.length > 2 ? process.argv.slice(2) : changed.filter((path) => /\.test\.tsx?$/.test(path));
if (tests.length === 0)
  console.log("No test has changed. Name some to run, as in: npm run quick -- compiler/test/language");

// Formatting comes first, since a file that it rewrites makes the build stale.
const isFormatted = await runOnFiles(
  ["node_modules/prettier/bin/prettier.cjs", "--log-level=warn", "--ignore-unknown", "--write"],
  changed,
);
const isOpaFormatted = await runOnFiles(["scripts/format.ts", "--opa-only"], changed);
const results = await Promise.all([
  runOnFiles(["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "--no-warn-ignored"], code),
  buildStale(allSteps.filter((step) => !SLOW_STEPS.includes(step))).then(
    (isBuilt) => isBuilt && runOnFiles(["node_modules/vitest/vitest.mjs", "run"], tests),
  ),
]);
process.exitCode = isFormatted && isOpaFormatted && results.every(Boolean) ? 0 : 1;
