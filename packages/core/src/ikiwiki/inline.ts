// What ikiwiki shows of an inlined page besides its body, and offers to a site's own templates.
import { compareCodePoints } from "../base/text.ts";
import type { Settings } from "../options/settings.ts";
import { baseName, parentName } from "../records/names.ts";
import type { PageRecord } from "../records/page.ts";
import { inlineIn, type Layout, STOCK_LAYOUTS } from "../render/directives/inline.ts";
import { tagLink } from "../render/directives/small.ts";
import type { Call } from "../render/expand/call.ts";
import type { Expansion } from "../render/expand/expansion.ts";
import { htmlBlock, renderApart } from "../render/expand/html-parts.ts";
import { inlinedBody } from "../render/expand/inlined-body.ts";
import type { Expander } from "../render/expand/registry.ts";
import { isDangerousUrl } from "../render/fill/link.ts";
import { Markdown, type Variables } from "../render/template/compile.ts";
import { textsOf } from "../values/scalars.ts";
import { wikiNameOf } from "./page-names.ts";

/** The parts of one inlined page. Each is expanded Markdown, and empty if the page has none. */
export class Shown {
  readonly #expansion: Expansion;
  readonly #page: PageRecord;

  constructor(expansion: Expansion, page: PageRecord) {
    this.#expansion = expansion;
    this.#page = page;
  }

  /** A comment is at its place under its page. */
  get href(): string | undefined {
    const { addresses, pages } = this.#expansion.site;
    const page = this.#page;
    if (!page.isComment)
      return (
        this.#address(page.metas.findLast(({ key }) => key === "permalink")?.value) ?? addresses.hrefOf(page)
      );
    const owner = pages.named(parentName(page.name));
    return owner?.url && `${addresses.hrefOf(owner)}#${this.id}`;
  }

