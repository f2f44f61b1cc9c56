import { defineConfig } from "@playwright/test";
import { chromiumOptions } from "./e2e/support/chromium.ts";

/** Set PLAYGROUND_URL to test a playground that is already running. As http://school.test:PORT, previews are under a path. */
const runningUrl = process.env.PLAYGROUND_URL;
const port = process.env.TEST_PORT ?? "8199";
const baseURL = runningUrl ?? `http://localhost:${port}`;

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  outputDir: `test-results/${new URL(baseURL).port}`,
  // These end a test that hangs. One that is slow on a busy machine must still pass.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: runningUrl ? 1 : 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL,
    launchOptions: chromiumOptions(),
  },
  webServer: runningUrl
    ? undefined
    : {
        command: "node bin/opa-playground.js serve",
        url: `${baseURL}/api/health`,
        env: { PORT: port, DATA_DIR: `test-results/${port}/data`, LOG_LEVEL: "warn", MAX_COMPILE_SECONDS: "60" },
        gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
      },
});
