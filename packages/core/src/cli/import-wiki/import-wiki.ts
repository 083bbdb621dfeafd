import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fail } from "../../base/diagnostic.ts";
import { Reporter } from "../../base/reporter.ts";
import { isInside } from "../../node/folders.ts";
import { parseSource, readText } from "../../node/source-file.ts";
import type { Options } from "../../options/options.ts";
import { Settings } from "../../options/settings.ts";
import type { Host } from "../../records/host.ts";
import { pageName, withoutExtension } from "../../records/names.ts";
import { type Catalog, createCatalog } from "../../site/catalog.ts";
import { type Content, writeNewFolder } from "../import/new-folder.ts";
import { counted, printDiagnostics, printLines, shellWord, type Terminal } from "../terminal.ts";
import { addArchives } from "./archives.ts";
import { Contents, type WikiPage } from "./contents.ts";
import { dateFromHistory, datesOfListedFiles, historyOf } from "./history.ts";
import { Notes } from "./notes.ts";
import { optionsOf } from "./options.ts";
import { review, whatIsLeft } from "./review.ts";
import { SCAFFOLDS } from "./scaffold.ts";
import { readSetup, Setup } from "./setup.ts";
import { findSources } from "./sources.ts";

export interface WikiFlags {
  host: keyof typeof SCAFFOLDS;
  setup?: string;
  packages: "single" | "scoped";
}

/** `cardfile import ikiwiki SRC DEST`: a site that builds as it stands, with all at its ikiwiki address. */
export function importWiki(source: string, destination: string, flags: WikiFlags, terminal: Terminal): void {
  const [root, folder] = [resolve(terminal.folder, source), resolve(terminal.folder, destination)];
  if (!statSync(root, { throwIfNoEntry: false })?.isDirectory())
    fail({ code: "unreadable", message: `There is no folder "${source}".` });
  if (isInside(root, folder))
    fail({ code: "unwritable", message: `"${destination}" is inside the wiki, which is never changed.` });

  const reporter = new Reporter();
  const setupPath = flags.setup === undefined ? undefined : resolve(terminal.folder, flags.setup);
  const setup = setupPath === undefined ? new Setup() : readSetup(setupPath, flags.setup!, reporter);
  const notes = new Notes();
  const sources = findSources(root, setup, [dirname(setupPath ?? root), terminal.folder], notes);
  const contents = new Contents(sources, setup, reporter, notes);
  if (![...contents.pages.values()].some(({ isOwn }) => isOwn)) {
    printLines(terminal, notes.omissions);
    fail({
      code: "unreadable",
      message: `There is no page in "${source}".`,
      hint: "Hint: name the wiki's srcdir.",
    });
  }

  const scaffold = SCAFFOLDS[flags.host];
  const [ofSetup, history] = [optionsOf(setup, contents, scaffold.layout), historyOf(root)];
  const siteWith = (more: Options = {}): Catalog => catalogOf(contents, { ...ofSetup, ...more });
  const dating = dateFromHistory(contents, siteWith(), history);
  const options = { ...ofSetup, ...datesOfListedFiles(contents, history, siteWith) };
  const archiving = addArchives(contents, setup, siteWith);
  const pages = [...contents.pages.values()];
  const url = setup.text("url");
  const site = {
    options,
    isScoped: flags.packages === "scoped",
    base: url && URL.canParse(url) ? new URL(url).pathname.replace(/\/*$/, "/") : "/",
    usesFolders: setup.flag("usedirs") ?? true,
  };
  writeNewFolder(
    folder,
    destination,
    new Map<string, Content>([
      ...Object.entries(scaffold.filesOf(site)),
      ...pages.map(({ file, text }) => [`content/${file}`, text] as const),
      ...contents.usedTemplates.map(([path, text]) => [`content/templates/${path}`, text] as const),
      ...Array.from(contents.statics, ([path, file]) => [`public/${path}`, { copyOf: file.source }] as const),
    ]),
  );

  printDiagnostics(terminal, reporter.diagnostics);
  printLines(terminal, [
    ...notes.omissions,
    summaryOf(pages, contents.statics.size, destination),
    ...(setup.isGiven ? [] : [guessesIn(options)]),
    ...(site.base === "/" ? [] : [`Its links begin with ${site.base}, as the wiki's url does.`]),
    ...dating,
    ...archiving,
    ...(scaffold.notesOn?.(site, [...contents.pages.keys()]) ?? []),
    ...notes.remarks,
    ...contents.caseClashes,
    ...whatIsLeft(setup),
    ...review(siteWith(options), sources.hasBasewiki),
    "",
    "Next:",
    `  cd ${shellWord(destination)}`,
    site.isScoped ? "  npm install /path/to/cardfile-*.tgz" : "  npm install git+file:///path/to/cardfile",
    "  npm run build",
  ]);
}

function catalogOf({ pages, templates, statics }: Contents, options: Options): Catalog {
  const sources = Array.from(pages.values(), ({ file, text }) => ({
    body: text,
    ...Reporter.unlessRefused((quiet) => parseSource(text, file, quiet)),
    name: pageName(withoutExtension(file)),
    file,
  }));
  const host: Host = {
    readTemplate: (file) => (templates.has(file) ? { text: templates.get(file)!, file, line: 1 } : undefined),
    findFile: (path) => (statics.has(path) ? `/${path}` : undefined),
    files: () => Array.from(statics, ([name, { source }]) => ({ name, file: source, isPublished: true })),
    readFile: ({ name, file }) => readText(file, name, new Reporter()),
  };
  return createCatalog(sources, new Settings(options), host);
}

function summaryOf(pages: readonly WikiPage[], statics: number, destination: string): string {
  const comments = pages.filter(({ file }) => !file.endsWith(".mdwn")).length;
  const laidUnder = pages.filter(({ isOwn }) => !isOwn).length;
  const parts = `${counted(pages.length - comments, "page")}, ${counted(comments, "comment")} and ${counted(statics, "static file")}`;
  return `Wrote ${parts} to ${destination}.${laidUnder > 0 ? ` ikiwiki's underlays gave ${laidUnder} of the pages.` : ""}`;
}

function guessesIn({ tagBase, userDir }: Options): string {
  const guesses = [tagBase && `tagBase "${tagBase}"`, userDir && `userDir "${userDir}"`].filter(Boolean);
  return `Without --setup, ikiwiki's defaults were assumed${guesses.length > 0 ? `, with ${guesses.join(" and ")} guessed from the pages` : ""}. So no file is excluded, every comment is shown, and no feed is written.`;
}
