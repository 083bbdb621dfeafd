import { CardfileError, type Diagnostic } from "../base/diagnostic.ts";
import { luxon } from "../base/libraries.ts";
import { didYouMean } from "../base/suggest.ts";
import { isRecord } from "../values/scalars.ts";
import { TITLE_FIELDS } from "./facets.ts";
import type { FacetOptions, FeedOptions, Options } from "./options.ts";

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const BAD_OPTION = { code: "bad-option", level: "error", count: 1 } as const;

const isFunction = (value: unknown): boolean => typeof value === "function";
const isText = (value: unknown): value is string => typeof value === "string";
const isScalar = (value: unknown): boolean => /^(?:string|number|boolean)$/.test(typeof value);
const isAddress = (value: unknown): boolean => isText(value) && !/(?:^|\/)\.\.?(?:\/|$)|[\\:?#]/.test(value);

const TEXT: Rule = ["a string", isText];
const PAGE_SPEC: Rule = ['a PageSpec, such as "*"', (value) => isText(value) && value.trim() !== ""];
const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];
const ADDRESS: Rule = ['a path within the site, such as "/genres"', isAddress];
const TITLE: Rule = [
  "a string with no fields but {{$value}} and {{$count}}",
  (value) => isText(value) && !value.replace(TITLE_FIELDS, "").includes("{{"),
];

const mapOf = (expected: string, accepts: (value: unknown) => boolean): Rule => [
  `an object of ${expected}`,
  (value) => isRecord(value) && Object.values(value).every(accepts),
];
const oneOf = (...choices: string[]): Rule => [
  choices.map((choice) => `"${choice}"`).join(" or "),
  (value) => choices.includes(value as string),
];

const switchOr = (word: string): Rule => [
  `true, false or "${word}"`,
  (value) => typeof value === "boolean" || value === word,
];

const FACET_RULES: Record<keyof FacetOptions, Rule> = {
  field: TEXT,
  base: ADDRESS,
  pages: TEXT,
  exclude: ['a list of values, such as ["posts"]', (value) => Array.isArray(value) && value.every(isScalar)],
  sort: TEXT,
  order: TEXT,
  title: TITLE,
  indexTitle: TITLE,
  slug: ["a function", isFunction],
  nested: SWITCH,
  generate: switchOr("values"),
  inCollections: SWITCH,
  perPage: ["a whole number above 0", (value) => Number.isInteger(value) && (value as number) > 0],
  layout: TEXT,
};

const FEED_RULES: Record<keyof FeedOptions, Rule> = {
  url: [
    'a web address, such as "https://example.org/wiki"',
    (value) => isText(value) && /^https?:\/\//i.test(value) && URL.canParse(value),
  ],
  rss: switchOr("allow"),
  atom: switchOr("allow"),
  useDirs: SWITCH,
};

/** The options that work only beside others, which must be `"ikiwiki"`. */
const NEEDS = [
  ["sanitize", "compat"],
  ["sanitize", "markdown"],
  ["comments", "compat"],
  ["feeds", "compat"],
  ["fileDates", "compat"],
] as const;

