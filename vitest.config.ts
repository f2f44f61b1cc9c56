import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{apps,compiler,sandbox,scripts}/**/*.test.{ts,tsx}"],
    // By default one core is left idle, which on a machine with two is half of it.
    maxWorkers: "100%",
    // These end a test that hangs. One that is slow on a busy machine must still pass.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
