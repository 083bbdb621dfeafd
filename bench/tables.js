export const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

/** Seconds of processor time, which a busy machine disturbs less than it does the clock. */
export function secondsOf(work) {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** Runs the variants in turn, round after round, so that a slow spell of the machine falls on all of them. */
export async function measure(names, runOne, runsOf) {
  const runs = new Map(names.map((name) => [name, []]));
  for (let round = 0; names.some((name) => round < runsOf(name)); round++)
    for (const name of names) if (round < runsOf(name)) runs.get(name).push(await runOne(name));
  return [...runs].map(([name, results]) => {
    const seconds = results.map((result) => result.seconds);
    return {
      name,
      seconds: median(seconds),
      range: `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)}`,
      megabytes: median(results.map((result) => result.megabytes)),
    };
  });
}

export function printRow(...cells) {
  console.log(`| ${cells.join(" | ")} |`);
}

export function printHeadings(title, ...headings) {
  console.log(`\n${title}\n`);
  printRow("", ...headings);
  printRow("---", ...headings.map(() => "---"));
}

/** Each result against the first. */
export function printRatios(title, results) {
  const [floor] = results;
  printHeadings(title, "Seconds", "Range", "Ratio", "Peak MB", "Ratio");
  for (const { name, seconds, range, megabytes } of results) {
    const ratios = [seconds / floor.seconds, megabytes / floor.megabytes].map((ratio) => ratio.toFixed(2));
    printRow(name, seconds.toFixed(seconds < 1 ? 3 : 2), range, ratios[0], megabytes.toFixed(0), ratios[1]);
  }
}
