// A wiki's settings as Cardfile's options.
import { CardfileError } from "../../base/diagnostic.ts";
import { Reporter } from "../../base/reporter.ts";
import type { FacetOptions, FeedOptions, Options } from "../../options/options.ts";
import { Settings } from "../../options/settings.ts";
import { validateOptions } from "../../options/validate.ts";
import { nameKey } from "../../records/names.ts";
import { createCatalog } from "../../site/catalog.ts";
import type { Contents } from "./contents.ts";
import type { Setup } from "./setup.ts";

/** Settings that directives read, and that are offered as `CONFIG-` fields. */
const READ_BY_DIRECTIVES = ["archivebase", "global_sidebars"];
const NO_PAGE = "!*";

/** `layout` is what the pages of facets are given. */
export function optionsOf(setup: Setup, contents: Contents, layout: string): Options {
  /** The options that a setting gives, if Cardfile accepts them. */
  const carry = (key: string, options: Options): Options => {
    const accepted = Reporter.unlessRefused(
      () => (validateOptions({ compat: "ikiwiki", ...options }, []), options),
    );
    if (!accepted) setup.giveUp(key);
    return accepted ?? {};
  };
  const { plugins } = setup;
  const [tagBase, userDir] = setup.isGiven
    ? [setup.text("tagbase"), setup.text("userdir")]
    : guessedFolders(contents);
  const zone = zoneOf(setup.text("timezone"));
  const locale = setup
    .text("locale")
    ?.replace(/[.@].*/, "")
    .replace("_", "-");
  const feeds = feedsOf(setup);
  const delimiters = setup.list("ymlfront_delim");
  const makesTagPages = setup.isGiven && tagBase !== undefined && (setup.flag("tag_autocreate") ?? true);
  if (setup.flag("tag_autocreate") && !makesTagPages) setup.giveUp("tag_autocreate");
  const ofFields = setup.map("field_tags").map(([field, base]) => [field, { base, layout }] as const);
  const tags: FacetOptions = makesTagPages
    ? { layout, title: "pages tagged {{$value}}", sort: "age title", generate: "values" }
    : { generate: false };
  const ofTags = setup.isGiven && tagBase !== undefined ? [["tags", tags] as const] : [];

  return {
    compat: "ikiwiki",
    markdown: "ikiwiki",
    // Whatever its locale, ikiwiki reads the month first.
    dateOrder: "mdy",
    ...carry("tagbase", { ...(tagBase !== undefined && { tagBase }) }),
    ...carry("userdir", { ...(userDir !== undefined && { userDir }) }),
    ...(zone && carry("timezone", { timeZone: zone })),
    ...(locale && !/^(?:C|POSIX)$/.test(locale) && carry("locale", { locale })),
    ...(delimiters.some((line) => line !== "---") && carry("ymlfront_delim", { delimiters })),
    ...(setup.flag("prefix_directives") === false && { prefixDirectives: false }),
    sanitize: sanitizedPagesOf(setup),
    ...(setup.isGiven &&
      setup.mayHave("comments") && { comments: pageSpecOf(setup, "comments_pagespec") ?? NO_PAGE }),
    ...(feeds && carry(feeds.rss ? "rss" : "atom", { feeds })),
    ...(ofFields.length + ofTags.length > 0 &&
      carry("field_tags", { facets: Object.fromEntries([...ofTags, ...ofFields]) })),
    config: configOf(setup, contents),
    ...(plugins && { plugins }),
  };
}

/** Even a wiki that scrubs no page gets the option, as it also keeps each page's fields from the host. */
function sanitizedPagesOf(setup: Setup): string {
  if (!setup.mayHave("htmlscrubber")) return NO_PAGE;
  const skipped = pageSpecOf(setup, "htmlscrubber_skip");
  return skipped === undefined ? "*" : `!(${skipped})`;
}

/** These say what is safe and what is published, so one that cannot be read stops the import. */
function pageSpecOf(setup: Setup, key: string): string | undefined {
  const spec = setup.onlyText(key)?.trim() || undefined;
  if (spec === undefined) return undefined;
  const { selector, pages } = createCatalog([{ name: "index" }], new Settings({ compat: "ikiwiki" }));
  try {
    selector.condition(spec, { from: pages.named("index") });
    return spec;
  } catch (error) {
    if (!(error instanceof CardfileError)) throw error;
    return setup.refuse(key, `is a PageSpec that cannot be read. ${error.diagnostics[0]!.message}`);
  }
}

function feedsOf(setup: Setup): FeedOptions | undefined {
  const formats = (["rss", "atom"] as const).flatMap((format) => {
    const [isUsual, isAllowed] = [setup.flag(format), setup.flag(`allow${format}`)];
    return isUsual || isAllowed ? [[format, isUsual || "allow"] as const] : [];
  });
  if (formats.length === 0) return undefined;
  const url = setup.text("url") ?? "";
  return { url, ...Object.fromEntries(formats), ...(setup.flag("usedirs") === false && { useDirs: false }) };
}

/** A value of `TZ`. POSIX counts an offset westwards, so its `UTC-3` is everyone else's `UTC+3`. */
function zoneOf(typed: string | undefined): string | undefined {
  const name = typed?.replace(/^:?(?:.*\/zoneinfo\/)?(?:posix\/)?/, "");
  const [, sign, offset] = /^(?:[a-z]{3,}|<[^>]+>)([+-]?)(\d\d?(?::\d\d)?)(?::00)?$/i.exec(name ?? "") ?? [];
  if (offset !== undefined) return `UTC${sign === "-" ? "+" : "-"}${offset}`;
  return name === "/etc/localtime" ? undefined : name;
}

/** A setup file also holds secrets, so only the values that something asks for are taken. */
function configOf(setup: Setup, { texts }: Contents): Record<string, string> {
  const isAllowed = setup.flag("field_allow_config");
  const asked = isAllowed
    ? texts.flatMap((text) => Array.from(text.matchAll(/\bCONFIG-(\w+)/gi), ([, key]) => key!.toLowerCase()))
    : [];
  const keys = [
    "wikiname",
    ...READ_BY_DIRECTIVES,
    ...asked.filter((key) => !/password|secret|key|token/.test(key)),
  ];
  const config = Object.fromEntries(
    keys.flatMap((key) => [setup.text(key) ?? []].flat().map((value) => [key, value])),
  );
  return setup.mayHave("sidebar") ? config : { ...config, global_sidebars: "0" };
}

/** Without a setup file: the folder that has pages for most of the tags in use, and the usual one for users. */
function guessedFolders({ pages }: Contents): [tagBase: string | undefined, userDir: string | undefined] {
  const names = new Set(Array.from(pages.keys(), nameKey));
  const tags = [...pages.values()].flatMap(({ text }) =>
    Array.from(text.matchAll(/\[\[!tag\s([^[\]"]*)\]\]/g), ([, words]) => words!.match(/\S+/g) ?? []).flat(),
  );
  const holdsMost = (folder: string): boolean =>
    tags.filter((tag) => names.has(nameKey(`${folder}/${tag}`))).length * 2 > tags.length;
  const folders = new Set(
    [...names].flatMap((name) => /^(.*\/)?(?:tags?|categories|category)(?=\/)/.exec(name)?.[0] ?? []),
  );
  return [
    [...folders].sort().find(holdsMost),
    [...names].some((name) => name.startsWith("users/")) ? "users" : undefined,
  ];
}
