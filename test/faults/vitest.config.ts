import { defineConfig } from "vitest/config";

// Each script imports and builds a wiki of its own, so these are apart from the everyday tests.
export default defineConfig({ test: { root: import.meta.dirname, testTimeout: 180_000, maxConcurrency: 2 } });
