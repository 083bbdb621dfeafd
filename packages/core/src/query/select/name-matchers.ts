import { foldCase } from "../../base/text.ts";
import { parentName } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Indexer } from "../lists/page-index.ts";
import { type Condition, constant } from "./condition.ts";
import { filedUnder, keyMatching } from "./key-search.ts";
import type { MatcherFactory, Refusal, Scope } from "./matchers.ts";
import type { Pattern } from "./pattern.ts";

const namesOf = (id: string, counts: (page: PageRecord) => boolean): Indexer => ({
  id,
  keysOf: (page) => (counts(page) ? [foldCase(page.name)] : []),
});

export const NAMES = namesOf("name", (page) => !page.isComment);
const PAGE_NAMES = namesOf("page name", (page) => !page.isComment && !page.source.isFile);
const INTERNAL_NAMES = namesOf("internal name", () => true);
/** A comment is filed under the name of its page. */
const COMMENTED: Indexer = {
  id: "commented",
  keysOf: ({ isComment, name }) => (isComment ? [foldCase(parentName(name))] : []),
};
export const EXACT_NAMES: Indexer = { id: "exact name", keysOf: ({ name }) => [name] };

const GIVE_CURRENT_PAGE =
  'Hint: give one as from. In Astro, pass matching the entry. In Eleventy, import a macro "with context", or give {% render %} page: page.';
export const NEEDS_CURRENT_PAGE = [
  "this needs a current page, and there is none here.",
  GIVE_CURRENT_PAGE,
] as const;

/** Reads `./x` as beside the current page, `../x` as beside its folder, and `/x` as from the root. */
export function fromRoot(pattern: Pattern, { site, from }: Pick<Scope, "site" | "from">): Pattern {
  if (pattern.text.startsWith("/")) return pattern.rebased(1, "");
  const steps = /^(?:\.\.?\/)+/.exec(pattern.text)?.[0];
  if (steps === undefined || !pattern.opensWith(steps)) return pattern;
  // `./books/*` may well mean the root, as it would in a shell.
  if (!from && pattern.text.startsWith("*", steps.length)) {
    const message = `There is no current page here, so "${pattern.text}" is read from the root of the site.`;
    site.reporter.warn({ code: "bad-argument", message, hint: GIVE_CURRENT_PAGE });
  }
  let folder = parentName(from?.name ?? "");
  for (const step of steps.split("/")) if (step === "..") folder = parentName(folder);
  return pattern.rebased(steps.length, folder && `${folder}/`);
}

export function isCurrentPage(pattern: Pattern): boolean {
  return pattern.text === "." && pattern.opensWith(".");
}

/** The one page that an argument names, with a warning if there is none. */
export function pageNamed(argument: Pattern, { site, from }: Scope, refuse: Refusal): PageRecord | undefined {
  if (isCurrentPage(argument)) return from ?? refuse(...NEEDS_CURRENT_PAGE);
  const pattern = fromRoot(argument, { site, from });
  const name = pattern.text;
  const page =
    site.pages.named(name) ?? site.pages.resolve(name, pattern === argument ? from?.name : undefined);
  if (!page) site.reporter.warn(site.pages.missing(name));
  return page;
}

const globOver =
  (names: Indexer): MatcherFactory =>
  (argument, { site, from }, refuse): Condition => {
    if (isCurrentPage(argument)) {
      const { name } = from ?? refuse(...NEEDS_CURRENT_PAGE);
      const own = names === COMMENTED ? filedUnder(names, [foldCase(name)]) : filedUnder(EXACT_NAMES, [name]);
      return { ...own, id: undefined };
    }
    return keyMatching(
      names,
      fromRoot(argument, { site, from }),
      foldCase,
      site.settings.dialect.globsLikeFiles,
    );
  };

const [glob, pageGlob] = [globOver(NAMES), globOver(PAGE_NAMES)];

/** Whether a call matches names without regard to the current page. */
export function isFixedGlob(matcher: MatcherFactory | undefined, argument: string): boolean {
  return (matcher === glob || matcher === pageGlob) && !argument.trimStart().startsWith(".");
}

/** A test that is asked of one page, and gives the same answer for every other. */
export function about(
  subject: (scope: Scope) => PageRecord | undefined,
  matcher: MatcherFactory,
): MatcherFactory {
  return (argument, scope, refuse) => {
    const page = subject(scope) ?? refuse(...NEEDS_CURRENT_PAGE);
    return constant(matcher(argument, scope, refuse).test(page));
  };
}

export const NAME_MATCHERS: Record<string, MatcherFactory> = {
  glob,
  page: pageGlob,
  internal: globOver(INTERNAL_NAMES),
  comment: globOver(COMMENTED),
  sourcepage: about(({ from }) => from, glob),
  destpage: about(({ destination }) => destination, glob),
  included: (_, { from, destination }) => constant(from?.name !== destination?.name),
};
