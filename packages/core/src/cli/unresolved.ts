import { mayHoldFields } from "../read/markup/field-syntax.ts";
import type { PageRecord } from "../records/page.ts";
import { outsideAddress } from "../render/expand/wikilink.ts";
import type { Catalog } from "../site/catalog.ts";
import { counted } from "./terminal.ts";

const MOST_LISTED = 10;

/** Counts the wikilinks that name no page or file. They are no fault: a wiki links to what is still to be written. */
export function unresolvedLinks(site: Catalog): string[] {
  const { pages, links, files, addresses, settings } = site;
  const leads = (target: string, page: PageRecord): boolean =>
    target === "" ||
    outsideAddress(target) !== undefined ||
    links.namesPage(target, page) ||
    addresses.hrefOfFile(target, page) !== undefined ||
    (settings.syntax.wikilinks === "obsidian" && files.nearest(target, page).length > 0);

  const all = pages.listed.flatMap((page) =>
    page.markup.flatMap((node) =>
      node.kind === "wikilink" && !mayHoldFields(node.inner) ? { page, node } : [],
    ),
  );
  const lost = all.filter(({ page, node }) => !leads(node.target, page));
  if (lost.length === 0) return [];
  const listed = lost.slice(0, MOST_LISTED).map(({ page, node }) => {
    const typed = page.body.slice(node.start, node.end);
    const { file, line } = page.locate(typed, node.start);
    return `  ${file}:${line}: ${typed.replace(/\s+/g, " ")}`;
  });
  const isPageFirst =
    settings.syntax.wikilinks === true &&
    lost.some(({ page, node }) => node.text !== undefined && links.namesPage(node.text, page));
  return [
    `${lost.length.toLocaleString("en")} of ${counted(all.length, "wikilink")} ${lost.length === 1 ? "names" : "name"} no page${lost.length > MOST_LISTED ? `. The first ${MOST_LISTED} are` : ""}:`,
    ...listed,
    ...(isPageFirst && !settings.options.compat
      ? ['Hint: for links such as [[page|text]], set wikilinks to "obsidian".']
      : []),
  ];
}