const RULES: Record<keyof Options, Rule> = {
  locale: ['a language tag, such as "en" or "sv-SE"', isLocale],
  locales: [
    'a list of language tags, such as ["en", "de"]',
    (value) => Array.isArray(value) && value.every(isLocale),
  ],
  now: [
    'a date, or its ISO text such as "2024-03-15T12:00:00Z"',
    (value) => (value instanceof Date ? !Number.isNaN(value.getTime()) : isIsoDate(value)),
  ],
  fields: mapOf('keys, such as { year: "year(date)" }', isText),
  references: mapOf('folders, such as { author: "people" }', isText),
  labels: mapOf("strings", isText),
  timeZone: ['a time zone, such as "UTC" or "Europe/Paris"', isTimeZone],
  dateOrder: oneOf("dmy", "mdy"),
  missing: oneOf("first", "last"),
  facets: mapOf("paths within the site or of settings", (value) => isAddress(value) || isRecord(value)),
  tagBase: ADDRESS,
  userDir: ADDRESS,
  templates: TEXT,
  config: ["an object", isRecord],
  delimiters: [
    "two strings",
    (value) =>
      Array.isArray(value) && value.length === 2 && value.every((line) => isText(line) && line.trim()),
  ],
  providers: [
    'a list of { id, order, get }, with order "first", "middle", "last" or "AA" to "ZZ"',
    (value) => Array.isArray(value) && value.every(isProvider),
  ],
  sorters: mapOf(
    "{ key } or { compare }",
    (value) => isRecord(value) && isFunction(value.key ?? value.compare),
  ),
  matchers: mapOf("functions", isFunction),
  directives: mapOf("functions", isFunction),
  filing: ["an object", isRecord],
  scrub: SWITCH,
  sanitize: PAGE_SPEC,
  comments: PAGE_SPEC,
  fileDates: mapOf('ISO dates, such as { "a.mp3": "2024-03-15" }', isIsoDate),
  feeds: ["an object with the wiki's url", (value) => isRecord(value) && value.url !== undefined],
  wikilinks: switchOr("obsidian"),
  prefixDirectives: SWITCH,
  strict: SWITCH,
  compat: oneOf("ikiwiki"),
  markdown: oneOf("ikiwiki"),
  plugins: ["a list of names", (value) => Array.isArray(value) && value.every(isText)],
  onWarning: ["a function", isFunction],
};

/** Options of one host, which the others pass over so that all can share a config file. */
const HOST_RULES = {
  collections: mapOf("{ pages, sort }", isRecord),
  mount: mapOf("paths", isText),
  urls: mapOf("functions", isFunction),
  drafts: SWITCH,
};
const ANYTHING: Rule = ["", () => true];

export type HostOption = keyof typeof HOST_RULES;

export function validateOptions(options: Options, hostOptions: readonly string[]): void {
  const ofHosts = Object.entries(HOST_RULES).map(([name, rule]): [string, Rule] => [
    name,
    hostOptions.includes(name) ? rule : ANYTHING,
  ]);
  const faults = check(options, { ...RULES, ...Object.fromEntries(ofHosts) }, "");
  for (const [field, facet] of Object.entries(isRecord(options.facets) ? options.facets : {})) {
    if (isRecord(facet)) faults.push(...check(facet, FACET_RULES, `facets.${field}.`));
  }
  if (isRecord(options.feeds)) faults.push(...check(options.feeds, FEED_RULES, "feeds."));
  for (const [name, needed] of NEEDS) {
    if (options[name] !== undefined && options[needed] === undefined)
      faults.push({ ...BAD_OPTION, message: `The option "${name}" needs ${needed}: "ikiwiki".` });
  }
  if (faults.length > 0) throw new CardfileError(faults);
}

function check(options: object, rules: Record<string, Rule>, prefix: string): Diagnostic[] {
  return Object.entries(options).flatMap(([name, value]): Diagnostic[] => {
    const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!rule) {
      const hint = didYouMean(name, Object.keys(rules));
      return [{ ...BAD_OPTION, message: `Cardfile has no option "${prefix}${name}".`, hint }];
    }
    if (value === undefined || rule[1](value)) return [];
    const given = typeof value === "object" ? "" : `, not ${JSON.stringify(String(value))}`;
    return [{ ...BAD_OPTION, message: `The option "${prefix}${name}" must be ${rule[0]}${given}.` }];
  });
}

function isProvider(value: unknown): boolean {
  if (!isRecord(value) || !isFunction(value.get)) return false;
  return (
    value.order === undefined || (isText(value.order) && /^(?:first|middle|last|[A-Z]{2})$/.test(value.order))
  );
}

function isLocale(value: unknown): boolean {
  try {
    return isText(value) && Intl.getCanonicalLocales(value.replaceAll("_", "-")).length === 1;
  } catch {
    return false;
  }
}

function isIsoDate(value: unknown): boolean {
  return (
    isText(value) &&
    /^\d{4}-\d\d-\d\d/.test(value) &&
    luxon().DateTime.fromISO(value, { zone: "UTC" }).isValid
  );
}

/** Luxon's "local" and "system" are refused, because they mean the machine's zone. */
function isTimeZone(value: unknown): boolean {
  return (
    isText(value) &&
    (luxon().Info.normalizeZone(value).type === "fixed" || luxon().IANAZone.isValidZone(value))
  );
}
