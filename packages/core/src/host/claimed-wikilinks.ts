import type { Finding } from "../base/diagnostic.ts";
import { compareCodePoints } from "../base/text.ts";
import { Settings } from "../options/settings.ts";
import { splitWikilink } from "../read/markup/wikilink.ts";
import type { PageRecord } from "../records/page.ts";
import type { Records } from "../records/records.ts";

/** Renders Markdown with the site's own plugins, as if it stood in `page`. */
export type SiteMarkdown = (markdown: string, page: PageRecord) => Promise<string>;

/** The site gives double brackets a meaning of its own. */
export interface Claim {
  /** The settings to go on with. */
  settings: Settings;
  /** For a site that uses Cardfile, if a wikilink that names a page may not do what its author meant. */
  warning: Finding | undefined;
}

interface Link {
  typed: string;
  page: PageRecord;
  /** Whether it names a page as Cardfile reads it, and as `[[page|text]]`. */
  isOurs: boolean;
  isPageFirst: boolean;
}

const MOST_TRIED = 200;
/** Shows that the text came through at all. */
const CONTROL = "Cardfile";
const HINT =
  'Hint: set wikilinks to true to have Cardfile read them first, to "obsidian" for [[page|text]], or to false to leave them be.';

/** Finds out whether double brackets are the site's own. */
export async function claimOnWikilinks(
  site: Pick<Records, "settings" | "pages" | "links">,
  render: SiteMarkdown,
): Promise<Claim | undefined> {
  const { settings } = site;
  const links = linksIn(site);
  const ours = links.filter(({ isOurs }) => isOurs);
  if (ours.length === 0) return undefined;
  return (
    (await claimByMarkdown(settings, ours.slice(0, MOST_TRIED), render)) ??
    (settings.options.compat ? undefined : claimBySpelling(settings, links))
  );
}

/** Has the site's Markdown render some, to see whether it changes them. */
async function claimByMarkdown(
  settings: Settings,
  links: readonly Link[],
  render: SiteMarkdown,
): Promise<Claim | undefined> {
  const keptOf = async (typed: readonly string[]): Promise<string[]> => {
    const html = await render([CONTROL, ...typed].join("\n\n"), links[0]!.page).catch(() => "");
    const keepsAll = !html.includes(CONTROL) || html.split("[[").length > typed.length;
    return typed.filter((link) => keepsAll || html.includes(link));
  };
  // A plugin may know only the links that its site has, or complain of any other, so those are tried first.
  const kept = await keptOf(links.map(({ typed }) => typed));
  if (kept.length === links.length && (await keptOf(["[[x]]"])).length > 0) return undefined;

  const left = links.find(({ typed }) => kept.includes(typed));
  return {
    settings: withoutWikilinks(settings),
    warning:
      left &&
      warningAt(
        left,
        `The site's own Markdown gives double brackets a meaning, so ${left.typed} is not a link.`,
      ),
  };
}

/** A filter or a transform cannot be tried out. But links that name their page first, as in Obsidian, are for one. */
function claimBySpelling(settings: Settings, links: readonly Link[]): Claim | undefined {
  const theirs = links.find(({ isOurs, isPageFirst }) => isPageFirst && !isOurs);
  const either = links.find(({ isOurs, isPageFirst }) => isPageFirst && isOurs);
  if (!theirs || !either) return undefined;
  const hasOurs = links.some(({ isOurs, isPageFirst }) => isOurs && !isPageFirst);
  const outcome = hasOurs ? `reads ${either.typed} as [[text|page]]` : "leaves all wikilinks to the site";
  return {
    settings: hasOurs ? settings : withoutWikilinks(settings),
    warning: warningAt(theirs, `${theirs.typed} names its page first. Cardfile ${outcome}.`),
  };
}

function withoutWikilinks(settings: Settings): Settings {
  return new Settings({ ...settings.options, wikilinks: false });
}

function warningAt({ page, typed }: Link, message: string): Finding {
  return { ...page.locate(typed), code: "foreign-wikilink", message, hint: HINT };
}

/** Each wikilink of the site, in the first page that it leads from, or else the last that has it. */
function linksIn(site: Pick<Records, "pages" | "links">): Link[] {
  const links = new Map<string, Link>();
  const pages = site.pages.all.filter(({ body }) => body.includes("[["));
  for (const page of pages.sort((a, b) => compareCodePoints(a.file, b.file))) {
    for (const node of page.markup) {
      if (node.kind !== "wikilink" || links.get(node.inner)?.isOurs) continue;
      const { text, target } = node;
      links.set(node.inner, {
        typed: `[[${node.inner}]]`,
        page,
        isOurs: site.links.namesPage(target, page),
        isPageFirst: text !== undefined && site.links.namesPage(splitWikilink(text).target, page),
      });
    }
  }
  return [...links.values()];
}
