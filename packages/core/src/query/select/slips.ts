import type { Finding } from "../../base/diagnostic.ts";
import { didYouMean } from "../../base/suggest.ts";
import { foldCase } from "../../base/text.ts";
import { isMarkdownFile } from "../../read/markdown-files.ts";
import type { Host } from "../../records/host.ts";
import { hintForCollection, mountedName, renamed } from "../../records/mounts.ts";
import { parentName } from "../../records/names.ts";
import type { Pages } from "../../records/pages.ts";
import type { Records } from "../../records/records.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Universe } from "../lists/universe.ts";
import { stretchBeginning } from "./key-search.ts";
import { NAMES } from "./name-matchers.ts";
import { Pattern } from "./pattern.ts";
import type { SpecNode } from "./parse.ts";

const TEMPLATE_FILE = /\.(?:njk|liquid|webc|html|\{[\w,]+\})$/i;

/** The names in a spec that are probably not what its author meant. `all` is the list of the whole site. */
export function slipsIn(
  tree: SpecNode,
  { pages, host, settings }: Pick<Records, "pages" | "host" | "settings">,
  all: PageList,
  universe: Universe,
): Finding[] {
  const globs = settings.dialect.globsLikeFiles ? globsIn(tree) : [];
  return [
    ...loneWords(tree).map((word) => slipIn(pages, universe, word)),
    ...slipsInFolders(host, all, universe, foldersIn(tree)),
    ...globs.filter(endsLikeFile).map((glob) => slipInExtension(all, universe, glob)),
    ...globs.map((glob) => slipInPath(pages, universe, glob, globs)),
  ].filter((slip) => slip !== undefined);
}

/** A word that the grammar reads as a page name, though its author may have meant something else. */
interface LoneWord {
  word: string;
  /** As in `title = Pride and Prejudice` or `genre = SF or Fantasy`. */
  followsValue: boolean;
  /** As in `books/* and rating`, which only a page of that name could match. */
  isRequired: boolean;
}

