// Which files ikiwiki takes, by their paths in the wiki.
import { perlPattern, UnreadablePattern } from "./perl-pattern.ts";
import type { Setup } from "./setup.ts";

type Rule = [pattern: RegExp, reason: string];

const HIDDEN: Rule = [
  /(?:^|\/)(?:\.|(?:.svn|CVS|_darcs|_MTN)\/)|(?:.arch-ids|\{arch\})\/|\.(?:ikiwiki-new|dpkg-tmp)$/,
  "These are hidden or temporary, or belong to version control",
];
const HTML: Rule = [
  /\.x?html?$/,
  "ikiwiki takes HTML files only if the setup file adds the plugin html or rawhtml",
];
const USUAL_CHARACTERS = "-[:alnum:]+/.:_";

/** Gives the reason why ikiwiki skips a file, or `undefined` if it takes it. */
export function fileRulesOf(setup: Setup): (path: string) => string | undefined {
  const patternOf = (key: string, source = setup.onlyText(key)): RegExp | undefined => {
    try {
      return source === undefined ? undefined : perlPattern(source);
    } catch (error) {
      if (!(error instanceof UnreadablePattern)) throw error;
      return setup.refuse(
        key,
        `is a Perl pattern that cannot be read faithfully, from "${error.message}" on.`,
        "Hint: write it more plainly in a copy of the setup file. It decides which files are published.",
      );
    }
  };
  const rulesOf = (key: string, patterns: (RegExp | undefined)[]): Rule[] =>
    patterns.flatMap((pattern) => (pattern ? [[pattern, `The setting ${key} matches these`]] : []));
  const has = (...names: string[]): boolean => names.some((name) => setup.plugins?.includes(name));

  const ownPruning = setup
    .list("wiki_file_prune_regexps")
    .map((source) => patternOf("wiki_file_prune_regexps", source));
  const pruned: Rule[] = [
    HIDDEN,
    ...rulesOf("exclude", [patternOf("exclude")]),
    ...rulesOf("wiki_file_prune_regexps", ownPruning),
    ...(has("html", "rawhtml") ? [] : [HTML]),
    ...["rss", "atom"].flatMap((format): Rule[] =>
      setup.flag(format)
        ? [[new RegExp(`\\.${format}$`), "ikiwiki writes its own feeds, and skips files named as they are"]]
        : [],
    ),
    ...(has("po") ? [[/\.pot$/, "The plugin po skips these"] satisfies Rule] : []),
  ];
  const include = patternOf("include");
  const characters = setup.onlyText("wiki_file_chars") ?? USUAL_CHARACTERS;
  const allowed = patternOf("wiki_file_regexp") ?? patternOf("wiki_file_chars", `^[${characters}]+$`)!;

  return (path) =>
    (include?.test(path) ? undefined : pruned.find(([pattern]) => pattern.test(path))?.[1]) ??
    (allowed.test(path)
      ? undefined
      : `ikiwiki skips a name with a character outside wiki_file_chars (${characters})`);
}
