// Which files make up a wiki: its own, then those that ikiwiki lays under them.
import { existsSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { listFiles } from "../../node/folders.ts";
import type { Setup } from "./setup.ts";

export interface WikiFile {
  /** Its path in the wiki. */
  path: string;
  /** Where it is read from. */
  source: string;
  isOwn: boolean;
}

export interface Sources {
  files: WikiFile[];
  /** Those of `templatedir`, which are no part of the wiki itself. */
  templates: WikiFile[];
  hasBasewiki: boolean;
}

/** What ikiwiki never publishes. */
const PRUNED = /(?:^|\/)(?:CVS|_darcs|_MTN|\{arch\})\/|\.(?:ikiwiki-new|dpkg-tmp)$/;
const STOCK_TEMPLATES = /\/share\/ikiwiki\/templates\/?$/;

/** A relative folder in the setup file is looked for from each of `places`. */
export function findSources(root: string, setup: Setup, places: readonly string[]): Sources {
  const folderAt = (key: string, typed = setup.text(key)): string | undefined => {
    if (typed === undefined) return undefined;
    // The setup file may come from another machine, and have its folders beside it.
    const candidates = [typed, basename(typed)].flatMap((each) =>
      places.map((place) => resolve(place, each)),
    );
    const found = candidates.find((path) => existsSync(path));
    if (found === undefined && !typed.includes("/share/ikiwiki")) setup.giveUp(key);
    return found;
  };
  const share = folderAt("underlaydirbase") ?? installedShare();
  const inShare = (name: string): string | undefined =>
    share && existsSync(join(share, name)) ? join(share, name) : undefined;
  const basewiki = folderAt("underlaydir") ?? inShare("basewiki");
  const underlays = [
    join(root, ".ikiwiki/transient"),
    ...setup.list("add_underlays").map((name) => inShare(name) ?? folderAt("add_underlays", name)),
    setup.plugins?.includes("listdirectives") ? inShare("directives") : undefined,
    setup.mayHave("smiley") ? inShare("smiley") : undefined,
    basewiki,
  ];

  const isExcluded = exclusionOf(setup);
  const filesIn = (folder: string | undefined): WikiFile[] =>
    (folder === undefined ? [] : listFiles(folder)).map((path) => ({
      path,
      source: join(folder!, path),
      isOwn: folder === root,
    }));
  const templates = STOCK_TEMPLATES.test(setup.text("templatedir") ?? "")
    ? undefined
    : folderAt("templatedir");
  return {
    files: [root, ...underlays]
      .flatMap(filesIn)
      .filter(({ path }) => !PRUNED.test(path) && !isExcluded(path)),
    templates: filesIn(templates).filter(({ path }) => path.endsWith(".tmpl")),
    hasBasewiki: basewiki !== undefined,
  };
}

/** The folder of underlays that belongs to the `ikiwiki` on the PATH. */
function installedShare(): string | undefined {
  const programs = (process.env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, "ikiwiki"));
  const program = programs.find((path) => existsSync(path));
  return program && join(dirname(realpathSync(program)), "../share/ikiwiki");
}

function exclusionOf(setup: Setup): (path: string) => boolean {
  const [exclude, include] = ["exclude", "include"].map((key) => {
    const typed = setup.text(key);
    try {
      // Perl writes a pattern with its flags, as (?^i:...).
      const [, flags = "", pattern = typed] = /^\(\?\^?([a-z]*)(?:-[a-z]+)?:(.*)\)$/s.exec(typed ?? "") ?? [];
      return pattern === undefined ? undefined : new RegExp(pattern, flags.includes("i") ? "i" : "");
    } catch {
      setup.giveUp(key);
      return undefined;
    }
  });
  // Its usual use is for hidden files, which are never copied.
  setup.giveUp("include");
  return (path) => exclude?.test(path) === true && !include?.test(path);
}
