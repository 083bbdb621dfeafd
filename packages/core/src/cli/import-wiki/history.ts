import { spawnSync } from "node:child_process";
import type { Catalog } from "../../site/catalog.ts";
import { counted } from "../terminal.ts";
import type { Contents } from "./contents.ts";
import { withFields } from "./page-text.ts";

interface Times {
  first: Date;
  last: Date;
}

/** The wiki's own files could pass for a bare repository, with a config that names commands to run. */
const SAFELY = ["-c", "safe.bareRepository=explicit"];
const READS_MTIME = /sort="?[^"\]\n]*mtime|TMPL_VAR[^<>]*mtime/i;

/** ikiwiki dates a page by its history, so that is written into the pages of `site` that have no date. It gives what to say. */
export function dateFromHistory(contents: Contents, site: Catalog, root: string): string[] {
  const history = historyOf(root);
  const needsUpdated = contents.texts.some((text) => READS_MTIME.test(text));
  const iso = (date: Date): string => date.toISOString().replace(".000", "");
  let [dated, undated] = [0, 0];
  for (const page of contents.pages.values()) {
    const record = site.pages.named(page.name);
    if (!page.isOwn || !record || record.isComment) continue;
    const times = history.get(page.path);
    const lacks = (field: string): boolean => record.get(field) === undefined;
    if (lacks("date") && times) dated++;
    if (lacks("date") && !times) undated++;
    page.text = withFields(page.text, {
      ...(times && lacks("date") && { date: iso(times.first) }),
      ...(times && lacks("updated") && needsUpdated && { updated: iso(times.last) }),
    });
  }
  return [
    dated > 0 && `The git history gave dates to ${counted(dated, "page")}.`,
    undated > 0 &&
      `No date was found for ${counted(undated, "page")}, for lack of a whole git history. A list by age has such pages last.`,
  ].filter((note) => note !== false);
}

/** When each file under a folder was first and last committed. It is empty unless git has its whole history. */
function historyOf(folder: string): Map<string, Times> {
  const git = (...args: string[]): string => {
    const { status, stdout } = spawnSync("git", [...SAFELY, ...args], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout : "";
  };
  const times = new Map<string, Times>();
  if (git("rev-parse", "--is-shallow-repository").trim() !== "false") return times;
  // Given no path, git leaves out no side of a merge, and nor does ikiwiki.
  const log = git(
    "log",
    "--no-show-signature",
    "--no-renames",
    "--name-only",
    "--relative",
    "-z",
    "--format=%x01%at",
  );
  // The newest commit comes first.
  for (const commit of log.split("\x01").slice(1)) {
    const [seconds, ...paths] = commit.split(/\0\n?/);
    const date = new Date(Number(seconds) * 1000);
    for (const path of paths) times.set(path, { first: date, last: times.get(path)?.last ?? date });
  }
  return times;
}
