import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

const ENV = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: "1",
  PATH: [join(import.meta.dirname, "node_modules/.bin"), process.env.PATH].join(delimiter),
};

export function writeSite(folder, files) {
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

/** One cold build. Peak memory is read from /proc, so it is known on Linux alone. */
export async function timeBuild(folder, [command, ...args]) {
  for (const made of ["dist", ".cache", ".astro", "node_modules"])
    rmSync(join(folder, made), { recursive: true, force: true });
  const start = performance.now();
  const child = spawn(command, args, { cwd: folder, env: ENV, stdio: ["ignore", "ignore", "inherit"] });
  let megabytes = NaN;
  const poll = setInterval(() => (megabytes = peakMemory(child.pid) ?? megabytes), 25);
  const [status] = await once(child, "exit");
  clearInterval(poll);
  if (status !== 0) throw new Error(`${command} failed in ${folder}`);
  return { seconds: (performance.now() - start) / 1000, megabytes };
}

function peakMemory(pid) {
  try {
    const kilobytes = /VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
    return kilobytes && Number(kilobytes) / 1024;
  } catch {
    return undefined;
  }
}

/** The links on each book's page, as one string a page. */
export function linksOfBooks(folder, count) {
  return Array.from({ length: count }, (_, at) => {
    const page = join(folder, `dist/books/b${at}/index.html`);
    return existsSync(page)
      ? readFileSync(page, "utf8")
          .match(/(?<=href=")[^"]+/g)
          ?.join(" ")
      : "no page";
  });
}
