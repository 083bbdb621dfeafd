import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

const ENV = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: "1",
  LC_NUMERIC: "C",
  PATH: [join(import.meta.dirname, "node_modules/.bin"), process.env.PATH].join(delimiter),
};

/** Prints the command's process id, and at the end the processor time of all that it ran. */
const TIMED = '"$@" >/dev/null & echo $!; wait $! && times';

export function writeSite(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** One cold build. Peak memory is read from /proc, so it is known on Linux alone. */
export async function timeBuild(folder, command) {
  for (const made of ["dist", ".cache", ".astro", "node_modules"])
    rmSync(join(folder, made), { recursive: true, force: true });
  const options = { cwd: folder, env: ENV, stdio: ["ignore", "pipe", "inherit"] };
  const shell = spawn("bash", ["-c", TIMED, "bash", ...command], options);
  let [printed, megabytes] = ["", NaN];
  shell.stdout.on("data", (text) => (printed += text));
  const poll = setInterval(() => (megabytes = peakMemory(Number.parseInt(printed)) ?? megabytes), 25);
  const [status] = await once(shell, "close");
  clearInterval(poll);
  if (status !== 0) throw new Error(`${command[0]} failed in ${folder}`);
  const times = [...printed.matchAll(/(\d+)m([\d.]+)s/g)].map(
    ([, minutes, seconds]) => minutes * 60 + Number(seconds),
  );
  return { seconds: times.at(-2) + times.at(-1), megabytes };
}

function peakMemory(pid) {
  try {
    const kilobytes = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
    return kilobytes && Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}

/** The links on each record's page, as one string a page. */
export function linksOf(folder, records) {
  return records.map(({ name }) => {
    const page = join(folder, "dist", name, "index.html");
    return existsSync(page)
      ? (readFileSync(page, "utf8").match(/(?<=href=")[^"]+/g) ?? []).join(" ")
      : "no page";
  });
}
