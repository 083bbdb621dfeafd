import { defineConfig } from "vitest/config";

// Each case has a config of its own and cannot share a build, so these are apart from the everyday tests.
export default defineConfig({ test: { root: import.meta.dirname, testTimeout: 180_000, maxConcurrency: 2 } });
