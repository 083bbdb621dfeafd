// pnpm bench [eleventy] [astro] [hugo] [core] [--pages 10000] [--rounds 3] [--match REGEXP] [--keep]
import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { linksOfBooks, timeBuild, writeSite } from "./build.js";
import { astro } from "./sites/astro.js";
import { eleventy } from "./sites/eleventy.js";
import { hugo } from "./sites/hugo.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    pages: { type: "string", default: "10000" },
    rounds: { type: "string", default: "3" },
    match: { type: "string", default: "" },
    keep: { type: "boolean" },
  },
});
const [pages, rounds] = [Number(options.pages), Number(options.rounds)];
const isWanted = (name) => positionals.length === 0 || positionals.includes(name);
const scratch = join(import.meta.dirname, ".scratch");

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Runs the variants in turn, round after round, so that a slow spell of the machine falls on all of them. */
async function measure(names, runOne, times) {
  const runs = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < times; round++)
    for (const name of names) runs.get(name).push(await runOne(name));
  return [...runs].map(([name, results]) => {
    const seconds = results.map((result) => result.seconds);
    const range = `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)}`;
    return {
      name,
      seconds: median(seconds),
      range,
      megabytes: median(results.map((result) => result.megabytes)),
    };
  });
}

function printTable(title, results) {
  const [floor] = results;
  console.log(`\n${title}\n`);
  printRow("", "Seconds", "Range", "Ratio", "Peak MB", "Ratio");
  printRow(...Array(6).fill("---"));
  for (const { name, seconds, range, megabytes } of results) {
    const ratios = [seconds / floor.seconds, megabytes / floor.megabytes].map((ratio) => ratio.toFixed(2));
    printRow(name, seconds.toFixed(seconds < 1 ? 3 : 2), range, ratios[0], megabytes.toFixed(0), ratios[1]);
  }
}

let expectedLinks;

async function benchHost(host, { command, variants, mayDiffer }) {
  const names = Object.keys(variants).filter(
    (name) => name === "bare" || new RegExp(options.match).test(name),
  );
  const folderOf = (name) => join(scratch, `${host}-${name.replace(/\W+/g, "-")}`);
  for (const name of names) writeSite(folderOf(name), variants[name](pages));
  printTable(
    `${host}, ${pages} pages`,
    await measure(names, (name) => timeBuild(folderOf(name), command), rounds),
  );

  for (const name of names.filter((each) => !/bare|unused/.test(each))) {
    const links = linksOfBooks(folderOf(name), pages);
    expectedLinks ??= links;
    const differing = links.filter((own, at) => !own || own !== expectedLinks[at]).length;
    if (differing === 0) continue;
    console.log(`\n${name}: the lists differ on ${differing} pages.`);
    if (!mayDiffer) process.exitCode = 1;
  }
}

async function benchCore(title, ...cases) {
  const run = (name) =>
    JSON.parse(execFileSync(process.execPath, [join(import.meta.dirname, "core.js"), ...name.split(" ")]));
  printTable(title, await measure(cases, run, Math.max(rounds, 5)));
}

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}`,
);
if (isWanted("eleventy")) await benchHost("eleventy", eleventy);
if (isWanted("astro")) await benchHost("astro", astro);
if (isWanted("hugo") && spawnSync("hugo", ["version"]).status === 0) await benchHost("hugo", hugo);
if (isWanted("core")) {
  const [small, large] = [pages, pages * 10];
  await benchCore("Core alone, the same workload", `workload ${small}`, `workload ${large}`);
  await benchCore("related on every page", `related ${small}`, `related ${large}`);
  await benchCore("The first sort by title", `localeCompare ${large}`, `titles ${large}`);
  await benchCore(
    "A new order by three keys that are already ranked",
    `collator ${large}`,
    `threeKeys ${large}`,
  );
}
if (!options.keep) rmSync(scratch, { recursive: true, force: true });
