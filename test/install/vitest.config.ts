import { defineConfig } from "vitest/config";

// These tests install from the registry, so they are apart from the ones that run offline.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 400_000, hookTimeout: 400_000, fileParallelism: false },
});
