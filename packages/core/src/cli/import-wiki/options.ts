// A wiki's settings as Cardfile's options.
import { Reporter } from "../../base/reporter.ts";
import type { Options } from "../../options/options.ts";
import { validateOptions } from "../../options/validate.ts";
import { nameKey } from "../../records/names.ts";
import type { Contents } from "./contents.ts";
import type { Setup } from "./setup.ts";

/** Settings that directives read, and that are offered as `CONFIG-` fields. */
const READ_BY_DIRECTIVES = ["archivebase", "global_sidebars"];

/** `layout` is what the pages of facets are given. */
export function optionsOf(setup: Setup, contents: Contents, layout: string): Options {
  /** The options that a setting gives, if Cardfile accepts them. */
  const carry = (key: string, options: Options): Options => {
    const accepted = Reporter.unlessRefused(() => (validateOptions(options, []), options));
    if (!accepted) setup.giveUp(key);
    return accepted ?? {};
  };
  const { plugins } = setup;
  const [tagBase, userDir] = setup.isGiven
    ? [setup.text("tagbase"), setup.text("userdir")]
    : guessedFolders(contents);
  const zone = setup.text("timezone")?.replace(/^:/, "");
  const locale = setup
    .text("locale")
    ?.replace(/[.@].*/, "")
    .replace("_", "-");
  const delimiters = setup.list("ymlfront_delim");
  const makesTagPages = setup.isGiven && tagBase !== undefined && (setup.flag("tag_autocreate") ?? true);
  if (setup.flag("tag_autocreate") && !makesTagPages) setup.giveUp("tag_autocreate");
  const ofFields = setup.map("field_tags").map(([field, base]) => [field, { base, layout }] as const);
  const ofTags = makesTagPages
    ? [["tags", { layout, title: "pages tagged {{$value}}", sort: "age title" }] as const]
    : [];

  return {
    compat: "ikiwiki",
    markdown: "ikiwiki",
    // Whatever its locale, ikiwiki reads the month first.
    dateOrder: "mdy",
    ...carry("tagbase", { ...(tagBase !== undefined && { tagBase }) }),
    ...carry("userdir", { ...(userDir !== undefined && { userDir }) }),
    ...(zone && zone !== "/etc/localtime" && carry("timezone", { timeZone: zone })),
    ...(locale && !/^(?:C|POSIX)$/.test(locale) && carry("locale", { locale })),
    ...(delimiters.some((line) => line !== "---") && carry("ymlfront_delim", { delimiters })),
    ...(setup.flag("prefix_directives") === false && { prefixDirectives: false }),
    ...(setup.mayHave("htmlscrubber") && !setup.text("htmlscrubber_skip") && { scrub: true }),
    ...(ofFields.length + ofTags.length > 0 &&
      carry("field_tags", { facets: Object.fromEntries([...ofTags, ...ofFields]) })),
    config: configOf(setup, contents),
    ...(plugins && { plugins }),
  };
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
