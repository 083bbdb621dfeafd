import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { HOSTS, TestSite } from "./sites.ts";

// Far apart, and in a locale whose case rules differ: no result may depend on either.
const MACHINES = [
  { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
  { TZ: "Pacific/Pago_Pago", LC_ALL: "sv_SE.UTF-8" },
];

const SUITES = [
  "ikiwiki",
  "wiki",
  "defaults",
  "values",
  "values-tr",
  "values-zh",
  "keys",
  "facets",
  "obsidian",
];

for (const name of SUITES) {
  const suite = JSON.parse(readFileSync(join(import.meta.dirname, `conformance/${name}.json`), "utf8"));
  const files = Object.entries<string>(suite.files);
  const groups = Map.groupBy<string, { page: string; group: string; expect: object }>(
    suite.cases,
    ({ group }) => group,
  );

  for (const host of HOSTS) {
    // Each build costs seconds, so each host has one of the machines.
    const machine = MACHINES[HOSTS.indexOf(host)]!;
    describe(`the ${name} suite in ${host}, in ${machine.TZ}`, () => {
      let site: TestSite;
      beforeAll(async () => {
        const content = files.map(([path, text]) => [`content/${path}`, text]);
        const statics = files
          .filter(([path]) => /\.(?:css|js|svg)$/.test(path))
          .map(([path, text]) => [`public/${path}`, text]);
        site = new TestSite(host, Object.fromEntries([...content, ...statics]), suite.options);
        await site.build(machine);
      });

      test.each([...groups])("%s", (_, cases) => {
        for (const { page, expect: wanted } of cases)
          expect.soft(site.page(page), page).toMatchObject(wanted);
      });
    });
  }
}
