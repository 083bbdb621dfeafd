// A `._comment` file holds one `[[!comment]]`, which anybody may have written.
import { escapeUTF8 } from "entities/escape";
import type { Queries } from "../query/queries.ts";
import { escapeFields, mayHoldFields } from "../read/markup/field-syntax.ts";
import { replaceStretches } from "../read/markup/passage.ts";
import { type DirectiveMarkup, HTML, MARKDOWN, scan } from "../read/markup/scanner.ts";
import type { PageRecord } from "../records/page.ts";
import { useOf } from "../render/directives/own.ts";
import type { Call } from "../render/expand/call.ts";
import { htmlBlock } from "../render/expand/html-parts.ts";
import type { Expander } from "../render/expand/registry.ts";
import { expandWikilink } from "../render/expand/wikilink.ts";
import { renderAsIkiwiki } from "./markdown.ts";
import { scrubbed } from "./scrub.ts";

/** Shows a comment's Markdown. No directive or field in it is expanded, and a wikilink is only a link. */
export const comment: Expander = (call) => {
  const { typed, expansion } = call;
  const { held } = expansion;
  const content = (typed.get("content") ?? "").replaceAll('\\"', '"');
  const html =
    typed.get("format") === "txt"
      ? `<pre>${escapeUTF8(content)}</pre>`
      : renderAsIkiwiki(withLinks(call, content));
  return htmlBlock(expansion, held.holdFinished(held.admit(`<div>${scrubbed(html)}</div>`)));
};

function withLinks({ site, expansion, frame }: Call, text: string): string {
  const { held } = expansion;
  const links = scan(text, { ...site.settings.syntax, skipsCode: true, delimiters: undefined }, MARKDOWN)
    .filter((node) => node.kind === "wikilink")
    .filter(({ inner }) => !mayHoldFields(inner));
  return replaceStretches(text, links, (whole, { inner }) =>
    expansion.finish(expandWikilink(expansion, held.admit(inner), frame) ?? held.admit(whole), HTML),
  );
}

/** The markup that ikiwiki puts under a page to show its comments, unless the option `comments` leaves the page out. */
export function commentsMarkup({ settings, selector }: Queries, page: PageRecord): string {
  const { comments } = settings.options;
  return comments === undefined || selector.condition(comments, { from: page }).test(page)
    ? '[[!inline pages="comment(.)" template=comment show=0 reverse=yes feedfile=comments emptyfeeds=no]]'
    : "";
}

/** The fields of a comment, as `[[!meta]]` would give them. An e-mail address loses its domain. */
export function metasOfComment(page: PageRecord): DirectiveMarkup[] {
  return page.directives("comment").flatMap((node) => {
    const { subject, date, username, nickname, claimedauthor, url } = useOf(node).args;
    const openId = /^https?:\/\//.test(username ?? "") ? username : undefined;
    const user = openId ? nickname || openId.replace(/^\w+:\/\/|\/$/g, "") : username?.replace(/@.*/s, "");
    const fields = {
      title: subject,
      date,
      author: claimedauthor || user || "Anonymous",
      authorurl: url || openId,
    };
    return Object.entries(fields).flatMap(([name, value]) =>
      value ? { ...node, name: "meta", args: [{ name, value: escapeFields(value), start: node.start }] } : [],
    );
  });
}
