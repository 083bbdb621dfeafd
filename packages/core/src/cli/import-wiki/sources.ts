// Which files make up a wiki: its own, then those that ikiwiki lays under them.
import { accessSync, constants, type Dirent, existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, delimiter, dirname, join, resolve } from "node:path";
import { CardfileError, type Diagnostic } from "../../base/diagnostic.ts";
import { compareCodePoints } from "../../base/text.ts";
import { listFiles } from "../../node/folders.ts";
import { fileRulesOf } from "./file-rules.ts";
import type { Notes } from "./notes.ts";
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
  /** By their paths among the templates, those that are no part of the wiki itself. */
  templates: WikiFile[];
  hasBasewiki: boolean;
}

const STOCK_TEMPLATES = /\/share\/ikiwiki\/templates\/?$/;

/** A relative folder in the setup file is looked for from each of `places`. */
export function findSources(root: string, setup: Setup, places: readonly string[], notes: Notes): Sources {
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

  const whySkipped = fileRulesOf(setup);
  const fileIn = (folder: string, path: string): WikiFile => ({
    path,
    source: join(folder, path),
    isOwn: folder === root,
  });
  const filesIn = (folder: string | undefined): WikiFile[] =>
    folder === undefined ? [] : listFiles(folder).map((path) => fileIn(folder, path));
  const found = plainFilesUnder(root, "", notes)
    .sort(compareCodePoints)
    .map((path) => fileIn(root, path));
  const own = found.filter(({ path }) => {
    const reason = whySkipped(path);
    if (reason !== undefined) notes.leftOut(reason, path);
    return reason === undefined;
  });
  refuseUnreadable(own);

  // ikiwiki uses a template that it does not publish.
  const ownTemplates = found.flatMap((file) => {
    const path = /^templates\/(.*\.tmpl)$/.exec(file.path)?.[1];
    return path === undefined ? [] : { ...file, path };
  });
  const templates = STOCK_TEMPLATES.test(setup.text("templatedir") ?? "")
    ? undefined
    : folderAt("templatedir");
  return {
    files: [...own, ...underlays.flatMap(filesIn).filter(({ path }) => whySkipped(path) === undefined)],
    templates: [...ownTemplates, ...filesIn(templates).filter(({ path }) => path.endsWith(".tmpl"))],
    hasBasewiki: basewiki !== undefined,
  };
}

/** Hidden ones too. Like ikiwiki, it follows no link, and passes over a folder that it cannot read. */
function plainFilesUnder(root: string, folder: string, notes: Notes): string[] {
  let entries: Dirent[] = [];
  try {
    entries = readdirSync(join(root, folder), { withFileTypes: true });
  } catch (error) {
    notes.leftOut(`These folders cannot be read (${(error as NodeJS.ErrnoException).code})`, folder || "./");
  }
  return entries.flatMap((entry) => {
    const path = folder + entry.name;
    if (entry.isDirectory()) return plainFilesUnder(root, `${path}/`, notes);
    if (!entry.isFile()) notes.leftOut("ikiwiki follows no symbolic link, and takes only plain files", path);
    return entry.isFile() ? path : [];
  });
}

function refuseUnreadable(files: readonly WikiFile[]): void {
  const faults = files.flatMap(({ path, source }): Diagnostic[] => {
    try {
      accessSync(source, constants.R_OK);
      return [];
    } catch (error) {
      const message = `This file of the wiki cannot be read (${(error as NodeJS.ErrnoException).code}).`;
      const hint = "Hint: make it readable, or exclude it in the setup file. Nothing was written.";
      return [{ file: path, level: "error", count: 1, code: "unreadable", message, hint }];
    }
  });
  if (faults.length > 0) throw new CardfileError(faults);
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
