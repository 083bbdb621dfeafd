import { escapeUTF8 } from "entities/escape";
import type { Options } from "../../options/options.ts";

export interface Pager {
  /** Counted from 1. */
  number: number;
  total: number;
  previous: string | undefined;
  next: string | undefined;
  /** The link to each page, in order. */
  all: string[];
}

/** How many pages on each side of the current one get a link. */
const NEARBY = 4;

/** Where page `number` of the list that begins at `url` is: `/books/2/`. */
export function continuationUrl(url: string, number: number): string {
  return number === 1 ? url : `${url.replace(/(?:\/index)?\.html?$|\/$/, "")}/${number}/`;
}

export function pagerOf(all: string[], number: number): Pager {
  return { number, total: all.length, previous: all[number - 2], next: all[number], all };
}

export function pagerHtml(
  { number, total, previous, next, all }: Pager,
  { labels }: Options,
  showsAll = false,
): string {
  if (total < 2) return "";
  const link = (href: string, text: string, rel = ""): string =>
    `<a href="${escapeUTF8(href)}"${rel && ` rel="${rel}"`}>${text}</a>`;
  const nearby = Array.from({ length: 2 * NEARBY + 1 }, (_, step) => number - NEARBY + step);
  const shown = showsAll
    ? all.map((_, at) => at + 1)
    : [1, ...nearby.filter((each) => each > 1 && each < total), total];
  const numbers = shown.map((each, at) => {
    const gap = each - (shown[at - 1] ?? 0) > 1 ? "<span>…</span> " : "";
    return (
      gap +
      (each === number ? `<span aria-current="page">${each}</span>` : link(all[each - 1]!, String(each)))
    );
  });
  const parts = [
    previous && link(previous, escapeUTF8(labels?.previous ?? "←"), "prev"),
    ...numbers,
    next && link(next, escapeUTF8(labels?.next ?? "→"), "next"),
  ];
  return `<nav class="cardfile-pager">${parts.filter(Boolean).join(" ")}</nav>`;
}
