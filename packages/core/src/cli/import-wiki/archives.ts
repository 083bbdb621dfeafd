// The pages that ikiwiki's calendar plugin makes by itself, and keeps out of the wiki's source.
import { Reporter } from "../../base/reporter.ts";
import type { Catalog } from "../../site/catalog.ts";
import { counted } from "../terminal.ts";
import type { Contents } from "./contents.ts";
import type { Setup } from "./setup.ts";

/** Adds a page for each year and month from the first dated page to the last. It gives what to say. */
export function addArchives(contents: Contents, setup: Setup, siteOf: () => Catalog): string[] {
  const given = setup.text("archivebase");
  if (!setup.mayHave("calendar") || !(setup.flag("calendar_autocreate") ?? given !== undefined)) return [];
  const [base, pages] = [given?.replace(/^\/|\/$/g, "") ?? "archives", setup.text("archive_pagespec") ?? "*"];
  if (base.split(/[/\\]/).some((part) => /^(?:\.|$)|[#?%\p{Cc}]/u.test(part)))
    setup.refuse("archivebase", `must be a folder within the wiki, not "${base}".`);
  const { selector, all, fields, settings } = siteOf();
  const listed = Reporter.unlessRefused(() => selector.select(all, pages).pages);
  if (!listed) setup.giveUp("archive_pagespec");
  const times = (listed ?? []).flatMap((page) => fields.time(page, "date") ?? []).sort((a, b) => a - b);
  if (times.length === 0) return [];

  const before = contents.pages.size;
  const add = (name: string, text: string): void => {
    const file = `${name}.mdwn`;
    if (!contents.pages.has(name))
      contents.pages.set(name, { name, file, text, path: file, source: file, isOwn: true });
  };
  const yearOf = (time: number): number => settings.calendar.at(time).year;
  for (let year = yearOf(times[0]!); year <= yearOf(times.at(-1)!); year++) {
    add(`${base}/${year}`, `[[!calendar type=year year=${year} pages="${pages}"]]\n`);
    for (let number = 1; number <= 12; number++) {
      const month = String(number).padStart(2, "0");
      add(
        `${base}/${year}/${month}`,
        `[[!sidebar content="""[[!calendar month=${month} year=${year} pages="${pages}"]]"""]]

[[!inline pages="creation_year(${year}) and creation_month(${month}) and (${pages})" show=0 feeds=no reverse=yes]]\n`,
      );
    }
  }
  const added = contents.pages.size - before;
  return added === 0
    ? []
    : [`The calendar got ${counted(added, "page")} under ${base}. Copy a year's pages to start the next.`];
}
