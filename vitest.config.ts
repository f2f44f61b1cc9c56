import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,compiler,sandbox,scripts}/**/*.test.{ts,tsx}"],
    // By default one core is left idle, which on a machine with two is half of it.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
