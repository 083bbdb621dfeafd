import type { Finding } from "../diagnostics/diagnostic.ts";
import { splitWikilink } from "../markup/wikilink.ts";
import type { Settings } from "../options/settings.ts";
import { compareCodePoints } from "../values/text.ts";
import type { Catalog } from "./catalog.ts";
import type { PageRecord } from "./page.ts";

/** Renders Markdown with the site's own plugins, as if it stood in `page`. */
export type SiteMarkdown = (markdown: string, page: PageRecord) => Promise<string>;

/** The site's own Markdown gives double brackets a meaning. */
export interface Claim {
  /** The settings to go on with. */
  settings: Settings;
  /** For a site that uses Cardfile, if a wikilink that names a page is now shown as typed. */
  warning: Finding | undefined;
}

const MOST_TRIED = 200;
/** Shows that the text came through at all. */
const CONTROL = "Cardfile";

/** Finds out whether double brackets are the site's own, by having its Markdown render some. */
export async function claimOnWikilinks(site: Catalog, render: SiteMarkdown): Promise<Claim | undefined> {
  const { settings } = site;
  const links = settings.options.wikilinks === undefined ? [...linksToPages(site)] : [];
  const [[, page] = []] = links;
  if (!page) return undefined;

  const keptOf = async (typed: readonly string[]): Promise<string[]> => {
    const html = await render([CONTROL, ...typed].join("\n\n"), page).catch(() => "");
    const keepsAll = !html.includes(CONTROL) || html.split("[[").length > typed.length;
    return typed.filter((link) => keepsAll || html.includes(link));
  };
  // A plugin may know only the links that its site has, or complain of any other, so those are tried first.
  const kept = await keptOf(links.map(([typed]) => typed));
  if (kept.length === links.length && (await keptOf(["[[x]]"])).length > 0) return undefined;

  const [typed, shownIn] = links.find(([each]) => kept.includes(each)) ?? [];
  return {
    settings: { ...settings, syntax: { ...settings.syntax, wikilinks: false } },
    warning: shownIn && {
      ...shownIn.locate(typed!),
      code: "foreign-wikilink",
      message: `The site's own Markdown gives double brackets a meaning, so ${typed} is not a link.`,
      hint: "Hint: set wikilinks to true to have Cardfile read them first, or to false to leave them be.",
    },
  };
}

/** The wikilinks that Cardfile would take, as typed, each with a page that has it. */
function linksToPages(site: Catalog): Map<string, PageRecord> {
  const links = new Map<string, PageRecord>();
  const pages = site.records.filter(({ body }) => body.includes("[["));
  for (const page of pages.sort((a, b) => compareCodePoints(a.file, b.file))) {
    for (const node of page.markup) {
      if (node.kind !== "wikilink" || links.has(`[[${node.inner}]]`)) continue;
      if (site.links.target(splitWikilink(node.inner).target, page)) links.set(`[[${node.inner}]]`, page);
      if (links.size === MOST_TRIED) return links;
    }
  }
  return links;
}
