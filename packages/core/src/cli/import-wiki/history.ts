import { spawnSync } from "node:child_process";

export interface Times {
  first: Date;
  last: Date;
}

/** When each file under a folder was first and last committed. It is empty unless git has its whole history. */
export function historyOf(folder: string): Map<string, Times> {
  const git = (...args: string[]): string => {
    const { status, stdout } = spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
    return status === 0 ? stdout : "";
  };
  const times = new Map<string, Times>();
  if (git("rev-parse", "--is-shallow-repository").trim() !== "false") return times;
  const log = git(
    "log",
    "--no-show-signature",
    "--no-renames",
    "--name-only",
    "--relative",
    "-z",
    "--format=%x01%at",
    "--",
    ".",
  );
  // The newest commit comes first.
  for (const commit of log.split("\x01").slice(1)) {
    const [seconds, ...paths] = commit.split(/\0\n?/);
    const date = new Date(Number(seconds) * 1000);
    for (const path of paths) times.set(path, { first: date, last: times.get(path)?.last ?? date });
  }
  return times;
}
