import { defineConfig } from "vitest/config";

// These tests need Chromium, so they are apart from the ones that run anywhere.
export default defineConfig({
  test: { root: import.meta.dirname, testTimeout: 240_000, hookTimeout: 240_000 },
});
