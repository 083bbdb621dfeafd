import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "test/*.test.ts", "test/manual/*.test.ts"],
    // Tests of the adapters build real sites.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // Most of them wait for a host, so no core need be kept free.
    maxWorkers: "100%",
    maxConcurrency: 2,
  },
});