  get id(): string {
    return baseName(this.#page.name).replace(/[^\w-]/g, "-");
  }

  get title(): string {
    const { site, held } = this.#expansion;
    const page = this.#page;
    return held.hold(
      page.isComment && !page.get("title_overridden") ? "Comment" : site.fields.text(page, "title"),
    );
  }

  get link(): string {
    return this.#expansion.link(this.href, this.title);
  }

  get content(): string {
    const expansion = this.#expansion;
    const body = inlinedBody(expansion, this.#page);
    return expansion.site.settings.options.markdown
      ? htmlBlock(expansion, `<div class="inlinecontent">${renderApart(expansion, body)}</div>`)
      : `\n\n${body}\n\n`;
  }

  get author(): string {
    const { site, held } = this.#expansion;
    const name = site.fields.text(this.#page, "author");
    const url = this.#address(site.fields.text(this.#page, "authorurl"));
    if (!name || !url) return name && held.hold(name);
    return this.#page.isComment
      ? `<a href="${held.hold(url)}" rel="nofollow ugc">${held.hold(name)}</a>`
      : this.#expansion.link(url, held.hold(name));
  }

  /** In the order of their names, as ikiwiki has them. */
  get tags(): string[] {
    const tags = textsOf(this.#page.get("tags")).sort((a, b) =>
      compareCodePoints(wikiNameOf(a), wikiNameOf(b)),
    );
    return tags.map((tag) => tagLink(this.#expansion, this.#page, tag, tag.replace(/^\.?\//, "")));
  }

  get enclosure(): string | undefined {
    const { fields, addresses } = this.#expansion.site;
    const name = fields.text(this.#page, "enclosure");
    return name ? addresses.hrefOfFile(name, this.#page) : undefined;
  }

  date(field = "date"): string {
    const { site, held, destination, allowsHtml } = this.#expansion;
    const span = site.fields.span(this.#page, field);
    if (!span) return "";
    const { calendar } = site.locales.of(destination);
    const words = held.hold(calendar.inWords(span));
    return allowsHtml ? `<time datetime="${calendar.at(span.start).toISODate()}">${words}</time>` : words;
  }

  /** A licence or a copyright, unless the page being built has the same. */
  notice(field: "license" | "copyright"): string {
    const expansion = this.#expansion;
    const { site, held, destination } = expansion;
    const page = this.#page;
    const text = site.fields.text(page, field);
    if (page !== destination && text === site.fields.text(destination, field)) return "";
    return expansion.expand(held.admit(text), { page, locate: () => page.locateField(field) });
  }

  #address(url: string | undefined): string | undefined {
    return url && !isDangerousUrl(url) ? url.replace(/[\s"<>]/g, encodeURIComponent) : undefined;
  }
}

const labelled = (label: string, part: string): string => part && label + part;

function blocks({ expansion }: Call, opening: string, parts: readonly string[]): string {
  const closing = `</${/\w+/.exec(opening)![0]}>`;
  return `\n\n${(expansion.allowsHtml ? [opening, ...parts, closing] : parts).filter(Boolean).join("\n\n")}\n\n`;
}

const whole: Layout = (call, page) => {
  const shown = new Shown(call.expansion, page);
  return blocks(call, '<article class="inlinepage">', [
    shown.author,
    `## ${shown.link}`,
    shown.date(),
    shown.content,
    shown.enclosure ? call.expansion.link(shown.enclosure, "Download") : "",
    labelled("Tags: ", shown.tags.join(" ")),
    shown.notice("copyright"),
    labelled("License: ", shown.notice("license")),
  ]);
};

const archived: Layout = (call, page) => {
  const shown = new Shown(call.expansion, page);
  const byline = [shown.date(), labelled("by ", shown.author)].filter(Boolean).join(" ");
  return `\n\n${shown.link}${labelled("  \n", byline)}\n\n`;
};

const asComment: Layout = (call, page) => {
  const shown = new Shown(call.expansion, page);
  const byline = [labelled("Comment by ", shown.author), shown.date()].filter(Boolean).join(" — ");
  return blocks(call, `<article class="comment" id="${shown.id}">`, [
    `### ${shown.link}`,
    shown.content,
    byline,
  ]);
};

const microblog: Layout = (call, page) => {
  const shown = new Shown(call.expansion, page);
  return `\n\n${shown.content}\n\n${shown.author}${labelled(" — ", shown.date())}\n\n`;
};

const LAYOUTS = new Map([
  ...STOCK_LAYOUTS,
  ["inlinepage", whole],
  ["archivepage", archived],
  ["comment", asComment],
  ["microblog", microblog],
]);

function variablesOf({ expansion }: Call, page: PageRecord): Variables {
  const shown = new Shown(expansion, page);
  const markup = (part: string): Markdown | undefined => (part ? new Markdown(part) : undefined);
  const text = (field: string): Markdown =>
    new Markdown(page.get(field) ? expansion.held.hold(expansion.site.fields.text(page, field)) : "");
  const own: Record<string, () => unknown> = {
    content: () => markup(shown.content),
    // Under `compat` a plain value is markup, which a stranger's words must not be.
    ...(page.isComment && {
      title: () => markup(shown.title),
      author: () => text("author"),
      authorurl: () => text("authorurl"),
    }),
    permalink: () => (page.isComment ? shown.href : undefined),
    commentid: () => shown.id,
    ctime: () => markup(shown.date()),
    mtime: () => markup(shown.date("updated") || shown.date()),
    license: () => new Markdown(shown.notice("license")),
    copyright: () => new Markdown(shown.notice("copyright")),
    enclosure: () => shown.enclosure,
    html5: () => 1,
  };
  return (name) =>
    name === "tags" ? tagRows(shown, page) : Object.hasOwn(own, name) ? own[name]!() : undefined;
}

/** Each row has a `LINK` for a loop, and prints as its tag. */
function tagRows(shown: Shown, page: PageRecord): unknown {
  return page.get("tags") && shown.tags.map((link) => ({ link: new Markdown(link) }));
}

export function wikiInline({ options }: Settings): Expander {
  return inlineIn({ layouts: LAYOUTS, variablesOf, isHtml: options.markdown !== undefined });
}
