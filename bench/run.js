// pnpm bench [PART...] [--hosts REGEXP] [--variants REGEXP] [--pages N] [--rounds N] [--keep]
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { linksOf, timeBuild, writeSite } from "./build.js";
import { astro } from "./sites/astro.js";
import { eleventy } from "./sites/eleventy.js";
import { hugo } from "./sites/hugo.js";
import { measure, printRatios } from "./tables.js";
import { blog } from "./workloads/blog.js";
import { catalogue } from "./workloads/catalogue.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    hosts: { type: "string", default: "" },
    variants: { type: "string" },
    pages: { type: "string" },
    rounds: { type: "string" },
    keep: { type: "boolean" },
  },
});
const scratch = join(import.meta.dirname, ".scratch");
const hasHugo = spawnSync("hugo", ["version"]).status === 0;
const hosts = Object.entries({ eleventy, astro, ...(hasHugo && { hugo }) }).filter(([name]) =>
  new RegExp(options.hosts).test(name),
);

/** Builds a workload in each host, and checks that all its variants print the same links. */
async function benchBuilds(title, workload, usual) {
  const { pages = workload.size, rounds = 3, variants: wanted } = { ...usual, ...options };
  const records = workload.records(Number(pages));
  let expected;
  for (const [hostName, { command, site, variantsOf }] of hosts) {
    const variants = variantsOf(workload);
    const names = Object.keys(variants).filter(
      (name) => variants[name] && new RegExp(`bare|${wanted}`).test(name),
    );
    if (names.length === 1) continue;
    const folderOf = (name) => join(scratch, `${title}-${hostName}-${name}`);
    for (const name of names) writeSite(folderOf(name), site(records, variants[name]));
    // The naive code is so much slower that one run shows it.
    const runsOf = (name) => (name === "naive" ? 1 : Number(rounds));
    const results = await measure(names, (name) => timeBuild(folderOf(name), command), runsOf);
    printRatios(`${title} in ${hostName}, ${pages} pages`, results);

    for (const name of names.filter((each) => !/bare|unused/.test(each))) {
      const links = linksOf(folderOf(name), records);
      expected ??= links;
      const differing = links.filter((own, at) => !own || own !== expected[at]).length;
      if (differing > 0) console.log(`\n${name}: the lists differ on ${differing} pages.`);
      if (differing > 0 && !variants[name].mayDiffer) process.exitCode = 1;
    }
  }
}

const node = (script, args, stdio) =>
  execFileSync(process.execPath, [join(import.meta.dirname, script), ...args], { stdio });

async function benchCore() {
  const run = (name) => JSON.parse(node("core.js", [name, options.pages ?? "100000"]));
  const runsOf = () => Number(options.rounds ?? 5);
  printRatios("The first sort by title", await measure(["localeCompare", "titles"], run, runsOf));
  printRatios("A new order by three ranked keys", await measure(["collator", "threeKeys"], run, runsOf));
}

const PARTS = {
  blog: () => benchBuilds("blog", blog, { variants: "Cardfile|tuned|naive" }),
  catalogue: () => benchBuilds("catalogue", catalogue, { variants: "Cardfile" }),
  small: () => benchBuilds("small", blog, { variants: "unused", pages: 50, rounds: 7 }),
  shapes: () => node("shapes.js", [options.variants ?? ""], "inherit"),
  core: benchCore,
};
/** With the catalogue too, a run would take more than ten minutes. */
const USUAL_PARTS = ["blog", "small", "shapes", "core"];

const stray = positionals.find((name) => !(name in PARTS));
if (stray) throw new Error(`There is no part "${stray}". The parts are ${Object.keys(PARTS).join(", ")}.`);
console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
for (const name of positionals.length > 0 ? positionals : USUAL_PARTS) await PARTS[name]();
if (!options.keep) rmSync(scratch, { recursive: true, force: true });
