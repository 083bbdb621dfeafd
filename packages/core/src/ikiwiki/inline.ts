// What ikiwiki shows of an inlined page besides its body, and offers to a site's own templates.
import type { Settings } from "../options/settings.ts";
import type { PageRecord } from "../records/page.ts";
import { article, inlineIn, type Layout, STOCK_LAYOUTS } from "../render/directives/inline.ts";
import type { Call } from "../render/expand/call.ts";
import type { Expander } from "../render/expand/registry.ts";
import { Markdown, type Variables } from "../render/template/compile.ts";
import { feedsOfInline, FORMATS, linkTo } from "./feeds/feeds.ts";
import { Shown } from "./shown.ts";

const labelled = (label: string, part: string): string => part && label + part;

const whole: Layout = (call, page) => {
  const shown = new Shown(call.expansion, page);
  return article(call, 'class="inlinepage"', [
    shown.author,
    `## ${shown.link}`,
    shown.date(),
    shown.content,
    shown.enclosure ? call.expansion.link(shown.enclosure, "Download") : "",
    labelled("Tags: ", shown.tagLinks),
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
  return article(call, `class="comment" id="${shown.id}"`, [`### ${shown.link}`, shown.content, byline]);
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
  return (name, _, forLoop) => {
    if (name === "tags" && forLoop)
      return shown.tags.map(({ tag, link }) => ({ tags: tag, link: new Markdown(link) }));
    return Object.hasOwn(own, name) ? own[name]!() : undefined;
  };
}

export function wikiInline({ options }: Settings): Expander {
  const inline = inlineIn({ layouts: LAYOUTS, variablesOf, isHtml: options.markdown !== undefined });
  return (call) => {
    const shown = inline(call);
    return feedButtons(call) + shown;
  };
}

function feedButtons(call: Call): string {
  const { held } = call.expansion;
  const buttons = feedsOfInline(call).map((feed) => {
    const { href, type } = linkTo(call.site, feed);
    return `<a class="feedbutton" type="${type}" rel="alternate" href="${held.hold(href)}">${FORMATS[feed.format].label}</a>`;
  });
  return buttons.length > 0 ? `\n\n<div class="feedlink">${buttons.join(" ")}</div>\n\n` : "";
}