function loneWords(node: SpecNode, before?: SpecNode, isRequired = false): LoneWord[] {
  if ("operands" in node) {
    return node.operands.flatMap((operand, at) =>
      loneWords(operand, node.operands[at - 1] ?? before, node.kind === "and"),
    );
  }
  if (node.kind === "not") return loneWords(node.operand);
  const [word] = globsIn(node);
  if (word === undefined || /^\.$|[/*?]/.test(word)) return [];
  const previous = before && "operands" in before ? before.operands.at(-1) : before;
  return [{ word, followsValue: previous?.kind === "compare", isRequired }];
}

/** A spec may well name a page that is not there, so this needs a further sign of a slip. */
function slipIn(pages: Pages, universe: Universe, lone: LoneWord): Finding | undefined {
  const { word, followsValue, isRequired } = lone;
  if (hasPage(pages, universe, word)) return undefined;
  const finding = {
    code: "missing-page",
    message: `In a PageSpec, "${word}" is read as a page name, but there is no such page.`,
  };
  if (universe.census.sense(word).kinds.includes("switch")) {
    return { ...finding, hint: `Hint: to test the field, write ${word} = true or ${word} != true.` };
  }
  if (isRequired && !followsValue && universe.census.holds(word))
    return { ...finding, hint: `Hint: for the pages that have the field, write ${word} != "".` };
  const hint =
    'Hint: put a value that holds "and" or "or" in quotes, and name the field again for a second value.';
  return followsValue ? { ...finding, hint } : undefined;
}

/** The folders that a spec takes pages from, as `books/*` does. One with a digit may be next year's. */
export function foldersIn(node: SpecNode): string[] {
  if ("operands" in node) return node.operands.flatMap(foldersIn);
  const [glob] = node.kind === "call" && node.name === "glob" ? node.argument : [];
  const folder = typeof glob === "string" ? /^([^./*?\d][^.*?\d]*)\//.exec(glob)?.[1] : undefined;
  return folder === undefined ? [] : [folder];
}

/** A folder may well be empty as yet, so this needs a sign that something else was meant. */
function slipsInFolders(host: Host, all: PageList, universe: Universe, folders: string[]): Finding[] {
  const empty = folders.filter((folder) => !hasFolder(universe, folder) && !hasFolder(all.universe, folder));
  return empty.flatMap((folder) => {
    const mounted = mountedName(host, `${folder}/*`);
    if (mounted !== undefined) return renamed(`${folder}/*`, mounted);
    let hint: string | undefined = all.cached(
      `folder like ${folder}`,
      () => hintForFolder(all, folder) ?? "",
    );
    // These signs are weaker, so they count only if the spec has no other folder to take pages from.
    if (empty.length === folders.length) hint ||= hintForCollection(host, folder) ?? hintForTag(all, folder);
    return hint ? { code: "missing-page", message: `No page is in the folder "${folder}".`, hint } : [];
  });
}

function hintForTag({ universe }: PageList, folder: string): string | undefined {
  const isTag = universe.census.sense("tags").values.has(folder);
  return isTag ? `Hint: for the pages with that tag, write tagged(${folder}).` : undefined;
}

function hintForFolder(all: PageList, folder: string): string | undefined {
  const steps = folder.split("/");
  const inner = steps.map((_, at) => steps.slice(at).join("/")).find((each) => hasFolder(all.universe, each));
  if (inner) return `Hint: a name begins at the content's own folder, so write ${inner}/*.`;
  return didYouMean(folder, new Set(all.pages.map(({ name }) => parentName(name)).filter(Boolean)));
}

function hasPage(pages: Pages, universe: Universe, name: string): boolean {
  return pages.named(name) !== undefined || universe.index(NAMES).countOf(foldCase(name)) > 0;
}

function hasFolder(universe: Universe, folder: string): boolean {
  const [from, to] = stretchBeginning(universe.index(NAMES), `${foldCase(folder)}/`);
  return to > from;
}

/** The globs of a spec that hold no argument. */
function globsIn(node: SpecNode): string[] {
  if ("operands" in node) return node.operands.flatMap(globsIn);
  if (node.kind === "not") return globsIn(node.operand);
  const [glob, ...more] = node.kind === "call" && node.name === "glob" ? node.argument : [];
  return typeof glob === "string" && more.length === 0 ? [glob] : [];
}

function endsLikeFile(glob: string): boolean {
  return isMarkdownFile(glob) || TEMPLATE_FILE.test(glob);
}

/** A name that is written as an address, a folder or a shell's choice would be, and so fits no page. */
function slipInPath(
  pages: Pages,
  universe: Universe,
  glob: string,
  globs: readonly string[],
): Finding | undefined {
  const path = glob.replace(/^\//, "");
  if (hasPage(pages, universe, path) || endsLikeFile(glob)) return undefined;
  const finding = { code: "missing-page", message: `No page matches "${glob}".` };
  if (/\{[^{}]*,[^{}]*\}/.test(glob))
    return { ...finding, hint: "Hint: join the names with or, in place of braces." };

  const name = path.replace(/\/$/, "");
  // `books or books/*` allows for an index page that may come later.
  const isBesideFolder = name === path && globs.some((other) => other.startsWith(`${glob}/`));
  if (hasFolder(universe, name) && !isBesideFolder)
    return { ...finding, hint: `Hint: for the pages in that folder, write ${name}/*.` };
  return name !== path && (hasPage(pages, universe, name) || name.endsWith("*"))
    ? { ...finding, hint: `Hint: a name has no slash at its end, so write ${name}.` }
    : undefined;
}

function slipInExtension(all: PageList, universe: Universe, glob: string): Finding | undefined {
  const matches = new Pattern([{ text: glob.replace(/^(?:\.*\/)+/, "*"), literal: false }]).matcher(
    foldCase,
    true,
  );
  const isMatched = (list: PageList): boolean =>
    list.cached(`has ${glob}`, () => list.pages.some(({ name }) => matches(foldCase(name))));
  if (isMatched(all) || isMatched(universe.all)) return undefined;
  return {
    code: "missing-page",
    message: `No page matches "${glob}", because the name of a page has no extension.`,
    hint: `Hint: write ${glob.slice(0, glob.lastIndexOf("."))}.`,
  };
}
