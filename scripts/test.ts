// `npm test`: builds, finds a browser, then runs every check, also after one has failed.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { missingBrowsers } from "../e2e/browsers/installed.ts";
import { findChromium } from "../e2e/support/chromium.ts";
import { findMongod, launchMongod } from "../sandbox/src/database/mongo/mongod.ts";
import { buildStale } from "./build/steps.ts";
import { root, runNode } from "./build/tools.ts";

const PLAYWRIGHT = "node_modules/@playwright/test/cli.js";
const reports = join(root, "test-results");
const unitReport = join(reports, "vitest.json");
const browserReport = join(reports, "playwright.json");

/** Chromium on PATH, else Debian's package when we may install one, else Playwright's download. */
async function provideBrowser(): Promise<boolean> {
  if (findChromium() || existsSync(chromium.executablePath())) return true;
  const isRoot = process.getuid?.() === 0;
  // Ubuntu's package of that name only points to a snap.
  if (isRoot && existsSync("/etc/os-release") && /^ID=debian$/m.test(readFileSync("/etc/os-release", "utf8"))) {
    const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
    const install = "apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium fonts-dejavu-core";
    spawnSync(install, { shell: true, stdio: "inherit", env });
    if (findChromium()) return true;
  }
  if (await runNode([PLAYWRIGHT, "install", ...(isRoot ? ["--with-deps"] : []), "chromium"])) return true;
  console.error("The browser tests need Chromium: install it so that it is on PATH.");
  return false;
}

/** The other browser tests have the engine that the service finds by itself. */
async function testExamplesThroughUri(): Promise<boolean> {
  if (!(await findMongod())) {
    console.log("There is no mongod, so the tests that need one were skipped. See docs/database.md.");
    return !process.env.CI;
  }
  const folder = mkdtempSync(join(tmpdir(), "opa-test-mongod-"));
  const mongod = await launchMongod({ folder });
  try {
    return await runNode([PLAYWRIGHT, "test", "e2e/examples.spec.ts", "e2e/engine.spec.ts"], {
      MONGODB_URI: mongod.uri,
    });
  } finally {
    await mongod.stop("SIGKILL");
    rmSync(folder, { recursive: true });
  }
}

function readReport<T>(path: string): T | undefined {
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as T) : undefined;
}

function counts(): string[] {
  const unit = readReport<Record<"numPassedTests" | "numFailedTests" | "numPendingTests", number>>(unitReport);
  const browser = readReport<{ stats: Record<"expected" | "unexpected" | "skipped", number> }>(browserReport)?.stats;
  const line = (passed: number, failed: number, skipped: number): string =>
    `${passed} passed, ${failed} failed, ${skipped} skipped`;
  return [
    `vitest: ${unit ? line(unit.numPassedTests, unit.numFailedTests, unit.numPendingTests) : "did not run"}`,
    `playwright: ${browser ? line(browser.expected, browser.unexpected, browser.skipped) : "did not run"}`,
  ];
}

type Checks = Record<string, () => Promise<boolean>>;

/** ESLint takes longest and uses one core, so these run side by side. */
const readings: Checks = {
  eslint: () => runNode(["node_modules/eslint/bin/eslint.js", "--max-warnings=0", "."]),
  format: () => runNode(["scripts/format.ts", "--check"]),
  tsc: () => runNode(["node_modules/typescript-7/bin/tsc"]),
};

const suites: Checks = {
  vitest: () =>
    runNode([
      "node_modules/vitest/vitest.mjs",
      "run",
      "--reporter=default",
      "--reporter=json",
      `--outputFile=${unitReport}`,
    ]),
  playwright: async () =>
    (await provideBrowser()) &&
    runNode([PLAYWRIGHT, "test", "--reporter=list,json"], { PLAYWRIGHT_JSON_OUTPUT_FILE: browserReport }),
  "examples through MONGODB_URI": testExamplesThroughUri,
};

if (!(await buildStale())) process.exit(1);
for (const report of [unitReport, browserReport]) rmSync(report, { force: true });

const failed: string[] = [];
console.log(`\n── ${Object.keys(readings).join(", ")}`);
await Promise.all(Object.entries(readings).map(async ([name, check]) => (await check()) || failed.push(name)));
for (const [name, suite] of Object.entries(suites)) {
  console.log(`\n── ${name}`);
  if (!(await suite())) failed.push(name);
}
console.log(
  [
    "",
    failed.length > 0 ? `Failed: ${failed.join(", ")}` : "Every check passed",
    ...counts(),
    ...missingBrowsers(),
  ].join("\n"),
);
process.exitCode = failed.length > 0 ? 1 : 0;
