// What the owner of a wiki should know of it once it has moved.
import { commentsMarkup } from "../../ikiwiki/comments.ts";
import { allFeeds } from "../../ikiwiki/feeds/feeds.ts";
import { unexpandedDirectives } from "../../ikiwiki/unexpanded.ts";
import { parentName } from "../../records/names.ts";
import type { Catalog } from "../../site/catalog.ts";
import { expandAll } from "../check.ts";
import { counted, some } from "../terminal.ts";
import { inFull } from "./notes.ts";
import type { Setup } from "./setup.ts";

/** Settings and plugins for editing, serving and building the wiki, which a static site has no use for. */
const OF_THE_SERVER = new RegExp(
  `^(?:${`srcdir destdir admin* banned_users cgi* *wrapper* rcs git* svn* historyurl diffurl syslog verbose umask hardlink
  libdir* ENV cookiejar useragent sslcookie reverse_proxy only_committed_changes allow_symlinks_before_srcdir deterministic
  default_pageext html5 responsive_layout *discussion* numbacklinks locked_pages *_commit *password* *auth*
  openid* anonok* *attachment* blogspam* moderate* recentchanges* comments_* *edit* remove rename websetup repolist
  filecheck userlist goto`
    .replace(/\s+/g, "|")
    .replaceAll("*", "\\w*")})$`,
);
/** The plugins whose work is done here. */
const CARRIED = new Set(
  `mdwn link inline meta htmlscrubber conditional parentlinks templatebody goodstuff img map more pagecount pagestats
  shortcut tag table template toc toggle calendar sidebar cutpaste format trail comments txt html rawhtml field getfield
  ymlfront ftemplate report sortnaturally underlay transient`.split(/\s+/),
);
/** The pages of ikiwiki's underlay that others link to or use as templates. */
const OF_BASEWIKI = /^\/?(?:ikiwiki(?:\/.*)?|sandbox|shortcuts|templates|recentchanges|smileys)$/i;

export function whatIsLeft(setup: Setup): string[] {
  const settings = setup.leftOver.filter((key) => !OF_THE_SERVER.test(key));
  const plugins = setup.plugins?.filter((name) => !CARRIED.has(name) && !OF_THE_SERVER.test(name)) ?? [];
  const ofServer = setup.leftOver.filter((key) => OF_THE_SERVER.test(key));
  return [
    settings.length > 0 && `These settings were not carried over: ${settings.join(", ")}.`,
    plugins.length > 0 && `These plugins were not carried over: ${plugins.join(", ")}.`,
    ofServer.length > 0 &&
      `These settings are for editing and serving the wiki, and have no use here: ${some(ofServer)}.`,
  ].filter((note) => note !== false);
}

/** Builds every page's text, as the host will. */
export function review(site: Catalog, hasBasewiki: boolean): string[] {
  expandAll(site);
  const feeds = site.settings.options.feeds ? allFeeds(site).length : 0;
  const hidden = site.pages.all.filter((page) => {
    if (!page.isComment) return false;
    const owner = site.pages.named(parentName(page.name));
    return !(owner && commentsMarkup(site, owner));
  });
  const unexpanded = unexpandedDirectives(site).map(
    ([name, uses]) => `${name} (${counted(new Set(uses).size, "page")})`,
  );
  const warnings = site.reporter.diagnostics.filter(({ code }) => code !== "unknown-directive");
  return [
    !hasBasewiki && withoutBasewiki(site, unexpanded.length > 0),
    unexpanded.length > 0 && `These directives stay as typed: ${some(unexpanded, 12)}.`,
    feeds > 0 && `The build will write ${counted(feeds, "feed")}, each at its old address.`,
    hidden.length > 0 &&
      inFull(
        "As in ikiwiki, these comments are under no page that comments_pagespec matches, so only an [[!inline]] that asks for them shows them",
        hidden.map(({ file }) => file),
      ),
    warnings.length > 0 &&
      `The build will give ${counted(warnings.length, "warning")} about the pages, and go on.`,
  ].filter((note) => note !== false);
}

function withoutBasewiki({ pages, links, reporter }: Catalog, hasUnknownDirectives: boolean): string {
  const linked = pages.all.flatMap((page) =>
    links.of(page).filter((link) => !link.page && OF_BASEWIKI.test(link.name)),
  );
  const templates = reporter.diagnostics.flatMap(
    ({ message }) => /no template "(note|popup)"/.exec(message)?.[1] ?? [],
  );
  const missing = new Set([
    ...(pages.named("index") ? [] : ["index"]),
    ...(hasUnknownDirectives && !pages.named("shortcuts") ? ["shortcuts"] : []),
    ...templates.map((name) => `templates/${name}`),
    ...linked.map(({ name }) => name.toLowerCase()).sort(),
  ]);
  const used = missing.size > 0 ? ` The wiki uses these, which are missing: ${some([...missing], 20)}.` : "";
  return `ikiwiki's own pages were not found, so none was copied.${used} Install ikiwiki, or set underlaydir in the setup file.`;
}
