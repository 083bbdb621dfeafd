import { existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { lazy } from "../base/memo.ts";
import type { Reporter } from "../base/reporter.ts";
import { compareCodePoints, foldCase } from "../base/text.ts";
import type { Options } from "../options/options.ts";
import { isMarkdownFile } from "../read/markdown-files.ts";
import type { Host, StaticFile } from "../records/host.ts";
import { joinName } from "../records/names.ts";
import { parseSource, readText } from "./source-file.ts";

export function toPosix(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Writes a file, and the folders that it needs. */
export function writeOutput(path: string, content: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

/**
 * The files under a folder, as sorted paths from it with `/`. Hidden files and `node_modules` are left out, and
 * so is a symbolic link that leads out of `within` or back into a folder above it.
 */
export function listFiles(folder: string, within = folder): string[] {
  if (!existsSync(folder)) return [];
  const boundary = realpathSync(within);
  const walk = (path: string, prefix: string, above: readonly string[]): string[] =>
    readdirSync(path, { withFileTypes: true }).flatMap((entry) => {
      if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
      let inner = join(path, entry.name);
      let isFolder = entry.isDirectory();
      if (entry.isSymbolicLink()) {
        if (!existsSync(inner)) return [];
        inner = realpathSync(inner);
        if (!isInside(boundary, inner) || above.includes(inner)) return [];
        isFolder = statSync(inner).isDirectory();
      }
      return isFolder ? walk(inner, `${prefix}${entry.name}/`, [...above, inner]) : [prefix + entry.name];
    });
  const top = realpathSync(folder);
  return walk(top, "", [top]).sort(compareCodePoints);
}

/** Finds a file under a folder whatever the case or accents of its name, and never one outside it. */
function fileFinder(folder: string, within = folder): (path: string) => string | undefined {
  const files = lazy(() => {
    const paths = listFiles(folder, within);
    return new Map([
      ...paths.map((path) => [foldCase(path), path] as const),
      ...paths.map((path) => [path, path] as const),
    ]);
  });
  return (path) => files().get(path) ?? files().get(foldCase(path));
}

/** The same, but it gives the address at which the file is published. */
export function staticFileFinder(folder: string): NonNullable<Host["findFile"]> {
  const find = fileFinder(folder);
  return (path) => find(path)?.replace(/^/, "/");
}

/** For `Host.files`: the files under a folder that are no pages. `root` is the project. */
export function staticFilesIn(folder: string, root: string, isPublished: boolean, prefix = ""): StaticFile[] {
  const base = toPosix(relative(root, folder));
  return listFiles(folder)
    .filter((path) => isPublished || !isMarkdownFile(path))
    .map((path) => ({ name: joinName(prefix, path), file: joinName(base, path), isPublished }));
}

/** For `Host.readFile`. */
export function staticFileReader(root: string, reporter: Reporter): NonNullable<Host["readFile"]> {
  return ({ file }) => readText(resolve(root, file), file, reporter);
}

/** The templates folder: in the first of `places` that has it, or else in the first. */
export function findTemplates({ templates = "templates" }: Options, places: readonly string[]): string {
  const candidates = places.map((place) => resolve(place, templates));
  return candidates.find((path) => existsSync(path)) ?? candidates[0]!;
}

/** Reads templates from a folder. `root` is the site, from which files are named in messages. */
export function templateReader(
  folder: string,
  root: string,
  reporter: Reporter,
): NonNullable<Host["readTemplate"]> {
  const find = fileFinder(folder, isInside(root, folder) ? root : folder);
  return (name) => {
    const found = find(name);
    if (found === undefined) return undefined;
    const path = join(folder, found);
    const file = toPosix(relative(root, path));
    const text = readText(path, file, reporter);
    if (found.endsWith(".tmpl")) return { text, file, line: 1 };
    const { body, bodyLine } = parseSource(text, file, reporter);
    return { text: body, file, line: bodyLine };
  };
}
