import { hashes } from "../base/libraries.ts";
import { compareCodePoints } from "../base/text.ts";
import { baseName, parentName } from "../records/names.ts";
import type { PageRecord } from "../records/page.ts";
import { tagLink } from "../render/directives/small.ts";
import type { Expansion } from "../render/expand/expansion.ts";
import { htmlBlock, renderApart } from "../render/expand/html-parts.ts";
import { inlinedBody } from "../render/expand/inlined-body.ts";
import { isDangerousUrl } from "../render/fill/link.ts";
import { textsOf } from "../values/scalars.ts";
import { wikiNameOf } from "./page-names.ts";

/** The parts of a page as another shows it, or its layout. Each is expanded Markdown, and empty if the page has none. */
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
    if (!page.isComment) return this.permalink ?? addresses.hrefOf(page);
    const owner = pages.named(parentName(page.name));
    return owner?.url && `${addresses.hrefOf(owner)}#${this.id}`;
  }

  get permalink(): string | undefined {
    const { metas, isComment } = this.#page;
    return isComment ? undefined : this.#address(metas.findLast(({ key }) => key === "permalink")?.value);
  }

  /** A comment's anchor. The readers of a wiki's feeds hold links to the one that ikiwiki gave it. */
  get id(): string {
    const { name } = this.#page;
    if (!this.#expansion.site.settings.options.feeds) return baseName(name).replace(/[^\w-]/g, "-");
    const digest = hashes().md5(new TextEncoder().encode(name));
    return `comment-${Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("")}`;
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
  get #tagNames(): string[] {
    return textsOf(this.#page.get("tags")).sort((a, b) => compareCodePoints(wikiNameOf(a), wikiNameOf(b)));
  }

  get tagLabels(): string[] {
    return this.#tagNames.map(labelOf);
  }

  get tags(): { tag: string; link: string }[] {
    return this.#tagNames.map((tag) => ({
      tag,
      link: tagLink(this.#expansion, this.#page, tag, labelOf(tag)),
    }));
  }

  get tagLinks(): string {
    return this.tags.map(({ link }) => link).join(" ");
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
    if (!expansion.trustsField(page, field)) return text && held.hold(text);
    return expansion.expand(held.admit(text), { page, locate: () => page.locateField(field) });
  }

  #address(url: string | undefined): string | undefined {
    return url && !isDangerousUrl(url) ? url.replace(/[\s"<>]/g, encodeURIComponent) : undefined;
  }
}

/** A tag may begin with a path to its page, which is not shown. */
function labelOf(tag: string): string {
  return tag.replace(/^\.?\//, "");
}
