import { fail } from "../../base/diagnostic.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import type { PageRecord } from "../../records/page.ts";
import { applyTemplate, fieldsOf, joinRows } from "../expand/apply-template.ts";
import type { Call } from "../expand/call.ts";
import { asPartOf, htmlBlock } from "../expand/html-parts.ts";
import { inlinedBody } from "../expand/inlined-body.ts";
import type { Expander } from "../expand/registry.ts";
import { Markdown, type Variables } from "../template/compile.ts";

export type Layout = (call: Call, page: PageRecord) => string;

const archived: Layout = (call, page) => {
  const date = dateOf(call, page, "date");
  return `\n\n${call.expansion.linkTo(page)}${date ? `  \n${call.expansion.held.hold(date)}` : ""}\n\n`;
};

const whole: Layout = (call, page) => {
  const { expansion } = call;
  const date = dateOf(call, page, "date");
  return article(call, 'class="inlinepage"', [
    `## ${expansion.linkTo(page)}`,
    date ? expansion.held.hold(date) : "",
    inlinedBody(expansion, page),
  ]);
};

/** Blocks of Markdown, in an `<article>` if the page allows HTML. */
export function article({ expansion }: Call, attributes: string, parts: readonly string[]): string {
  const blocks = expansion.allowsHtml ? [`<article ${attributes}>`, ...parts, "</article>"] : parts;
  return `\n\n${blocks.filter(Boolean).join("\n\n")}\n\n`;
}

/** What stands in for the templates that ikiwiki ships, unless the site has its own of that name. */
export const STOCK_LAYOUTS = new Map<string, Layout>([
  ["inlinepage", whole],
  ["comment", whole],
  ["recentchanges", whole],
  ["archivepage", archived],
  ["titlepage", (call, page) => `\n\n${call.expansion.linkTo(page)}\n\n`],
  ["microblog", (call, page) => `\n\n${inlinedBody(call.expansion, page)}\n\n`],
]);

export const DEFAULT_LIMIT = 10;
const SWITCHES = ["raw", "archive", "reverse", "quick", "feedonly"];
/** These are for feeds, trails, and ikiwiki's editing and its own page layout. */
// oxfmt-ignore
const OTHER_ARGUMENTS = [
  "actions", "atom", "description", "emptyfeeds", "feedfile", "feedlimit", "feedpages", "feeds", "feedshow", "guid",
  "id", "postform", "postformtext", "rootpage", "rss", "timeformat", "title", "trail",
];
const ARGUMENTS = [
  "pages",
  "pagenames",
  "sort",
  "limit",
  "show",
  "skip",
  "template",
  ...SWITCHES,
  ...OTHER_ARGUMENTS,
];

/** How an inlined page is shown. */
export interface InlineStyle {
  /** By the name of the template that each stands in for. */
  layouts: ReadonlyMap<string, Layout>;
  /** What a template is given besides the usual variables, or in their place. */
  variablesOf?: (call: Call, page: PageRecord) => Variables;
  /** Whether templates give HTML, and not Markdown. */
  isHtml?: boolean;
}

/** Shows other pages inside this one. */
export const inlineIn =
  ({ layouts, variablesOf: styled, isHtml }: InlineStyle): Expander =>
  (call) => {
    call.expectOnly(ARGUMENTS, SWITCHES);
    // In ikiwiki these ask for nothing but the feed or the form for a new post.
    if (call.flag("feedonly") || (call.text("limit") ?? call.text("show")) === "-1") return "";
    const { pages } = listed(call);
    if (call.flag("raw")) return pages.map((page) => inlinedBody(call.expansion, page).trim()).join("\n\n");

    const name = call.text("template") ?? (call.flag("archive") ? "archivepage" : "inlinepage");
    const stock = call.site.templates.find(name) ? undefined : layouts.get(name);
    if (stock) return pages.map((page) => stock(call, page)).join("");
    const template = call.site.templates.get(name);
    const fill = (): string => {
      const rows = pages.map((page, at) => {
        const [own, usual] = [styled?.(call, page), variablesOf(call, page, at, pages.length)];
        return applyTemplate(call, template, page, (...asked) => own?.(...asked) ?? usual(...asked));
      });
      return isHtml ? htmlBlock(call.expansion, rows.join("")) : joinRows(rows);
    };
    // A page can stand in for a stock template without being asked for, and anybody may have written it.
    const source = call.site.templates.pageOf(name);
    return source ? asPartOf(call.expansion, source, fill) : fill();
  };

export const inline = inlineIn({ layouts: STOCK_LAYOUTS });

function listed(call: Call): PageList {
  const showsAll = call.flag("archive") || call.typed.has("pagenames");
  const candidates = inlineCandidates(call);
  const limit = call.number("limit") ?? call.number("show") ?? (showsAll ? 0 : DEFAULT_LIMIT);
  return candidates.slice(0, limit || Infinity);
}

/** The pages of an `[[!inline]]` in order, before any limit. */
export function inlineCandidates(call: Call): PageList {
  const named = call.pages("pagenames");
  if (!named && !call.typed.has("pages"))
    fail({ code: "bad-argument", message: "[[!inline]] needs pages= or pagenames=." });
  const selected = named
    ? call.select(call.listOf(named))
    : call.site.selector.select(call.selectListable(), "!.", { from: call.frame.page });
  const sort = call.text("sort") ?? (named ? undefined : call.site.settings.dialect.inlineOrder);
  if (!call.typed.has("sort")) warnIfOnlyFiles(call, selected);
  const sorted = sort === undefined ? selected : call.sort(selected, sort);
  return (call.flag("reverse") ? sorted.reversed() : sorted).slice(call.number("skip") ?? 0, Infinity);
}

function warnIfOnlyFiles({ site }: Call, list: PageList): void {
  const mayHaveFiles = list.universe !== site.all.universe;
  const isUndatedFile = ({ source, data }: PageRecord): boolean => !!source.isFile && data.date === undefined;
  if (!mayHaveFiles || list.length < 2 || !list.pages.every(isUndatedFile)) return;
  site.reporter.warn({
    code: "bad-argument",
    message: "Static files have no date, so these are listed by name and not by age.",
    hint: 'Hint: say which order is meant, as with sort="-title".',
  });
}

function dateOf({ site, keys }: Call, page: PageRecord, field: string): string | undefined {
  const span = site.fields.span(page, field);
  return span && keys.locale.calendar.inWords(span);
}

function variablesOf(call: Call, page: PageRecord, at: number, total: number): Variables {
  const fields = fieldsOf(call, page);
  const own = new Map<string, () => unknown>([
    ["content", () => new Markdown(`\n\n${inlinedBody(call.expansion, page)}\n\n`)],
    ["pageurl", () => call.site.addresses.hrefOf(page)],
    ["inlinepage", () => page.name],
    ["ctime", () => dateOf(call, page, "date")],
    ["mtime", () => dateOf(call, page, "updated") ?? dateOf(call, page, "date")],
    ["first", () => Number(at === 0)],
    ["last", () => Number(at === total - 1)],
  ]);
  return (name, asMarkup) => own.get(name)?.() ?? fields(name, asMarkup);
}
