import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "vitest";
import { run } from "../sites.ts";

test.concurrent.for(readdirSync(join(import.meta.dirname, "cases")))("%s", async (name, { expect }) => {
  const { log } = await run("bash", ["run", "..", name], import.meta.dirname);
  expect(log).toBe("1 passed, 0 failed\n");
});
