import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "vitest";
import { run } from "../sites.ts";

const FOLDER = join(import.meta.dirname, "../site-cases");
const names = readdirSync(join(FOLDER, "cases")).map((file) => basename(file, ".json"));

test.concurrent.for(names)("%s", async (name, { expect }) => {
  const { log } = await run(process.execPath, ["run.mjs", "../.scratch/cases", name], FOLDER);
  expect(log).toBe("1 passed, 0 failed, 0 skipped\n");
});
