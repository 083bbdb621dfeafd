// Every recipe runs in one site for each host. Each of its examples is placed on the page that its result names.
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HOSTS, run, TestSite } from "../sites.ts";
import { ROOT, textOf } from "./blocks.ts";
import { examplesOf, RECIPES, recipeSite } from "./recipe-site.ts";

const CARDFILE = join(ROOT, "bundle/cardfile.js");

describe.each(HOSTS)("in %s", (host) => {
  const site = new TestSite(host, recipeSite(host));
  const printed = new Map<string, string>();
  let log: string;

  beforeAll(async () => {
    for (const { heading, command } of RECIPES) {
      if (!command) continue;
      const { ok, log } = await run(process.execPath, [CARDFILE, ...command.args], site.folder);
      if (!ok) throw new Error(log);
      printed.set(heading, log);
    }
    log = await site.build();
  });

  test("the recipes build with no warning", () => {
    expect(log).not.toMatch(/warn/i);
  });

  test.each(RECIPES)("$heading", (recipe) => {
    const examples = examplesOf(recipe, host);
    const inSection = (address: string, id: string) =>
      textOf(new RegExp(`<section id="${id}">(.*?)</section>`, "s").exec(site.html(address))![1]!);
    const shown = recipe.results.flatMap(({ address, text }) =>
      examples.length > 0
        ? examples.map(({ id }) => [inSection(address, id), text])
        : [[site.page(address).text, text]],
    );
    if (recipe.command?.output) shown.push([printed.get(recipe.heading), recipe.command.output]);

    expect(shown).not.toEqual([]);
    for (const [actual, promised] of shown) expect(actual).toBe(promised);
  });
});
