import { spawnSync } from "node:child_process";
import { Reporter } from "../../base/reporter.ts";
import { compareCodePoints } from "../../base/text.ts";
import type { Options } from "../../options/options.ts";
import { inlineCandidates } from "../../render/directives/inline.ts";
import { Call } from "../../render/expand/call.ts";
import { Expansion } from "../../render/expand/expansion.ts";
import type { Catalog } from "../../site/catalog.ts";
import { counted } from "../terminal.ts";
import type { Contents } from "./contents.ts";
import { withFields } from "./page-text.ts";

/** By each file's path, the times of its first and last commits. */
type History = Map<string, { first: string; last: string }>;

/** The wiki's own files could pass for a bare repository, with a config that names commands to run. */
const SAFELY = ["-c", "safe.bareRepository=explicit"];
const READS_MTIME = /sort="?[^"\]\n]*mtime|TMPL_VAR[^<>]*mtime/i;

/** ikiwiki dates a page by its history, so that is written into the pages of `site` that have no date. It gives what to say. */
export function dateFromHistory(contents: Contents, site: Catalog, history: History): string[] {
  const needsUpdated = contents.texts.some((text) => READS_MTIME.test(text));
  let [dated, undated] = [0, 0];
  for (const page of contents.pages.values()) {
    const record = site.pages.named(page.name);
    if (!page.isOwn || !record || record.isComment) continue;
    const times = history.get(page.path);
    const lacks = (field: string): boolean => record.get(field) === undefined;
    if (lacks("date") && times) dated++;
    if (lacks("date") && !times) undated++;
    page.text = withFields(page.text, {
      ...(times && lacks("date") && { date: times.first }),
      ...(times && lacks("updated") && needsUpdated && { updated: times.last }),
    });
  }
  return [
    dated > 0 && `The git history gave dates to ${counted(dated, "page")}.`,
    undated > 0 &&
      `No date was found for ${counted(undated, "page")}, for lack of a whole git history. A list by age has such pages last.`,
  ].filter((note) => note !== false);
}

/** A static file cannot hold its own date, so those that an `[[!inline]]` lists get theirs in an option. */
export function datesOfListedFiles(
  { statics }: Contents,
  history: History,
  siteWith: (options: Options) => Catalog,
): Pick<Options, "fileDates"> {
  const dated = [...history]
    .filter(([path]) => statics.get(path)?.isOwn)
    .map(([path, { first }]) => [path, first] as const);
  if (dated.length === 0) return {};
  const site = siteWith({ fileDates: Object.fromEntries(dated) });
  const listed = new Set<string>();
  for (const page of site.pages.all) {
    for (const node of page.directives("inline")) {
      const call = new Call(new Expansion(site, page), node, { page });
      for (const { name } of Reporter.unlessRefused(() => inlineCandidates(call).pages) ?? [])
        listed.add(name);
    }
  }
  const kept = dated.filter(([path]) => listed.has(path)).sort(([a], [b]) => compareCodePoints(a, b));
  return kept.length > 0 ? { fileDates: Object.fromEntries(kept) } : {};
}

/** It is empty unless git has its whole history. */
export function historyOf(folder: string): History {
  const git = (...args: string[]): string => {
    const { status, stdout } = spawnSync("git", [...SAFELY, ...args], {
      cwd: folder,
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    return status === 0 ? stdout : "";
  };
  const times: History = new Map();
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
    const date = new Date(Number(seconds) * 1000).toISOString().replace(".000", "");
    for (const path of paths) times.set(path, { first: date, last: times.get(path)?.last ?? date });
  }
  return times;
}
